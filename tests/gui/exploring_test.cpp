#include "base/collections.h"
#include "document/run_actions.h"
#include "gui/driver.h"
#include "support/models.h"
#include "tabs/mode_strip.h"

#include <QPlainTextEdit>
#include <QTableView>
#include <QTextBlock>
#include <gmock/gmock.h>

#include <numbers>

namespace switchplane {

namespace {

using testing::ElementsAre;
using testing::HasSubstr;

QStringList columnOf(Driver& driver, const QString& id, int column, int rows) {
    const QAbstractItemModel* table = qobject_cast<QTableView*>(driver.widget(id))->model();
    Driver::waitUntil([&] { return table->rowCount() == rows; }, "the table's rows");
    QStringList cells;
    for (int row = 0; row < rows; ++row)
        cells.append(table->index(row, column).data().toString());
    return cells;
}

QPoint onStrip(Driver& driver, double time) {
    driver.settle();
    return driver.at("mode-strip",
                     {qRound(static_cast<ModeStrip*>(driver.widget("mode-strip"))->positionOf(time)), 10});
}

TEST(Exploring, RunsAreStartedDraggedTypedContinuedAndDeleted) {
    Driver driver;
    driver.type("mode[0].rate.x2", "-x1");
    driver.click(driver.at(Xy{1, 0}));
    driver.dragInPlane({1, 0}, {2, 0});
    EXPECT_NEAR(driver.run().state[0], 2 * std::cos(10), 1e-6);
    driver.type("run.from", "3, 0");
    driver.type("run.until", "-pi/2");
    EXPECT_NEAR(driver.run().state[1], 3, 1e-6);
    driver.key(Qt::Key_F6);
    driver.key(Qt::Key_Return, Qt::ControlModifier);
    EXPECT_NEAR(driver.run().state[0], -3, 1e-6);
    driver.key(Qt::Key_B, Qt::ControlModifier);
    EXPECT_NEAR(driver.run().time, std::numbers::pi, 1e-12);
    driver.click(driver.at(Xy{0, 3}));
    EXPECT_EQ(driver.workspace.focus->run, 0);
    driver.key(Qt::Key_Delete);
    EXPECT_EQ(driver.model().runs.size(), 1);
    driver.key(Qt::Key_L, Qt::ControlModifier);
    EXPECT_TRUE(driver.model().runs.empty());
}

TEST(Exploring, AGridACircleAndASetAreSeeded) {
    Driver driver("spirals-quadrants");
    driver.key(Qt::Key_G);
    EXPECT_GT(driver.model().runs.size(), 20);
    driver.command("clear-runs");
    driver.command("seed-circle");
    EXPECT_EQ(driver.model().runs.size(), 16);
    driver.command("clear-runs");
    driver.command("seed-set");
    EXPECT_GE(driver.model().runs.size(), 20);
    for (const RunRequest& run : driver.model().runs)
        EXPECT_LE(norm(run.from), 1);
}

TEST(Exploring, AStuckRunHasAGhostAndSlidesOnRequest) {
    Driver driver("sliding");
    EXPECT_NEAR(driver.workspace.runs.all()[0]->ghost.value().state[0], -1 + (10 - 1.5) / 2, 1e-6);
    driver.command("filippov");
    EXPECT_NEAR(driver.run().state[0], -1 + (10 - 1.5) / 2, 1e-6);
}

TEST(Exploring, TheViewPansZoomsFitsAndReadsOut) {
    Driver driver("crossing");
    driver.hover(driver.at(Xy{2, -1}));
    EXPECT_THAT(driver.textOf("read-out").toStdString(), HasSubstr("A: (0, 1)"));
    const Plane before = driver.workspace.plane();
    driver.dragInPlane({3, -2}, {2, -2});
    EXPECT_NEAR(driver.workspace.plane().x.low, before.x.low + 1, 0.03);
    driver.key(Qt::Key_Minus, Qt::ControlModifier);
    EXPECT_NEAR(driver.workspace.plane().y.size(), 1.25 * before.y.size(), 0.01);
    driver.key(Qt::Key_0, Qt::ControlModifier);
    EXPECT_LT(driver.workspace.plane().x.low, -8.5);
    EXPECT_FALSE(driver.workspace.document.isModified());
    EXPECT_EQ(readModel(driver.workspace.document.text()).view, driver.workspace.document.view());
}

TEST(Exploring, EachLayerChangesThePicture) {
    Driver driver("pendulum");
    for (const char* layer : {"streamlines", "nullclines", "one-mode", "separatrices", "sets", "fan", "legend"}) {
        const QImage before = driver.window.planeView().grab().toImage();
        driver.command(layer);
        driver.settle();
        EXPECT_NE(driver.window.planeView().grab().toImage(), before) << layer;
    }
}

TEST(Exploring, EquilibriaAreListedWithTheirKinds) {
    Driver driver("gene-network");
    driver.key(Qt::Key_3, Qt::ControlModifier);
    EXPECT_THAT(columnOf(driver, "equilibria-table", 1, 4), ElementsAre("(2, 2)", "(2, 0)", "(0, 2)", "(0, 0)"));
    EXPECT_THAT(columnOf(driver, "equilibria-table", 2, 4),
                ElementsAre("stable node, virtual", "stable node", "stable node", "stable node, virtual"));
    EXPECT_EQ(columnOf(driver, "equilibria-table", 4, 4)[0], "[-1, 0; 0, -1]");
}

TEST(Exploring, TheThermostatsPeriodIsItsClosedForm) {
    Driver driver("thermostat");
    driver.key(Qt::Key_3, Qt::ControlModifier);
    driver.press("find-orbit-button");
    driver.settle();
    ASSERT_TRUE(driver.workspace.focus->orbit);
    EXPECT_NEAR(driver.workspace.focus->orbit->period, 10 * std::log(22.0 / 18) + 10 * std::log(12.0 / 8), 1e-6);
}

TEST(Exploring, OneCursorServesThePlotTheEventsAndTheProgram) {
    Driver driver("crossing");
    driver.click(onStrip(driver, 5) - QPoint(0, 60));
    EXPECT_NEAR(driver.workspace.playback.elapsed().value(), 5, 0.05);
    driver.key(Qt::Key_2, Qt::ControlModifier);
    EXPECT_THAT(columnOf(driver, "events", 0, 1), ElementsAre("3.5"));
    driver.key(Qt::Key_4, Qt::ControlModifier);
    driver.settle();
    const auto marks = qobject_cast<QPlainTextEdit*>(driver.widget("program"))->extraSelections();
    ASSERT_EQ(marks.size(), 1);
    EXPECT_THAT(marks[0].cursor.block().text().toStdString(), HasSubstr("x1' = -1"));
    driver.key(Qt::Key_F6);
    driver.key(Qt::Key_P);
    Driver::waitUntil([&] { return driver.workspace.playback.elapsed() > 5.2; }, "playback");
    driver.key(Qt::Key_P);
    EXPECT_FALSE(driver.workspace.playback.isPlaying());
}

TEST(Exploring, ATypedTermIsPlotted) {
    Driver driver("crossing");
    driver.type("plotted-term", "s + t");
    driver.settle();
    const TimeSeries series = timeSeriesOf(timeRequestOf(driver.workspace));
    // s = 3.5 - t along the whole run.
    for (const Xy point : series.curves.at(2).points)
        EXPECT_NEAR(point.y, 3.5, 1e-9);
}

TEST(Exploring, TheStripEditsASignalAndKeepsTheDwellTime) {
    Driver driver("spirals-slow");
    driver.drag({onStrip(driver, 3), onStrip(driver, 4), onStrip(driver, 5)});
    EXPECT_NEAR(driver.run().events.at(0).time, 5, 0.06);
    driver.drag({onStrip(driver, 5), onStrip(driver, 4), onStrip(driver, 1)});
    EXPECT_EQ(driver.run().events.at(0).time, 3);
    driver.doubleClick(onStrip(driver, 18));
    EXPECT_NEAR(driver.run().events.back().time, 18, 0.06);
}

TEST(Exploring, NumberKeysSwitchDuringPlay) {
    Driver driver("spirals-arbitrary");
    driver.type("run.signal", "A:1");
    driver.key(Qt::Key_F6);
    driver.key(Qt::Key_P);
    Driver::waitUntil([&] { return driver.workspace.playback.elapsed() > 0.2; }, "playback");
    const double pressedAt = driver.workspace.playback.elapsed().value();
    driver.key(Qt::Key_2);
    ASSERT_EQ(driver.run().switches, 1);
    EXPECT_NEAR(driver.run().events[0].time, pressedAt, 0.5);
}

TEST(Exploring, DraggingSetsAPeriodicDuration) {
    Driver driver("blow-up");
    driver.type("run.from", "-3");
    driver.drag({onStrip(driver, 1), onStrip(driver, 0.8), onStrip(driver, 0.5)});
    EXPECT_NEAR(driver.run().events.at(0).time, 0.5, 0.02);
}

TEST(Exploring, ThreeVariablesAreASlice) {
    Driver driver("relay-3d");
    driver.choose("axis-up", 2);
    driver.widget("slice.y")->setFocus();
    driver.key(Qt::Key_End);
    driver.key(Qt::Key_L, Qt::ControlModifier);
    driver.click(driver.at(Xy{0.5, 2}));
    const Vector& from = driver.model().runs.at(0).from;
    EXPECT_EQ(from[1], driver.workspace.document.view().slice.at("y"));
    EXPECT_GT(from[1], 0);
    EXPECT_NEAR(from[2], 2, 0.05);
}

TEST(Exploring, LongWorkCanBeStopped) {
    Driver driver("sliding");
    driver.workspace.document.edit({}, [](Model model) {
        model = withField(withField(model, "mode[0].domain", "s >= -1e-9"), "mode[1].domain", "s <= 1e-9");
        model.runs.resize(200, model.runs[0]);
        return model;
    });
    Driver::waitUntil([&] { return driver.window.findChild<QWidget*>("work-notice")->isVisible(); }, "the notice");
    driver.key(Qt::Key_Period, Qt::ControlModifier);
    EXPECT_EQ(driver.workspace.runs.pending(), 0);
    EXPECT_TRUE(contains(driver.workspace.runs.all(), nullptr));
}

} // namespace

} // namespace switchplane
