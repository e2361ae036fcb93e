#include "window/exports.h"

#include "formats/csv.h"
#include "formats/kyx.h"
#include "formats/latex.h"
#include "graph/paint_diagram.h"
#include "support/words.h"
#include "tabs/time_plot.h"

namespace switchplane {

namespace {

using Done = std::function<void(const std::string&)>;

auto tableExport(std::string (*write)(const std::vector<const Run*>&, const System&)) {
    return [write](Workspace& workspace, const Done& done) {
        std::vector<const Run*> runs;
        for (const RunPointer& shown : workspace.runs.all())
            if (shown)
                runs.push_back(&shown->run);
        if (workspace.runs.pending() > 0 || runs.empty())
            throw InputError(runs.empty() ? say("there are no runs") : say("the runs are not finished yet"));
        done(write(runs, workspace.document.shown()->system));
    };
}

void exportObligations(Workspace& workspace, const Done& done) {
    emit workspace.document.remarked(words("Collecting the proof obligations…"));
    workspace.exportTicket = workspace.exportQueue.submit(
        {.kind = Job::Kind::SmtLib, .model = jobText(workspace.document), .seconds = 60},
        [&workspace, done](const Reply& reply) {
            if (const auto* script = std::get_if<PlainText>(&reply))
                done(script->text);
            else
                emit workspace.document.remarked(words(resultIn<CheckResult>(reply).explanation));
        });
}

} // namespace

std::vector<Export> allExports() {
    return {{"report", words("Report as PDF"), "pdf",
             [](Workspace& workspace, const Done& done) { done(reportOf(workspace)); }},
            {"runs", words("Runs as CSV"), "csv", tableExport(runsAsCsv)},
            {"events", words("Events as CSV"), "csv", tableExport(eventsAsCsv)},
            {"kyx", words("KeYmaera X archive"), "kyx",
             [](Workspace& workspace, const Done& done) { done(writeKyx(workspace.document.model())); }},
            {"smtlib", words("Proof obligations as SMT-LIB"), "smt2", exportObligations},
            {"latex", words("Model as LaTeX"), "tex",
             [](Workspace& workspace, const Done& done) { done(latexOf(workspace.document.model())); }}};
}

Picture pictureOf(const Workspace& workspace, FigureOf subject, bool hasLegend) {
    if (subject == FigureOf::Graph)
        return graphPicture(diagramOf(*workspace.document.snapshot(), lightTheme()), lightTheme());
    Scene scene = sceneOf(workspace, lightTheme());
    scene.selection.layers.legend = hasLegend;
    return subject == FigureOf::Time ? timePicture(timeSeriesOf(timeRequestOf(workspace)), scene)
                                     : planePicture(scene, workspace.document.view());
}

} // namespace switchplane
