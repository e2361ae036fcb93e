#include "teaching/goal_check.h"

#include "base/collections.h"
#include "language/parser.h"
#include "model/model_scope.h"

namespace switchplane {

namespace {

/// False also if the formula names what the model no longer has.
bool holdsAt(const std::string& formula, const Model& model, const Portrait& portrait, Vector state) {
    if (formula.empty())
        return true;
    const std::vector<std::string> names = portrait.system().stateNames();
    state.resize(names.size());
    try {
        const Formula valued = portrait.valued(parseFormula(formula, scopeOf(model)));
        return std::ranges::all_of(namesIn(valued), [&](const std::string& name) { return contains(names, name); }) &&
               Condition(valued, names).holdsAt(state);
    } catch (const InputError&) {
        return false;
    }
}

bool areRunsAsAsked(const Goal& goal, const Workspace& workspace) {
    const auto& runs = workspace.runs.all();
    if (goal.ending.empty() && goal.switches == 0 && goal.starts.empty() && goal.ends.empty())
        return runs.size() >= goal.runs;
    return runs.size() >= goal.runs && std::ranges::any_of(runs, [&](const RunPointer& shown) {
               return shown && (goal.ending.empty() || goal.ending == nameOf(shown->run.ending)) &&
                      shown->run.switches >= goal.switches &&
                      holdsAt(goal.starts, workspace.document.model(), *shown->portrait, shown->request.from) &&
                      holdsAt(goal.ends, workspace.document.model(), *shown->portrait, shown->run.state);
           });
}

bool haveVerdict(const std::vector<std::string>& names, Verdict verdict, const Workspace& workspace) {
    return std::ranges::all_of(names, [&](const std::string& name) {
        if (const auto kind = indexOf(checkKindNames, name))
            return workspace.verdicts.verdictOf(static_cast<CheckId::Kind>(*kind)) == verdict;
        return std::ranges::any_of(workspace.verdicts.checks(), [&](CheckId id) {
            const CheckResult* result = workspace.verdicts.result(id);
            return !id.isCondition() && subjectOf(workspace.document.system(), id) == name && result != nullptr &&
                   result->verdict == verdict;
        });
    });
}

} // namespace

bool isMet(const Goal& goal, const Workspace& workspace) {
    const SnapshotPointer& snapshot = workspace.document.snapshot();
    if (workspace.document.demonstrated() != workspace.document.shown() || !snapshot->portrait ||
        workspace.runs.pending() > 0)
        return false;
    const auto& stability = workspace.stability.result();
    const auto& dwell = workspace.stability.dwell();
    const Playback& playback = workspace.playback;
    return areRunsAsAsked(goal, workspace) && haveVerdict(goal.proved, Verdict::Proved, workspace) &&
           haveVerdict(goal.refuted, Verdict::Refuted, workspace) &&
           (goal.stability.empty() ||
            (stability && stabilityNames[static_cast<size_t>(stability->verdict)] == goal.stability)) &&
           (!goal.isDwellBounded || (dwell && dwell->stableAbove)) &&
           holdsAt(goal.values, snapshot->model, *snapshot->portrait, {}) &&
           goal.kind.value_or(snapshot->model.switching.kind) == snapshot->model.switching.kind &&
           snapshot->model.modes.size() >= goal.modes && (goal.tab.empty() || goal.tab == workspace.focus->tab) &&
           (!goal.isMarked || workspace.focus->failure) &&
           (!goal.isPlayed || (playback.length() > 0 && playback.elapsed() > playback.length() / 5));
}

} // namespace switchplane
