#include "base/collections.h"
#include "formats/files.h"
#include "formats/model_file.h"
#include "gui/driver.h"
#include "language/parser.h"
#include "model/edits.h"
#include "simulate/switcher.h"
#include "support/models.h"

#include <gmock/gmock.h>

#include <numbers>

namespace switchplane {

namespace {

using Check = CheckId::Kind;
using testing::ElementsAre;
using testing::HasSubstr;

Model savedModel(Driver& driver) {
    const ScratchFolder folder;
    Driver::answerFileDialog(qt(folder / "saved.toml"));
    driver.key(Qt::Key_S, Qt::ControlModifier);
    return readModel(readTextFile(folder / "saved.toml"));
}

std::vector<std::string> domainsOf(const Model& model) {
    return mapped(model.modes, &Model::Mode::domain);
}

TEST(Drawing, TheSlidingExampleIsBuiltWithTheMouse) {
    Driver driver;
    driver.tool("line");
    driver.dragInPlane({-2.04, -1.93}, {2.1, 2.02});
    driver.tool("dynamics");
    driver.dragInPlane({2, -2}, {2, -1});
    driver.dragInPlane({-2, 2}, {-1, 2});
    const Model saved = savedModel(driver);
    EXPECT_EQ(saved.surfaces.at(0).term, "x1 - x2");
    EXPECT_THAT(domainsOf(saved), ElementsAre("s >= 0", "s <= 0"));
    EXPECT_THAT(mapped(saved.modes, &Model::Mode::ode), ElementsAre("x1' = 0, x2' = 1", "x1' = 1, x2' = 0"));
    EXPECT_EQ(driver.verdict(Check::Coverage), Verdict::Proved);
    EXPECT_EQ(driver.verdict(Check::NoJumps), Verdict::Proved);
    EXPECT_EQ(driver.verdict(Check::NoStuckStates), Verdict::Refuted);
}

TEST(Drawing, TheSpiralsAreSwitchedByQuadrant) {
    Driver driver;
    driver.tool("line");
    driver.dragInPlane({0, -2}, {0, 2});
    driver.key(Qt::Key_L);
    driver.dragInPlane({-2, 0}, {2, 0});
    ASSERT_EQ(driver.model().modes.size(), 4);
    driver.key(Qt::Key_B);

    driver.key(Qt::Key_1);
    driver.click(driver.at(Xy{-2, -2}));
    driver.key(Qt::Key_2);
    driver.click(driver.at(Xy{2, -2}));
    driver.type("mode[0].rate.x1", "-x1/8 - 2*x2");
    driver.type("mode[0].rate.x2", "x1 - x2/8");
    driver.type("mode[1].rate.x1", "-x1/8 - x2");
    driver.type("mode[1].rate.x2", "2*x1 - x2/8");
    driver.tool("disc");
    driver.dragInPlane({0, 0}, {1, 0});
    const Model saved = savedModel(driver);
    EXPECT_THAT(mapped(saved.surfaces, &Model::Surface::term), ElementsAre("x1", "x2"));
    EXPECT_THAT(domainsOf(saved),
                ElementsAre("s >= 0 & s2 >= 0 | s <= 0 & s2 <= 0", "s >= 0 & s2 <= 0 | s <= 0 & s2 >= 0"));
    EXPECT_EQ(saved.invariants.at(0).formula, "x1^2 + x2^2 <= 1");
    for (const Check kind : {Check::Coverage, Check::NoJumps, Check::NoStuckStates, Check::Invariant})
        EXPECT_EQ(driver.verdict(kind), Verdict::Proved);
}

TEST(Drawing, EachSurfaceToolGivesShortExactFormulas) {
    Driver driver;
    driver.tool("circle");
    driver.dragInPlane({1, 0}, {3, 0});
    driver.tool("ellipse");
    driver.dragInPlane({0, 0}, {2, 1});
    driver.tool("curve");
    driver.click(driver.at(Xy{-2, 3}));
    driver.click(driver.at(Xy{0, -1}));
    driver.doubleClick(driver.at(Xy{2, 3}));
    driver.tool("freehand");
    std::vector<QPoint> stroke;
    stroke.reserve(60);
    for (int i = 0; i < 60; ++i)
        stroke.push_back(driver.at(Xy{std::cos(i / 10.0), std::sin(i / 10.0)} * (3 + 0.05 * std::sin(1.7 * i))));
    driver.drag(stroke);
    EXPECT_THAT(mapped(driver.model().surfaces, &Model::Surface::term),
                ElementsAre("(x1 - 1)^2 + x2^2 - 4", "x1^2 + 4*x2^2 - 4", "-x1^2 + x2 + 1", "x1^2 + x2^2 - 9"));
}

TEST(Drawing, ADragIsOneStepAndEscapeTakesItBack) {
    Driver driver("crossing");
    const Model before = driver.model();
    driver.dragInPlane({-2, -2}, {-1, -2});
    EXPECT_EQ(driver.model().surfaces[0].term, "x1 - x2 - 1");
    EXPECT_EQ(driver.textOf("surfaces.s"), "x1 - x2 - 1");
    driver.key(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_EQ(driver.model(), before);

    QTest::mousePress(driver.window.windowHandle(), Qt::LeftButton, {}, driver.at(Xy{-2.5, -2.5}));
    driver.hover(driver.at(Xy{0, -2}));
    EXPECT_NE(driver.model(), before);
    driver.key(Qt::Key_Escape);
    QTest::mouseRelease(driver.window.windowHandle(), Qt::LeftButton, {}, driver.at(Xy{0, -2}));
    EXPECT_EQ(driver.model(), before);
    EXPECT_FALSE(driver.workspace.document.history().canUndo());
}

TEST(Drawing, ATypedFormulaHasHandles) {
    Driver driver("crossing");
    driver.type("surfaces.s", "x1^2 + x2^2 - 1");
    driver.dragInPlane({1, 0}, {2, 0});
    EXPECT_EQ(driver.model().surfaces[0].term, "x1^2 + x2^2 - 4");
    driver.dragInPlane({0, 2}, {0, 1});
    EXPECT_EQ(driver.model().surfaces[0].term, "x1^2 + 4*x2^2 - 4");
    driver.key(Qt::Key_Delete);
    EXPECT_TRUE(driver.model().surfaces.empty());
    EXPECT_EQ(driver.model().modes[0].domain, "(x1^2 + 4*x2^2 - 4) >= 0");
}

TEST(Drawing, AClickMakesABoundaryStrictAndClosesItAgain) {
    Driver driver("crossing");
    driver.tool("boundary");
    driver.click(driver.at(Xy{-1, -0.85}));
    EXPECT_THAT(domainsOf(driver.model()), ElementsAre("s >= 0", "s < 0"));
    EXPECT_EQ(driver.verdict(Check::NoJumps), Verdict::Refuted);
    driver.click(driver.at(Xy{1, 1.15}));
    EXPECT_EQ(driver.verdict(Check::NoJumps), Verdict::Proved);
}

TEST(Drawing, PaintOverlapsAndTakesAway) {
    Driver driver("crossing");
    driver.tool("paint");
    driver.click(driver.at(Xy{-2, 2}), Qt::ShiftModifier);
    EXPECT_THAT(domainsOf(driver.model()), ElementsAre("", "s <= 0"));
    driver.click(driver.at(Xy{2, -2}), Qt::ControlModifier);
    EXPECT_THAT(domainsOf(driver.model()), ElementsAre("s <= 0", "s <= 0"));
    EXPECT_EQ(driver.verdict(Check::Coverage), Verdict::Refuted);
}

TEST(Drawing, ASetIsDraggedWhileItsVerdictFollows) {
    Driver driver;
    driver.tool("dynamics");
    driver.choose("pattern", 1);
    driver.dragInPlane({0, 0}, {1, 1});
    EXPECT_EQ(driver.model().modes[0].ode, "x1' = -x1 + 1, x2' = -x2 + 1");
    driver.tool("box");
    driver.dragInPlane({-3, -3}, {0, 0});
    EXPECT_EQ(driver.model().invariants.at(0).formula, "-3 <= x1 <= 0 & -3 <= x2 <= 0");
    EXPECT_EQ(driver.verdict(Check::Invariant), Verdict::Refuted);
    driver.dragInPlane({0, 0}, {2, 2});
    EXPECT_EQ(driver.verdict(Check::Invariant), Verdict::Proved);
    driver.dragInPlane({-3, 0}, {-5, 0});
    EXPECT_EQ(driver.model().invariants.at(0).formula, "-5 <= x1 <= 0 & -3 <= x2 <= 2");
    EXPECT_EQ(driver.verdict(Check::Invariant), Verdict::Refuted);

    driver.tool("polygon");
    driver.choose("role", 1);
    driver.click(driver.at(Xy{0, 0}));
    driver.click(driver.at(Xy{2, 0}));
    driver.doubleClick(driver.at(Xy{0, 2}));
    driver.tool("half-plane");
    driver.choose("role", 2);
    driver.dragInPlane({3, -2}, {3, 2});
    EXPECT_EQ(driver.model().safeties.at(0).initial, "x2 >= 0 & x1 + x2 <= 2 & x1 >= 0");
    EXPECT_EQ(driver.model().safeties.at(0).safe, "x1 <= 3");
    EXPECT_EQ(driver.verdict(Check::Safety), Verdict::Proved);
}

TEST(Drawing, AnErrorShowsInPlaceAndAnUnknownNameBecomesAParameter) {
    Driver driver;
    driver.type("mode[0].rate.x1", "x2 * gain");
    EXPECT_THAT(driver.textOf("mode[0].rate.x1.error").toStdString(), HasSubstr("gain"));
    EXPECT_EQ(rateTexts(driver.model(), 0)[0], "x2");
    driver.press("mode[0].rate.x1.declare");
    driver.settle();
    EXPECT_EQ(rateTexts(driver.model(), 0)[0], "x2 * gain");
    driver.drag(
        {driver.at("parameters.gain.slider") + QPoint(22, 0), driver.at("parameters.gain.slider") + QPoint(400, 0)});
    EXPECT_EQ(driver.model().parameters.at(0).value, "5");
}

TEST(Drawing, NamesAreCompletedAndRenamedEverywhere) {
    Driver driver("hysteresis");
    driver.type("variable[0].name", "speed\n");
    EXPECT_EQ(driver.model().surfaces[0].term, "speed - x2");
    driver.type("mode[0].rate.x2", "sp");
    ASSERT_NE(QApplication::activePopupWidget(), nullptr);
    QTest::keyClick(QApplication::activePopupWidget(), Qt::Key_Return);
    driver.settle();
    EXPECT_EQ(driver.model().modes[0].ode, "speed' = 0, x2' = speed");
}

TEST(Drawing, ASignIsSplitIntoModesOnRequest) {
    Driver driver;
    driver.type("mode[0].rate.x2", "-sign(x1)");
    driver.press("mode[0].split");
    EXPECT_THAT(domainsOf(driver.model()), testing::UnorderedElementsAre("x1 >= 0", "x1 <= 0"));
}

TEST(Drawing, EveryKindCanBeChosenAndUndone) {
    Driver driver("hysteresis");
    const Model before = driver.model();
    for (const int kind : {0, 2, 3, 4}) {
        driver.choose("kind", kind);
        EXPECT_EQ(static_cast<int>(driver.model().switching.kind), kind);
        driver.settle();
    }
    driver.type("switching.controller", "u := B;");
    EXPECT_EQ(driver.run().motion->mode, 1);
    while (driver.workspace.document.history().canUndo())
        driver.key(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_EQ(driver.model(), before);
}

TEST(Drawing, TheTextTabIsInStepWithThePanels) {
    Driver driver;
    driver.key(Qt::Key_5, Qt::ControlModifier);
    driver.type(
        "text",
        "format = 1\nvariables = [\"p\"] # mine\n[switching]\nkind = \"state\"\n[[mode]]\nname = \"M\"\node = \"p' = -q\"");
    EXPECT_THAT(driver.textOf("text.error").toStdString(), HasSubstr("Line 7"));
    EXPECT_TRUE(driver.workspace.document.isModified());
    for (const int key : {Qt::Key_Left, Qt::Key_Backspace, Qt::Key_P})
        driver.key(key);
    EXPECT_EQ(driver.textOf("mode[0].rate.p"), "-p");
    driver.type("mode[0].rate.p", "2");
    driver.settle();
    EXPECT_THAT(driver.textOf("text").toStdString(), testing::AllOf(HasSubstr("# mine"), HasSubstr("p' = 2")));
}

TEST(Drawing, ALineIsDrawnByKeyboardAlone) {
    Driver driver;
    driver.key(Qt::Key_L);
    driver.key(Qt::Key_Space);
    for (int i = 0; i < 10; ++i)
        driver.key(Qt::Key_Up);
    driver.key(Qt::Key_Space);
    EXPECT_EQ(driver.model().surfaces.at(0).term, "x1");
}

TEST(Drawing, RandomEditsUndoThroughEveryEarlierModel) {
    Driver driver("hysteresis");
    Dice dice(3);
    QUndoStack& history = driver.workspace.document.history();
    std::vector<Model> earlier{driver.model()};
    const QStringList commands{"add-mode",      "add-surface",     "add-parameter", "add-variable", "add-invariant",
                               "add-safety",    "copy-mode",       "mode-up",       "delete-mode",  "delete",
                               "seed-circle",   "clear-runs",      "kind-state",    "kind-state",   "kind-slow",
                               "kind-periodic", "kind-controlled", "kind-arbitrary"};
    const QStringList tools{"line", "circle", "paint", "boundary", "dynamics", "box", "run", "select"};
    const auto anywhere = [&] {
        return driver.at(driver.workspace.plane().pointAt(
            {dice.uniform() * driver.workspace.planeSize.x, dice.uniform() * driver.workspace.planeSize.y}));
    };
    while (earlier.size() < 60) {
        if (dice.below(2) == 0) {
            driver.window.findChild<QAction*>(commands[asInt(dice.below(18))])->trigger();
        } else {
            driver.tool(tools[asInt(dice.below(8))]);
            driver.drag({anywhere(), anywhere(), anywhere()});
            driver.key(Qt::Key_Escape);
        }
        ASSERT_LE(history.index(), std::ssize(earlier));
        if (history.index() == std::ssize(earlier))
            earlier.push_back(driver.model());
    }
    for (size_t i = earlier.size(); i-- > 0; history.undo())
        ASSERT_EQ(driver.model(), earlier[i]) << i;
    for (const Model& model : earlier) {
        ASSERT_EQ(driver.model(), model);
        history.redo();
    }
}

} // namespace

} // namespace switchplane
