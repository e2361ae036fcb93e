#include "base/collections.h"
#include "fields/highlighter.h"
#include "language/printer.h"
#include "model/hybrid_program.h"
#include "support/widgets.h"
#include "tabs/tabs.h"

#include <QPlainTextEdit>
#include <QScrollBar>
#include <QTextBlock>

namespace switchplane {

namespace {

/// The program's lines, and for each mode the number of the line with its ODE.
std::pair<QString, std::vector<int>> listingOf(const Snapshot& snapshot) {
    const System& system = snapshot.system;
    const auto names = mapped(system.modes, &System::Mode::name);
    QStringList lines =
        qt(toString(mapFlagValues(hybridProgram(system), system.flag, namingModes(names)))).trimmed().split('\n');
    std::vector<int> odeLines;
    for (int i = 0; i < lines.size() && odeLines.size() < names.size(); ++i) {
        if (!lines[i].contains(qt(system.variables.front() + "' =")))
            continue;
        lines[i] += "  /* " + qt(snapshot.modeNames[odeLines.size()]).simplified() + " */";
        odeLines.push_back(i);
    }
    if (system.hasForcedTransitions())
        lines.append("/* " + words("This program may also pass a “when” by, so it has more runs than the graph.") +
                     " */");
    return {lines.join('\n'), odeLines};
}

QList<QTextEdit::ExtraSelection> marksFor(const Workspace& workspace, const QPlainTextEdit& view,
                                          const std::vector<int>& odeLines) {
    const RunPointer shown = workspace.runs.at(workspace.focus->run);
    if (!shown || !workspace.playback.elapsed() || shown->run.trace.size() == 0 ||
        odeLines.size() != shown->portrait->modeCount())
        return {};
    const std::optional<Motion> motion = shown->run.trace.motionAt(workspace.playback.timeIn(shown->run));
    // Filippov's motion is no branch of the program.
    if (!motion || motion->slidingAgainst)
        return {};
    QTextEdit::ExtraSelection mark{QTextCursor(view.document()->findBlockByNumber(odeLines[motion->mode])), {}};
    mark.format.setBackground(
        faded(modeColours(workspace.document.shown()->model, workspace.document.shown()->system, theme())[motion->mode],
              0.3));
    mark.format.setProperty(QTextFormat::FullWidthSelection, true);
    return {mark};
}

} // namespace

QWidget* programTab(Workspace& workspace) {
    auto* view = new QPlainTextEdit;
    view->setObjectName("program");
    view->setAccessibleName(words("The model as a hybrid program"));
    view->setReadOnly(true);
    view->setTabChangesFocus(true);
    view->setFrameShape(QFrame::NoFrame);
    view->setLineWrapMode(QPlainTextEdit::NoWrap);
    view->setFont(formulaFont());
    new Highlighter(view->document(), Highlighter::Language::Formula);
    const auto odeLines = std::make_shared<std::vector<int>>();
    const auto listed = std::make_shared<SnapshotPointer>();
    refresherWhileShown(view, [=, &workspace] {
        if (std::exchange(*listed, workspace.document.shown()) != workspace.document.shown()) {
            const auto [text, lines] = listingOf(**listed);
            *odeLines = lines;
            const int scrolled = view->verticalScrollBar()->value();
            view->setPlainText(text);
            view->verticalScrollBar()->setValue(scrolled);
        }
        const auto marks = marksFor(workspace, *view, *odeLines);
        view->setExtraSelections(marks);
        if (!marks.isEmpty() && workspace.playback.isPlaying())
            view->setTextCursor(marks.front().cursor);
    })->following(workspace.document, workspace.playback, workspace.runs, workspace.focus);
    return view;
}

} // namespace switchplane
