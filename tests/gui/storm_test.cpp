#include "formats/model_file.h"
#include "graph/graph_view.h"
#include "gui/driver.h"
#include "model/resolve.h"
#include "simulate/switcher.h"
#include "support/bundled.h"

#include <QAccessible>
#include <QDialog>
#include <QMenuBar>
#include <QSettings>
#include <gmock/gmock.h>

namespace switchplane {

namespace {

/// The number in STORM, for longer storms than CI has time for.
int stormLength() {
    return qEnvironmentVariableIsSet("STORM") ? qEnvironmentVariableIntValue("STORM") : 250;
}

class Storm : public testing::TestWithParam<const char*> {};

TEST_P(Storm, RandomInputLeavesNoStaleVerdict) {
    Driver driver(GetParam());
    Dice dice(stormLength() + static_cast<int>(std::string_view(GetParam()).size()));
    QTimer doorman;
    QObject::connect(&doorman, &QTimer::timeout, [] {
        if (QWidget* popup = QApplication::activePopupWidget())
            popup->close();
        for (QWidget* top : QApplication::topLevelWidgets())
            if (auto* dialog = qobject_cast<QDialog*>(top))
                dialog->reject();
    });
    doorman.start(30);
    const auto anywhere = [&] { return QPoint(asInt(dice.below(1280)), 30 + asInt(dice.below(690))); };
    // On a node of the graph or on its rim, if the graph is shown.
    const auto nearNode = [&] {
        GraphView& view = driver.window.graphView();
        if (!view.isVisible())
            return anywhere();
        const Patch box = view.diagram().nodes[dice.below(view.diagram().nodes.size())].box;
        const Xy point = box.centre + Xy{dice.below(2) == 0 ? 0 : box.size.x / 2, 0};
        const QPoint place = view.mapTo(&driver.window, view.positionOf(point)).toPoint();
        return driver.window.rect().contains(place) ? place : anywhere();
    };
    const std::string keys = "lcefubodvrsanmqgpt123x*-+(<=&. ";
    QList<QAction*> actions = driver.window.findChildren<QAction*>();
    actions.removeIf([](const QAction* action) {
        return action->objectName().isEmpty() ||
               action->objectName().contains(QRegularExpression("quit|lesson|theme|language|gallery"));
    });
    for (int i = 0; i < stormLength(); ++i) {
        switch (dice.below(9)) {
        case 0: driver.click(anywhere()); break;
        case 1: driver.drag({anywhere(), anywhere(), anywhere()}); break;
        case 2: driver.doubleClick(anywhere()); break;
        case 3: actions[asInt(dice.below(static_cast<size_t>(actions.size())))]->trigger(); break;
        case 4:
            driver.key(
                std::array{Qt::Key_Tab, Qt::Key_Escape, Qt::Key_Delete, Qt::Key_Return, Qt::Key_Up}.at(dice.below(5)));
            break;
        case 5:
            QTest::mousePress(driver.window.windowHandle(), Qt::LeftButton, {}, anywhere());
            driver.key(Qt::Key_Z, Qt::ControlModifier);
            driver.drag({anywhere(), anywhere()});
            break;
        case 6: driver.drag({nearNode(), anywhere(), dice.below(3) == 0 ? anywhere() : nearNode()}); break;
        case 7:
            driver.key(
                std::array{Qt::Key_Insert, Qt::Key_PageDown, Qt::Key_Left, Qt::Key_F2, Qt::Key_F7}.at(dice.below(5)),
                dice.below(4) == 0 ? Qt::ShiftModifier : Qt::NoModifier);
            break;
        default: QTest::keyClick(driver.window.windowHandle(), keys[dice.below(keys.size())]);
        }
        QTest::qWait(2);
        if (!driver.window.isEditing())
            driver.window.showGallery(false);
        driver.window.activateWindow();
    }
    driver.workspace.stability.cancel();
    driver.workspace.runs.stop();
    Driver::waitUntil([&] { return driver.workspace.verdicts.pending() == 0; }, "the verdicts");
    WorkerPool fresh(1);
    const std::string text = driver.workspace.document.text();
    EXPECT_EQ(readModel(text), driver.workspace.document.modelToSave());
    ASSERT_EQ(driver.workspace.verdicts.checks(), checksOf(resolve(readModel(text))));
    for (const CheckId id : driver.workspace.verdicts.checks()) {
        const Verdict shown = driver.workspace.verdicts.result(id)->verdict;
        const Verdict truth = shown == Verdict::Unknown
                                  ? shown
                                  : resultIn<CheckResult>(fresh.submit({.model = text, .check = id}).get()).verdict;
        EXPECT_TRUE(shown == truth || truth == Verdict::Unknown) << text;
    }
}

INSTANTIATE_TEST_SUITE_P(Each, Storm,
                         testing::Values("sliding", "spirals-slow", "relay-3d", "sampled-thermostat",
                                         "saturated-controller", "pwm", "timed-thermostat", "neuron"));

TEST(Window, EveryExampleOpensFromTheGallery) {
    Driver driver;
    std::vector<std::string> names = paperExamples();
    names.insert(names.end(), appliedExamples().begin(), appliedExamples().end());
    names.insert(names.end(), graphExamples().begin(), graphExamples().end());
    EXPECT_EQ(std::ssize(names), QDir(":/examples").entryList().size());
    for (const std::string& name : names) {
        driver.key(Qt::Key_G, Qt::ControlModifier);
        driver.press(qt("example-" + name));
        driver.settle();
        EXPECT_EQ(driver.model().name, readModel(exampleText(name)).name);
        EXPECT_GT(driver.run().trace.size(), 1) << name;
    }
}

TEST(Window, EveryLanguageFitsASmallScreenAndSavesTheSameFile) {
    Driver driver("sampled-thermostat");
    const std::string text = driver.workspace.document.text();
    for (const auto& [language, fileMenu] : {std::pair("de", "&Datei"), {"zh_CN", "文件(&F)"}, {"en", "&File"}}) {
        driver.command(QString("language-") + language);
        driver.command("theme-dark");
        driver.settle();
        EXPECT_EQ(driver.window.menuBar()->actions().front()->text(), fileMenu);
        EXPECT_EQ(driver.window.size(), QSize(1280, 720));
        EXPECT_EQ(driver.workspace.document.text(), text);
        for (const QScrollArea* area : driver.window.findChildren<QScrollArea*>())
            EXPECT_LE(area->widget()->width(), area->viewport()->width()) << language;
    }
    driver.command("theme-");
}

TEST(Window, TabReachesOnlyNamedControlsAndComesRound) {
    Driver driver("hysteresis");
    QSet<QWidget*> seen;
    for (; !seen.contains(QApplication::focusWidget()); driver.key(Qt::Key_Tab)) {
        QWidget* focused = QApplication::focusWidget();
        seen.insert(focused);
        EXPECT_FALSE(QAccessible::queryAccessibleInterface(focused)->text(QAccessible::Name).isEmpty())
            << focused->metaObject()->className();
    }
    for (const char* id :
         {"mode[1].domain", "parameters.eps.slider", "invariant[0].formula", "stability-button", "run.from", "plane"})
        EXPECT_TRUE(seen.contains(driver.widget(id))) << id;
}

} // namespace

} // namespace switchplane
