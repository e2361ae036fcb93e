#include "base/collections.h"
#include "formats/files.h"
#include "formats/model_file.h"
#include "graph/graph_view.h"
#include "graph/typeset.h"
#include "gui/driver.h"
#include "support/models.h"
#include "tabs/time_plot.h"
#include "window/exports.h"

#include <QApplication>
#include <QTableView>
#include <gmock/gmock.h>

namespace switchplane {

namespace {

using testing::ElementsAre;
using testing::HasSubstr;

class GraphDriver : public Driver {
public:
    using Driver::Driver;

    const Diagram& diagram() { return window.graphView().diagram(); }
    Highlights highlights() { return highlightsOf(workspace, diagram()); }
    QPoint inGraph(Xy point) { return widget("graph")->mapTo(&window, window.graphView().positionOf(point)).toPoint(); }
    QPoint node(size_t mode) {
        widget("graph");
        return inGraph(diagram().nodes.at(mode).box.centre);
    }
    QPoint rightRim(size_t mode) {
        widget("graph");
        const Patch box = diagram().nodes.at(mode).box;
        return inGraph(box.centre + Xy{box.size.x / 2, 0});
    }
    QPoint arrow(size_t transition) {
        const Polyline curve = diagram().arrows.at(transition).route.curve;
        return inGraph(curve[curve.size() / 2]);
    }
    void dragBetween(QPoint from, QPoint to) { drag({from, (from + to) / 2, to}); }
    bool hasCard() {
        QCoreApplication::processEvents();
        return std::ranges::any_of(window.findChildren<QWidget*>("graph-card"), &QWidget::isVisible);
    }

    /// Into whatever has the keyboard. A tab goes to the next field, and a line break is Enter.
    void write(const QString& text) {
        for (const QChar letter : text) {
            QCoreApplication::processEvents();
            if (letter == '\t' || letter == '\n')
                key(letter == '\t' ? Qt::Key_Tab : Qt::Key_Return);
            else
                QTest::keyClick(QApplication::focusWidget(), letter.toLatin1());
        }
        QCoreApplication::processEvents();
    }

