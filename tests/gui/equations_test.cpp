#include "base/collections.h"
#include "drawing/piece_names.h"
#include "formats/model_file.h"
#include "gui/driver.h"
#include "model/edits.h"
#include "model/resolve.h"
#include "support/models.h"
#include "tabs/time_plot.h"

#include <QApplication>
#include <QClipboard>
#include <QTableView>
#include <gmock/gmock.h>

namespace switchplane {

namespace {

using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::UnorderedElementsAre;

void loadModel(Driver& driver, const Model& model) {
    driver.workspace.document.load(writeModel(model));
    driver.settle();
}

void pasteText(Driver& driver, const QString& text) {
    QApplication::clipboard()->setText(text);
    driver.key(Qt::Key_V, Qt::ControlModifier);
    driver.settle();
}

std::vector<std::string> namesShownFor(const Model& model) {
    return shownModeNames(model, resolve(model));
}

TEST(Equations, DefinitionsAppearOnRequestAndFollowRenamingDeletingAndUndo) {
    Driver driver;
    EXPECT_THROW(driver.widget("add-definition-button"), std::runtime_error);
    EXPECT_THROW(driver.widget("add-input-button"), std::runtime_error);
    driver.command("add-definition");
    driver.type("definition[0].name", "pull(z)\n");
    driver.type("definitions.pull(z)", "-2*z");
    driver.type("mode[0].rate.x1", "pull(x1)");
    driver.type("run.from", "1, 0");
    driver.type("run.until", "1");
    EXPECT_NEAR(driver.run().state[0], std::exp(-2.0), 1e-6);

    driver.type("definitions.pull(z)", "pull(z)");
    EXPECT_THAT(driver.textOf("definitions.pull(z).error").toStdString(), HasSubstr("itself"));
    driver.key(Qt::Key_Escape);
    driver.type("definitions.pull(z)", "-2*z");
    driver.type("definition[0].name", "drag(w)\n");
    EXPECT_THAT(driver.model().definitions, ElementsAre(Model::Definition{"drag(w)", "-2*w"}));
    EXPECT_THAT(driver.model().modes[0].ode, HasSubstr("drag(x1)"));

    const Model before = driver.model();
    driver.press("definitions.drag(w).delete");
    EXPECT_THROW(driver.widget("add-definition-button"), std::runtime_error);
    EXPECT_NEAR(driver.run().state[0], std::exp(-2.0), 1e-6);
    driver.command("undo");
    EXPECT_EQ(driver.model(), before);
    EXPECT_EQ(driver.textOf("definitions.drag(w)"), "-2*w");
}

TEST(Equations, AnInputIsAddedRenamedAndPlotted) {
    Driver driver;
    driver.command("add-input");
    driver.type("mode[0].rate.x1", "d");
    driver.type("inputs.d.value", "cos(time)");
    driver.type("input[0].name", "wind\n");
    EXPECT_EQ(driver.textOf("inputs.wind.assume"), "abs(wind) <= 1");
    driver.type("run.from", "0, 0");
    EXPECT_NEAR(driver.run().state[0], std::sin(10.0), 1e-5);

    const TimeSeries series = timeSeriesOf(timeRequestOf(driver.workspace));
    ASSERT_EQ(series.curves.size(), 3);
    EXPECT_EQ(series.curves[2].name, "wind");
    for (const Xy point : series.curves[2].points)
        ASSERT_NEAR(point.y, std::cos(point.x), 1e-5);
    driver.press("inputs.wind.delete");
    EXPECT_EQ(driver.run().state[0], 0);
}

TEST(Equations, ShowPlotsTheSignalThatBreaksAClaim) {
    Driver driver;
    Model model = planarModel({{"x' = y, y' = -x - y/5 + d", ""}});
    model.inputs = {{"d", "abs(d) <= 1", "0"}};
    model.safeties = {{"small", "x = 0 & y = 0", "abs(x) <= 3", ""}};
    loadModel(driver, model);
    ASSERT_EQ(driver.verdict(CheckId::Kind::Safety), Verdict::Refuted);
    driver.press("safety-0.show");
    driver.settle();
    // No constant input gets beyond 2, so the signal must change its sign.
    const Polyline signal = timeSeriesOf(timeRequestOf(driver.workspace)).curves.at(2).points;
    EXPECT_LT(std::ranges::min(signal, {}, &Xy::y).y, 0);
    EXPECT_GT(std::ranges::max(signal, {}, &Xy::y).y, 0);
    EXPECT_TRUE(sceneOf(driver.workspace, theme()).failure);
}

TEST(Equations, AModeIsEditedAsOneBlock) {
    Driver driver;
    driver.command("equations-as-text");
    driver.type("mode[0].ode", "u = -3*x1\n2*x1' = u\nx2' = 0");
    driver.type("run.from", "1, 0");
    driver.type("run.until", "1");
    EXPECT_NEAR(driver.run().state[0], std::exp(-1.5), 1e-6);

    const Model written = driver.model();
    loadModel(driver, blankModel());
    EXPECT_THROW(driver.widget("mode[0].ode"), std::runtime_error);
    loadModel(driver, written);
    driver.type("mode[0].ode", "x1' = 1, x2' = 0");
    EXPECT_EQ(driver.textOf("mode[0].ode"), "x1' = 1, x2' = 0");
    driver.command("equations-as-text");
    EXPECT_EQ(driver.textOf("mode[0].rate.x1"), "1");
}

TEST(Equations, PastingOntoTheGalleryGivesSlidersAndARunInView) {
    Driver driver("sliding");
    driver.key(Qt::Key_G, Qt::ControlModifier);
    pasteText(driver, "dx/dt = sigma*(y - x)\ndy/dt = x*(28 - z) - y\ndz/dt = x*y - beta*z");
    ASSERT_TRUE(driver.window.isEditing());
    EXPECT_THAT(driver.model().variables, ElementsAre("x", "y", "z"));
    EXPECT_TRUE(driver.widget("parameters.sigma.slider")->isEnabled());
    EXPECT_TRUE(driver.workspace.document.isModified());
    const Vector end = driver.run().state;
    EXPECT_TRUE(driver.workspace.plane().shows(driver.workspace.plane().pixelOf(end)));
}

TEST(Equations, PastingReplacesANewModelAtOnceAndAnotherOnlyOnRequest) {
    Driver driver;
    driver.press("mode[0].rate.x1");
    pasteText(driver, "m*x'' + c*x' + k*x = 0");
    EXPECT_THAT(driver.model().variables, ElementsAre("x", "x'"));
    const Model pasted = driver.model();
    pasteText(driver, "y' = -y");
    EXPECT_EQ(driver.model(), pasted);
    EXPECT_NO_THROW(driver.widget("notice-answer"));
    driver.command("undo");
    EXPECT_EQ(driver.model(), blankModel());
}

TEST(Equations, CompletionAndHintsKnowFunctionsAndDefinitions) {
    Driver driver;
    Model model = planarModel({{"x' = 0, y' = 0", ""}});
    model.definitions = {{"friction(v, mu)", "mu*v"}};
    loadModel(driver, model);
    for (const auto& [typed, word] : {std::pair("fri", "friction"), {"dea", "deadzone"}}) {
        driver.type("mode[0].rate.x", typed);
        ASSERT_NE(QApplication::activePopupWidget(), nullptr);
        QTest::keyClick(QApplication::activePopupWidget(), Qt::Key_Return);
        EXPECT_EQ(driver.textOf("mode[0].rate.x"), word);
    }
    driver.type("mode[0].rate.x", "friction(sin(y), ");
    EXPECT_EQ(driver.textOf("mode[0].rate.x.hint"), "friction(v, mu)");
}

TEST(Equations, PiecesAreCalledByTheirConditions) {
    Model model = planarModel({{"x' = y, y' = -sign(2*s)", ""}});
    model.surfaces = {{"s", "x + y"}};
    EXPECT_THAT(namesShownFor(model), UnorderedElementsAre("s > 0", "s < 0"));
    model.modes[0].ode = "u = x - 3*y, x' = y, y' = sat(u)";
    EXPECT_THAT(namesShownFor(model), UnorderedElementsAre("u < -1", "-1 < u < 1", "u > 1"));
    model.modes = {{.name = "A", .ode = "x' = step(2 - y), y' = 0"}, {.name = "B", .ode = "x' = 0, y' = 0"}};
    EXPECT_THAT(namesShownFor(model), UnorderedElementsAre("A: y < 2", "A: y > 2", "B"));

    Driver driver("sliding-controller");
    driver.hover(driver.at(Xy{2, 2}));
    EXPECT_THAT(driver.textOf("read-out").toStdString(), HasSubstr("s > 0"));
    EXPECT_THAT(driver.textOf("no-stuck-states").toStdString(), testing::Not(HasSubstr("control_1")));
    driver.command("tab-events");
    const QAbstractItemModel* events = qobject_cast<QTableView*>(driver.widget("events"))->model();
    EXPECT_THAT(events->index(0, 2).data().toString().toStdString(), HasSubstr("s > 0"));
}

TEST(Equations, ThePiecesThatARunMeetsAreCalledByTheirConditions) {
    Driver driver("pwm");
    const Snapshot& shown = *driver.workspace.document.shown();
    EXPECT_EQ(shownSwitch(shown.model, shown.system, driver.run().events.at(0)), "0 < t < 0.3  →  0.3 < t < 1/2");
}

TEST(Equations, SplittingGoesThroughADefinition) {
    Driver driver;
    Model model = planarModel({{"x' = force, y' = 0", ""}});
    model.definitions = {{"force", "-sat(x)"}};
    model.runs = {{.from = {3, 0}, .settings = {.until = 3}}};
    loadModel(driver, model);
    driver.press("mode[0].split");
    EXPECT_EQ(driver.model().modes.size(), 3);
    EXPECT_NEAR(driver.run().state[0], std::exp(-1.0), 1e-6);
}

TEST(Equations, NoToolSpoilsAFormula) {
    Driver driver;
    Model model = planarModel({{"x' = y, 2*y' = -x", "hot"}, {"x' = 1, y' = 0", "!hot"}});
    model.definitions = {{"hot", "x >= 1"}};
    model.surfaces = {{"s", "y - sat(x) - 2"}};
    loadModel(driver, model);
    const auto expectRefusal = [&](const std::string& reason) {
        EXPECT_EQ(driver.model(), model);
        EXPECT_THAT(driver.textOf("remark").toStdString(), HasSubstr(reason));
    };
    driver.dragInPlane({0, 2}, {0, 1});
    expectRefusal("'sat'");
    driver.tool("paint");
    driver.click(driver.at(Xy{-2, -2}));
    expectRefusal("'hot'");
    driver.tool("dynamics");
    driver.dragInPlane({2, -2}, {3, -1});
    expectRefusal("equations");
    driver.tool("boundary");
    driver.click(driver.at(Xy{1.1, -2}));
    expectRefusal("'hot'");

    driver.tool("line");
    driver.dragInPlane({-2, -1}, {2, -1});
    EXPECT_THAT(mapped(driver.model().modes, &Model::Mode::domain), Contains("(hot) & s2 >= 0"));
}

TEST(Equations, TheProgramChoosesEachInputAnew) {
    Driver driver("saturated-controller");
    driver.command("tab-program");
    EXPECT_THAT(driver.textOf("program").toStdString(), HasSubstr("d := *"));
    EXPECT_THAT(driver.textOf("program").toStdString(), HasSubstr("/* -1 < u < 1 */"));
}

} // namespace

} // namespace switchplane
