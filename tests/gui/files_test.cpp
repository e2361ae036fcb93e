#include "base/collections.h"
#include "formats/files.h"
#include "gui/driver.h"
#include "support/bundled.h"
#include "support/models.h"
#include "support/paths.h"
#include "window/exports.h"

#include <QClipboard>
#include <QMessageBox>
#include <QMimeData>
#include <QSettings>
#include <QXmlStreamReader>
#include <gmock/gmock.h>

namespace switchplane {

namespace {

using testing::HasSubstr;

void answerQuestion(QMessageBox::StandardButton answer) {
    QTimer::singleShot(
        50, [answer] { qobject_cast<QMessageBox*>(QApplication::activeModalWidget())->button(answer)->click(); });
}

TEST(Files, SavingKeepsCommentsAndAFailureKeepsTheWork) {
    const ScratchFolder folder;
    writeFileAtomically(folder / "m.toml", "# my notes\n" + exampleText("sliding"));
    Driver driver;
    driver.window.open(qt(folder / "m.toml"));
    driver.type("surfaces.s", "x1 - 2*x2");
    driver.key(Qt::Key_S, Qt::ControlModifier);
    EXPECT_THAT(readTextFile(folder / "m.toml"),
                testing::AllOf(testing::StartsWith("# my notes\n"), HasSubstr("x1 - 2*x2")));
    EXPECT_FALSE(driver.workspace.document.isModified());
    EXPECT_EQ(DocumentFile::recentPaths().value(0), qt(folder / "m.toml"));

    driver.command("add-mode");
    EXPECT_THROW(driver.workspace.file.save(qt(folder / "missing/m.toml")), InputError);
    EXPECT_TRUE(driver.workspace.document.isModified());
}

TEST(Files, ABadFileIsRefusedWithItsPlace) {
    const ScratchFolder folder;
    writeFileAtomically(folder / "bad.toml", "format = 1\nvariables = [\"x\"]\n[switching]\nkind = \"stat\"\n");
    Driver driver("sliding");
    driver.window.open(qt(folder / "bad.toml"));
    EXPECT_THAT(driver.textOf("error").toStdString(), HasSubstr("Line 4"));
    EXPECT_EQ(driver.model().name, "Sliding mode");
}

TEST(Files, OpeningChangesNothingAndShowsTheRuns) {
    Driver driver;
    driver.window.openText("format = 1\nvariables = [\"x\"]\n[switching]\nkind = \"state\"\n[[mode]]\nname = \"A\"\n"
                           "ode = \"x' = 1\u00a0-\u00a0x\"\n[[run]]\nfrom = [300]\n");
    driver.settle();
    EXPECT_FALSE(driver.workspace.document.isModified());
    EXPECT_GT(driver.workspace.plane().y.high, 300);
}

TEST(Files, ClosingAsks) {
    Driver driver;
    driver.command("add-mode");
    answerQuestion(QMessageBox::Cancel);
    EXPECT_FALSE(driver.window.close());
    answerQuestion(QMessageBox::Discard);
    EXPECT_TRUE(driver.window.close());
}

TEST(Files, WorkIsRecoveredAfterTheProgramIsKilled) {
    GTEST_FLAG_SET(death_test_style, "threadsafe");
    // The process that is killed has a scratch home of its own, so both are pointed at one that they share.
    const ScratchFolder folder;
    setenv("SHARED_DATA_HOME", (folder / "data").c_str(), 0);
    qputenv("XDG_DATA_HOME", qgetenv("SHARED_DATA_HOME"));
    const auto workAndDie = [] {
        Driver doomed("sliding");
        doomed.type("surfaces.s", "x1 - 7*x2");
        QTest::qWait(800);
        raise(SIGKILL);
    };
    EXPECT_EXIT(workAndDie(), testing::KilledBySignal(SIGKILL), "");
    Driver driver;
    driver.window.offerRecovery();
    driver.press("notice-answer");
    EXPECT_EQ(driver.model().surfaces.at(0).term, "x1 - 7*x2");
    EXPECT_TRUE(driver.workspace.document.isModified());
    EXPECT_TRUE(DocumentFile::abandonedCopies().isEmpty());
}

TEST(Files, ADroppedFileOpensAndAChangeOnDiskIsNoticed) {
    const ScratchFolder folder;
    writeFileAtomically(folder / "m.toml", exampleText("jump"));
    Driver driver;
    QMimeData files;
    files.setUrls({QUrl::fromLocalFile(qt(folder / "m.toml"))});
    QDragEnterEvent enter({600, 300}, Qt::CopyAction, &files, Qt::LeftButton, {});
    QDropEvent drop(QPointF(600, 300), Qt::CopyAction, &files, Qt::LeftButton, {});
    QApplication::sendEvent(&driver.window, &enter);
    QApplication::sendEvent(&driver.window, &drop);
    Driver::waitUntil([&] { return driver.model().name == "Infinitesimal jump"; }, "the dropped file");
    writeFileAtomically(folder / "m.toml", exampleText("crossing"));
    Driver::waitUntil([&] { return driver.window.findChild<QWidget*>("notice-answer") != nullptr; }, "the notice");
    driver.settle();
    driver.press("notice-answer");
    EXPECT_EQ(driver.model().name, "Crossing");
    driver.command("undo");
    EXPECT_EQ(driver.model().name, "Infinitesimal jump");
}

bool offersReload(const Driver& driver) {
    return std::ranges::any_of(driver.window.findChildren<QWidget*>("notice-answer"), &QWidget::isVisible);
}

TEST(Files, AFileThatComesBackEditedIsNoticed) {
    const ScratchFolder folder;
    writeFileAtomically(folder / "m.toml", exampleText("jump"));
    Driver driver;
    driver.window.open(qt(folder / "m.toml"));
    std::filesystem::rename(folder / "m.toml", folder / "away");
    Driver::waitUntil([&] { return driver.workspace.document.isModified(); }, "the file to be missed");
    writeFileAtomically(folder / "m.toml", exampleText("crossing"));
    Driver::waitUntil([&] { return offersReload(driver); }, "the notice");
    std::filesystem::rename(folder / "away", folder / "m.toml");
    Driver::waitUntil([&] { return !offersReload(driver); }, "the notice to go with its cause");
}

TEST(Files, SavingAsksBeforeItReplacesAnotherProgramsChange) {
    const ScratchFolder folder;
    writeFileAtomically(folder / "m.toml", exampleText("jump"));
    Driver driver;
    driver.window.open(qt(folder / "m.toml"));
    writeFileAtomically(folder / "m.toml", exampleText("crossing"));
    answerQuestion(QMessageBox::Cancel);
    EXPECT_FALSE(driver.window.save(false));
    EXPECT_EQ(readTextFile(folder / "m.toml"), exampleText("crossing"));
    answerQuestion(QMessageBox::Save);
    EXPECT_TRUE(driver.window.save(false));
    EXPECT_EQ(readModel(readTextFile(folder / "m.toml")).name, "Infinitesimal jump");
    EXPECT_FALSE(driver.workspace.file.wouldLoseChanges(qt(folder / "m.toml")));
}

TEST(Files, KeepingMineCoversOnlyTheChangeThatWasAnnounced) {
    const ScratchFolder folder;
    const QString path = qt(folder / "m.toml");
    writeFileAtomically(folder / "m.toml", exampleText("jump"));
    Driver driver;
    driver.window.open(path);
    writeFileAtomically(folder / "m.toml", exampleText("crossing"));
    Driver::waitUntil([&] { return offersReload(driver); }, "the notice");
    driver.workspace.file.keepMine();
    EXPECT_FALSE(driver.workspace.file.wouldLoseChanges(path));
    writeFileAtomically(folder / "m.toml", exampleText("sliding"));
    EXPECT_TRUE(driver.workspace.file.wouldLoseChanges(path));
}

TEST(Files, AModelIsNotSavedUnderAnotherFormatsEnding) {
    const ScratchFolder folder;
    Driver driver;
    EXPECT_THROW(driver.workspace.file.save(qt(folder / "m.kyx")), InputError);
}

TEST(Files, ANameInLatin1KeepsItsBytes) {
    for (const char* name : {"r\xE9gle", "règle", "\xEE\xBE\x80", "\xEF\xBF\xBD", "\xF0\x9F", "\xED\xA0\x80"})
        EXPECT_EQ(nativePath(pathText(name)), name);
    const ScratchFolder folder;
    const std::string path = folder / "r\xE9gle.toml";
    writeFileAtomically(path, exampleText("sliding"));
    Driver driver;
    driver.window.open(pathText(path));
    driver.type("surfaces.s", "x1 - 2*x2");
    EXPECT_TRUE(driver.window.save(false));
    EXPECT_THAT(readTextFile(path), HasSubstr("x1 - 2*x2"));
    EXPECT_THAT(driver.window.windowTitle().toStdString(), HasSubstr("régle.toml"));
    EXPECT_EQ(nativePath(DocumentFile::recentPaths().value(0)), path);
    EXPECT_EQ(shell("switchplane " + path + " --figure " + path + ".svg && test -s " + path + ".svg").status, 0);
}

TEST(Files, ASurfaceTooLargeToExpandEndsNoProgram) {
    const ScratchFolder folder;
    Model model = planarModel({{"x' = 1, y' = 0", "true"}});
    model.surfaces.push_back({"s", "(1e9000*x + y + 1)^16 - 1"});
    writeFileAtomically(folder / "m.toml", writeModel(model));
    EXPECT_THAT(shell("switchplane " + folder / "m.toml" + " --figure " + folder / "f.svg").status,
                testing::AnyOf(0, 2));
    Driver driver;
    driver.window.open(qt(folder / "m.toml"));
    driver.settle();
    EXPECT_EQ(driver.model().surfaces.size(), 1);
}

TEST(Files, AnSvgIsWellFormedWhateverTheNames) {
    const ScratchFolder folder;
    Model model = exampleModel("crossing");
    model.modes[0].name = "A\x01<b>&\uFFFF";
    writeFileAtomically(folder / "m.toml", writeModel(model));
    ASSERT_EQ(shell("switchplane " + folder / "m.toml" + " --figure " + folder / "f.svg").status, 0);
    QXmlStreamReader svg(qt(readTextFile(folder / "f.svg")));
    while (!svg.atEnd())
        svg.readNext();
    EXPECT_FALSE(svg.hasError()) << svg.errorString().toStdString();
}

TEST(Files, AFigureDoesNotReplaceItsModel) {
    const ScratchFolder folder;
    writeFileAtomically(folder / "m.toml", exampleText("jump"));
    std::filesystem::create_symlink("m.toml", folder / "f.svg");
    EXPECT_EQ(shell("switchplane " + folder / "m.toml" + " --figure " + folder / "f.svg").status, 2);
    EXPECT_EQ(readTextFile(folder / "m.toml"), exampleText("jump"));
}

#ifndef __SANITIZE_ADDRESS__
TEST(Files, UnderACapOnMemoryAFigureIsWrittenOrRefused) {
    const ScratchFolder folder;
    for (int megabytes = 118; megabytes <= 178; megabytes += 20) {
        const CommandResult result = shell("ulimit -v " + std::to_string(megabytes * 1024) +
                                           "; timeout 60 switchplane --example jump --figure " + folder / "f.png");
        constexpr int notLoaded = 127;
        EXPECT_THAT(result.status, testing::AnyOf(0, 2, notLoaded)) << megabytes << " MB: " << result.output;
    }
}
#endif

TEST(Files, EveryExportIsWrittenAndAUsersTextStaysText) {
    const ScratchFolder folder;
    Driver driver("sliding");
    driver.type("name", "<b>bold</b>");
    driver.type("mode[0].name", "=<i>\n");
    driver.settle();
    for (const Export& kind : allExports()) {
        const QString path = qt(folder / "") + kind.id + "." + kind.ending;
        Driver::answerFileDialog(path);
        driver.command("export-" + kind.id);
        Driver::waitUntil([&] { return QFileInfo(path).size() > 0; }, path.toStdString());
    }
    EXPECT_THAT(shell("pdftotext " + folder / "report.pdf" + " -").output,
                testing::AllOf(HasSubstr("<b>bold</b>"), HasSubstr("refuted")));
    EXPECT_THAT(readTextFile(folder / "runs.csv"), testing::Not(HasSubstr(",=<i>")));
    saveFigure(pictureOf(driver.workspace, FigureOf::Plane, true), {600, 400}, qt(folder / "plane.svg"));
    EXPECT_THAT(readTextFile(folder / "plane.svg"),
                testing::AllOf(HasSubstr("=&lt;i&gt;"), testing::Not(HasSubstr("<image"))));

    driver.command("copy-time");
    EXPECT_EQ(QApplication::clipboard()->image().size(), QSize(640, 280) * 3);
}

TEST(Files, AFigureNeedsNoDisplay) {
    const ScratchFolder folder;
    const std::string command = "env -u QT_QPA_PLATFORM -u DISPLAY switchplane " +
                                sourcePath("resources/examples/sliding.toml").string() + " --figure ";
    for (const char* name : {"f.png", "f.svg", "f.pdf"})
        EXPECT_EQ(shell(command + folder / name).status, 0);
    EXPECT_EQ(QImage(qt(folder / "f.png")).pixelColor(0, 0), Qt::white);
    // Two lines of heading, and no bitmap.
    EXPECT_EQ(shell("pdfimages -list " + folder / "f.pdf" + " | wc -l").output, "2\n");
    EXPECT_EQ(shell(command + folder / "f.bmp").status, 2);
}

} // namespace

} // namespace switchplane