    void startGraph() { choose("kind", static_cast<int>(SwitchingKind::Graph)); }
};

TEST(Graphs, AThermostatIsDrawnFromANewModelAndGetsItsVerdicts) {
    GraphDriver driver;
    driver.startGraph();
    driver.press("variable[1].delete");
    driver.type("variable[0].name", "T");
    driver.key(Qt::Key_Return);
    driver.doubleClick(driver.node(0));
    driver.write("Off\t-T/10\tT >= 18\n");
    driver.doubleClick(driver.node(0) + QPoint(250, 0));
    driver.write("On\t5 - T/10\tT <= 22\n");
    ASSERT_THAT(mapped(driver.model().modes, &Model::Mode::name), ElementsAre("Off", "On"));
    EXPECT_EQ(driver.verdict(CheckId::Kind::NoStuckStates), Verdict::Refuted);

    driver.dragBetween(driver.node(0), driver.node(1));
    driver.write("T <= 19\n");
    driver.settle();
    EXPECT_TRUE(driver.highlights().nodes[0].failure.isEmpty());
    EXPECT_FALSE(driver.highlights().nodes[1].failure.isEmpty());
    driver.dragBetween(driver.node(1), driver.node(0));
    driver.write("T >= 21\n");
    EXPECT_THAT(driver.model().transitions,
                ElementsAre(Model::Transition{"Off", "On", "T <= 19"}, Model::Transition{"On", "Off", "T >= 21"}));
    driver.choose("start", 1);
    driver.press("add-invariant-button");
    driver.type("invariant[0].formula", "18 <= T <= 22");
    driver.type("run.from", "20");
    driver.settle();
    EXPECT_EQ(driver.widget("no-stuck-states")->accessibleDescription(), "proved");
    EXPECT_EQ(driver.widget("invariant-0")->accessibleDescription(), "proved");
    EXPECT_NEAR(driver.run().events.at(0).time, 10 * std::log(20.0 / 18), 1e-6);

    // Off may hand over below 19, so only that arrow breaks this.
    driver.type("invariant[0].formula", "mode = On -> T >= 19");
    EXPECT_EQ(driver.verdict(CheckId::Kind::Invariant), Verdict::Refuted);
    EXPECT_FALSE(driver.highlights().arrows[0].failure.isEmpty());
    EXPECT_TRUE(driver.highlights().arrows[1].failure.isEmpty());
    driver.press("invariant-0.show");
    EXPECT_EQ(driver.workspace.focus->transition, 0);

    while (driver.workspace.document.history().canUndo())
        driver.command("undo");
    EXPECT_EQ(driver.model(), Driver().model());
}

TEST(Graphs, TheKeyboardAloneAddsJoinsMovesAndDeletes) {
    GraphDriver driver;
    driver.command("kind-graph");
    driver.key(Qt::Key_F7);
    driver.key(Qt::Key_Insert);
    driver.write("Coast\tx2\t0\t\t2\n");
    EXPECT_EQ(driver.model().modes.at(1).longest, "2");
    driver.key(Qt::Key_T);
    driver.key(Qt::Key_Left);
    driver.write("\nx1 > 0\t\t1\tx2 := -x2\n");
    driver.key(Qt::Key_T);
    driver.write("\n\tx1 >= 3\n");
    EXPECT_THAT(driver.model().transitions, ElementsAre(Model::Transition{"Coast", "A", "x1 > 0", "", "1", "x2 := -x2"},
                                                        Model::Transition{"Coast", "Coast", "", "x1 >= 3"}));
    driver.command("transition-earlier");
    EXPECT_EQ(driver.model().transitions[0].to, "Coast");
    driver.key(Qt::Key_Delete);
    EXPECT_THAT(mapped(driver.model().transitions, &Model::Transition::to), ElementsAre("A"));

    const Xy before = driver.diagram().nodes[1].box.centre;
    driver.key(Qt::Key_Down, Qt::ShiftModifier);
    driver.key(Qt::Key_Down, Qt::ShiftModifier);
    EXPECT_EQ(driver.diagram().nodes[1].box.centre, (before + Xy{0, 40}));
    driver.key(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_EQ(driver.diagram().nodes[1].box.centre, before);

    driver.key(Qt::Key_Left);
    EXPECT_EQ(driver.widget("graph")->accessibleDescription(), "Transition 1, from Coast to A");
    driver.key(Qt::Key_PageUp);
    driver.key(Qt::Key_Delete);
    EXPECT_EQ(driver.model().modes.size(), 1);
    EXPECT_TRUE(driver.model().transitions.empty());
}

TEST(Graphs, TheRimGivesALoopOrANewMode) {
    GraphDriver driver;
    driver.startGraph();
    driver.dragBetween(driver.rightRim(0), driver.node(0));
    EXPECT_THAT(driver.model().transitions, ElementsAre(Model::Transition{"A", "A"}));
    driver.key(Qt::Key_Escape);
    EXPECT_FALSE(driver.hasCard());
    driver.key(Qt::Key_Z, Qt::ControlModifier);
    driver.dragBetween(driver.rightRim(0), driver.rightRim(0) + QPoint(160, 0));
    EXPECT_THAT(driver.model().transitions, ElementsAre(Model::Transition{"A", "B"}));
}

TEST(Graphs, AnErrorStaysInItsFieldAndKeepsTheCardOpen) {
    GraphDriver driver("bouncing-ball");
    driver.doubleClick(driver.arrow(0));
    driver.write("\t\t\tg := 1\n");
    ASSERT_TRUE(driver.hasCard());
    EXPECT_THAT(driver.textOf("transition[0].reset.error").toStdString(), HasSubstr("parameter"));
    EXPECT_EQ(driver.model().transitions[0].reset, "v := -c*v");
    driver.key(Qt::Key_Escape);
    EXPECT_EQ(driver.textOf("transition[0].reset"), "v := -c*v");
    driver.key(Qt::Key_Escape);
    EXPECT_FALSE(driver.hasCard());
}

TEST(Graphs, MovingANodeIsSavedAndAsksNoSolver) {
    GraphDriver driver("neuron");
    const auto portrait = driver.workspace.document.snapshot()->portrait;
    const Places before = driver.diagram().places();
    driver.dragBetween(driver.node(1), driver.node(1) + QPoint(30, 25));
    EXPECT_EQ(driver.workspace.document.snapshot()->portrait, portrait);
    EXPECT_EQ(driver.workspace.verdicts.pending(), 0);
    const Places after = driver.diagram().places();
    EXPECT_EQ(after[0], before[0]);
    EXPECT_GT(after[1].y, before[1].y + 15);
    EXPECT_EQ(diagramOf(*snapshotOf(readModel(driver.workspace.document.text())), theme()).places(), after);
    driver.command("arrange-graph");
    EXPECT_EQ(driver.diagram().places(), before);
}

TEST(Graphs, EscapeGivesUpADrag) {
    GraphDriver driver("neuron");
    const Places before = driver.diagram().places();
    QTest::mousePress(driver.window.windowHandle(), Qt::LeftButton, {}, driver.node(0));
    driver.hover(driver.node(0) + QPoint(30, 30));
    EXPECT_NE(driver.diagram().places(), before);
    driver.key(Qt::Key_Escape);
    QTest::mouseRelease(driver.window.windowHandle(), Qt::LeftButton, {}, driver.node(0));
    EXPECT_EQ(driver.diagram().places(), before);
    EXPECT_FALSE(driver.workspace.document.isModified());
}

TEST(Graphs, TheSelectedGuardIsDraggedInThePlane) {
    GraphDriver driver("neuron");
    driver.press("safety[0].delete");
    driver.click(driver.arrow(0));
    driver.settle();
    driver.dragInPlane({1, 1.05}, {0.8, 1.05});
    EXPECT_EQ(driver.model().transitions[0].when, "v >= 0.8");
    EXPECT_EQ(driver.workspace.focus->transition, 0);
    // Until the first spike, v = 2 - 2 exp(-t).
    EXPECT_NEAR(driver.run().events.at(0).time, std::log(2 / 1.2), 1e-6);
}

TEST(Graphs, PlayLightsTheModeAndTheTransitionJustTaken) {
    GraphDriver driver("neuron");
    const auto lit = [&](double time) {
        driver.workspace.playback.seek(time);
        const Highlights now = driver.highlights();
        return std::pair(mapped(now.nodes, &Highlight::isLit), mapped(now.arrows, &Highlight::isLit));
    };
    const double spike = std::log(2);
    EXPECT_EQ(lit(spike - 0.1), std::pair(std::vector{true, false}, std::vector{false, false}));
    EXPECT_EQ(lit(spike + 0.1), std::pair(std::vector{false, true}, std::vector{true, false}));
    EXPECT_EQ(lit(spike + 0.6), std::pair(std::vector{true, false}, std::vector{false, true}));
}

TEST(Graphs, AResetIsListedAndPlottedAsAJump) {
    GraphDriver driver("neuron");
    driver.command("tab-events");
    const QAbstractItemModel* table = qobject_cast<QTableView*>(driver.widget("events"))->model();
    EXPECT_EQ(table->index(0, 1).data(), "transition 1");
    EXPECT_EQ(table->index(0, 3).data(), "1 → 0");
    const TimeSeries series = timeSeriesOf(timeRequestOf(driver.workspace));
    const Polyline& points = series.curves.at(0).points;
    const auto jump = std::ranges::adjacent_find(points, [](Xy one, Xy next) { return one.y - next.y > 0.5; });
    ASSERT_TRUE(series.showsJumps && jump != points.end());
    EXPECT_EQ(jump[0].x, jump[1].x);
    EXPECT_NEAR(jump[0].y, 1, 1e-6);
}

TEST(Graphs, AnEditOfATransitionForgetsTheStability) {
    GraphDriver driver("bouncing-ball");
    driver.workspace.stability.analyse();
    driver.doubleClick(driver.arrow(0));
    driver.write("\t\t\tv := -2*v\n");
    EXPECT_FALSE(driver.workspace.stability.isBusy());
    EXPECT_FALSE(driver.workspace.stability.result());
}

TEST(Graphs, OtherKindsShowTheirGraphOnlyWhenAskedAndConvert) {
    GraphDriver driver("spirals-slow");
    EXPECT_THROW(driver.widget("stage-tabs"), std::runtime_error);
    const std::string dwell = driver.model().switching.dwell;
    driver.key(Qt::Key_2, Qt::AltModifier);
    EXPECT_THROW(driver.widget("plane"), std::runtime_error);
    EXPECT_THAT(mapped(driver.diagram().arrows, &Diagram::Arrow::link), testing::IsSupersetOf({Link{0, 1}, {1, 0}}));
    driver.press("convert-button");
    EXPECT_EQ(driver.model().switching.kind, SwitchingKind::Graph);
    EXPECT_THAT(mapped(driver.model().transitions, &Model::Transition::after), testing::Each(dwell));
}

TEST(Graphs, TheFigureHasTheWordsOfTheGraph) {
    GraphDriver driver("bouncing-ball");
    const ScratchFolder folder;
    saveFigure(pictureOf(driver.workspace, FigureOf::Graph, true), {600, 300}, qt(folder / "graph.svg"));
    EXPECT_THAT(readTextFile(folder / "graph.svg"), testing::AllOf(HasSubstr("Flight"), HasSubstr("v := −c·v")));
}

TEST(Graphs, FormulasArePrintedAsInABook) {
    EXPECT_EQ(typesetFormula("x^2 <= -2*v & x^23 != 1"), QStringList{"x² ≤ −2·v ∧ x^23 ≠ 1"});
    EXPECT_EQ(typesetList("x' = max(v, 0), v' = [1, 2; 3, 4]*x"),
              (QStringList{"x′ = max(v, 0)", "v′ = [1, 2; 3, 4]·x"}));
    EXPECT_TRUE(typesetFormula(" true").isEmpty());
}

} // namespace

} // namespace switchplane
