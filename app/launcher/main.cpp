#include "base/text.h"
#include "canvas/figure.h"
#include "formats/file_formats.h"
#include "formats/files.h"
#include "jobs/faults.h"
#include "platform/this_process.h"
#include "support/bundled.h"
#include "support/paths.h"
#include "window/application.h"
#include "window/main_window.h"

#include <QCommandLineParser>
#include <QFile>
#include <QRegularExpression>
#include <QSettings>
#include <QTemporaryDir>

#include <iostream>

namespace {

using namespace switchplane;

int refuse(const std::string& cause) {
    std::cerr << cause << '\n';
    return 2;
}

int writeFigure(const QCommandLineParser& line, const std::string& example) {
    const QString path = line.positionalArguments().value(0);
    const auto size = QRegularExpression(R"(^([1-9]\d{2,3})x([1-9]\d{2,3})$)").match(line.value("size"));
    if (!size.hasMatch() || std::max(size.captured(1).toInt(), size.captured(2).toInt()) > 3000)
        return refuse("switchplane: --size takes a width and a height from 100 to 3000, such as 640x520");
    if (path.isEmpty() && example.empty())
        return refuse("switchplane: --figure needs a model file");
    QString culprit = path;
    try {
        const std::string text = path.isEmpty() ? example : readTextFile(nativePath(path));
        const Model model = formatToRead(nativePath(path)).read(text, std::nullopt);
        const SnapshotPointer snapshot = snapshotOf(model);
        if (!snapshot->portrait)
            throw InputError(snapshot->whyNoPortrait);
        culprit = line.value("figure");
        refuseToReplace(nativePath(path), nativePath(culprit));
        saveFigure(planePicture(sceneOf(snapshot, lightTheme()), viewOf(model)),
                   {size.captured(1).toInt(), size.captured(2).toInt()}, culprit);
        return 0;
    } catch (const std::exception& exception) {
        const InputError error = asInputError(exception);
        const std::string place =
            error.line == 0 ? "" : ":" + std::to_string(error.line) + ":" + std::to_string(error.column);
        return refuse(
            std::string(trimmed(nativePath(culprit).string() + place + ": " + error.what() + "\n" + error.excerpt)));
    }
}

/// Qt's own list has lost the bytes of a name that is not UTF-8.
QStringList argumentsOf(std::span<char*> given) {
    QStringList arguments;
    for (const char* argument : given)
        arguments.append(pathText(argument));
    return arguments;
}

/// Qt paints large images on threads, and would wait for ever for one that it could not start.
void endIfThreadIsRefused(QtMsgType type, const QMessageLogContext& context, const QString& message) {
    if (message.startsWith("QThread::start"))
        std::_Exit(refuse("switchplane: a limit on memory or processes leaves no room for painting"));
    std::cerr << qFormatLogMessage(type, context, message).toStdString() << '\n';
}

int launch(int argc, char** argv) {
    const bool hasDisplay = !qEnvironmentVariableIsEmpty("DISPLAY") ||
                            !qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY") ||
                            !qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM");
    const bool wantsFigure =
        std::any_of(argv, argv + argc, [](std::string_view argument) { return argument.starts_with("--figure"); });
    // The window has work to lose, so there a lack of memory costs only the action that met it.
    if (wantsFigure) {
        endPolitelyWithoutMemory("switchplane");
        qInstallMessageHandler(endIfThreadIsRefused);
    }
    if (!hasDisplay || wantsFigure)
        qputenv("QT_QPA_PLATFORM", "offscreen");
    // Qt complains if a machine without a desktop has none.
    std::optional<QTemporaryDir> runtimeFolder;
    if (qEnvironmentVariableIsEmpty("XDG_RUNTIME_DIR"))
        qputenv("XDG_RUNTIME_DIR", QFile::encodeName(runtimeFolder.emplace().path()));
    const Application application(argc, argv);
    QApplication::setOrganizationName("Switchplane");
    QApplication::setApplicationName("switchplane");
    QApplication::setApplicationVersion(SWITCHPLANE_VERSION);
    QApplication::setDesktopFileName("switchplane");

    QCommandLineParser line;
    line.setApplicationDescription(
        "Design, simulate and verify switched systems.\n\nExamples:\n  switchplane model.toml\n"
        "  switchplane --example sliding\n  switchplane model.toml --figure portrait.pdf");
    line.addPositionalArgument("file", "A model (.toml) or a KeYmaera X archive (.kyx).", "[FILE]");
    line.addOptions({{{"h", "help"}, "Show this help."},
                     {"version", "Show the versions of Switchplane and its solver."},
                     {"figure", "Write the phase portrait to a .png, .svg or .pdf file, and exit.", "OUT"},
                     {"size", "The figure's size, at 96 to the inch.", "WxH", "640x520"},
                     {"example", "Open an example of the gallery, such as sliding.", "NAME"}});
    if (!line.parse(argumentsOf({argv, static_cast<size_t>(argc)})) || line.positionalArguments().size() > 1)
        return refuse("switchplane: " +
                      (line.errorText().isEmpty() ? "give one file at most" : line.errorText().toStdString()));
    if (line.isSet("help")) {
        std::cout << line.helpText().toStdString();
        return 0;
    }
    if (line.isSet("version")) {
        const Reply solver = WorkerPool(1).submit({.kind = Job::Kind::Version}).get();
        std::cout << "switchplane " SWITCHPLANE_VERSION " with "
                  << (std::holds_alternative<PlainText>(solver) ? std::get<PlainText>(solver).text : "no solver")
                  << '\n';
        return 0;
    }
    const std::string example = exampleText(line.value("example").toStdString());
    if (line.isSet("example") && example.empty())
        return refuse("switchplane: the examples are " + joined(paperExamples(), ", ") + ", " +
                      joined(appliedExamples(), ", ") + ", " + joined(graphExamples(), ", "));
    useLanguage(QSettings().value("language").toString());
    if (line.isSet("figure"))
        return writeFigure(line, example);
    if (!hasDisplay)
        return refuse("switchplane: there is no display. Use --figure, or switchplane-cli.");

    MainWindow::applyPreferences();
    MainWindow window;
    if (!example.empty())
        window.openText(example);
    else if (line.positionalArguments().isEmpty())
        window.showGallery(true);
    window.show();
    if (!line.positionalArguments().isEmpty())
        window.open(line.positionalArguments().front());
    window.offerRecovery();
    return QApplication::exec();
}

} // namespace

int main(int argc, char** argv) {
    adaptToLimits();
    // Loading takes 130 MB, and Fontconfig crashes if it runs out on the way.
    if (constexpr size_t leastMegabytes = 160; memoryCap() >> 20 < leastMegabytes)
        return refuse("switchplane: there is not enough memory; allow it " + std::to_string(leastMegabytes) + " MB");
    try {
        const int status = launch(argc, argv);
        return std::cout.flush() ? status : refuse("switchplane: cannot write the output");
    } catch (const std::exception& exception) {
        return refuse(std::string("switchplane: ") + asInputError(exception).what());
    }
}
