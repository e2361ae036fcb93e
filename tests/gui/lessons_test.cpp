#include "base/collections.h"
#include "gui/driver.h"
#include "support/models.h"

#include <gmock/gmock.h>

namespace switchplane {

namespace {

class Lessons : public testing::TestWithParam<int> {};

TEST_P(Lessons, AWrongActionDoesNotAdvanceAndShowMeDoes) {
    Driver driver;
    driver.command(QString("lesson-%1").arg(GetParam()));
    const size_t steps = bundledLessons().at(static_cast<size_t>(GetParam() - 1)).steps.size();
    for (size_t step = 1; step <= steps; ++step) {
        const QString counter = QString("%1 / %2").arg(step).arg(steps);
        driver.command("add-parameter");
        driver.command("nullclines");
        driver.press("lesson-hint");
        driver.settle();
        ASSERT_EQ(driver.textOf("lesson-counter"), counter);
        driver.command("undo");
        driver.settle();
        driver.press("lesson-show");
        Driver::waitUntil([&] { return driver.textOf("lesson-counter") != counter; }, "step " + counter.toStdString());
        driver.workspace.playback.pause();
    }
    EXPECT_EQ(driver.textOf("lesson-counter"), "Done");
}

INSTANTIATE_TEST_SUITE_P(Each, Lessons, testing::Range(1, 11));

TEST(LessonsByHand, OnlyTheRightRunAndTheRightDomainCount) {
    Driver driver;
    driver.command("lesson-2");
    driver.click(driver.at(Xy{-2, 1}));
    driver.settle();
    EXPECT_EQ(driver.textOf("lesson-counter"), "1 / 3");
    driver.click(driver.at(Xy{1, -2}));
    driver.settle();
    driver.press("coverage.show");
    driver.type("mode[0].domain", "s >= 1/2");
    driver.settle();
    EXPECT_EQ(driver.textOf("lesson-counter"), "3 / 3");
    driver.type("mode[0].domain", "s >= 0");
    driver.settle();
    EXPECT_EQ(driver.textOf("lesson-counter"), "Done");
}

TEST(LessonsByHand, StartingOneLeavesTheUsersWorkAlone) {
    Driver driver("sliding");
    driver.command("add-mode");
    const Model mine = driver.model();
    MainWindow& other = driver.window.startLesson(bundledLessons().front());
    EXPECT_NE(&other, &driver.window);
    EXPECT_EQ(driver.model(), mine);
    delete &other;
}

TEST(LessonsByHand, AFaultInATeachersFileIsLocated) {
    const std::string head =
        "title = \"Mine\"\nmodel = \"\"\"\nformat = 1\nvariables = [\"x\"]\n[switching]\nkind = \"state\"\n[[mode]]\nname = \"A\"\node = \"x' = 1\"\n\"\"\"\n[[step]]\ntext = \"Run.\"\n";
    EXPECT_EQ(readLesson(head + "done = { runs = 2 }\n").steps.at(0).goal.runs, 2);
    try {
        readLesson(head + "done = { rums = 2 }\n");
        FAIL();
    } catch (const InputError& error) {
        EXPECT_EQ(error.line, 13);
        EXPECT_THAT(error.what(), testing::HasSubstr("runs"));
    }
}

} // namespace

} // namespace switchplane
