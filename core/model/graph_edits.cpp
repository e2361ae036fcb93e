#include "model/graph_edits.h"

#include "base/collections.h"
#include "base/text.h"
#include "language/parser.h"
#include "language/printer.h"
#include "language/resets.h"
#include "model/edits.h"
#include "model/hybrid_program.h"
#include "model/model_scope.h"
#include "model/resolve.h"
#include "model/text_edits.h"

#include <utility>

namespace switchplane {

namespace {

/// A model as a graph, as well as that goes.
struct Redrawing {
    Model graph;
    /// Why its executions differ from the model's, if they do.
    std::optional<Message> flaw;
};

void joinAllModes(Redrawing& drawing, const std::string& after, bool withLoops) {
    Model& graph = drawing.graph;
    if (graph.modes.size() > mostFullyJoinedModes) {
        drawing.flaw =
            say("Any of these %1 modes may follow any other, which takes too many arrows.", graph.modes.size());
        return;
    }
    for (const Model::Mode& from : graph.modes)
        for (const Model::Mode& to : graph.modes)
            if (withLoops || &from != &to)
                graph.transitions.push_back({.from = from.name, .to = to.name, .after = after});
}

void joinInCycle(Model& graph) {
    graph.switching.start = graph.modes[0].name;
    for (size_t i = 0; i < graph.modes.size(); ++i) {
        Model::Mode& mode = graph.modes[i];
        mode.longest = std::exchange(mode.duration, "");
        graph.transitions.push_back(
            {.from = mode.name, .to = graph.modes[(i + 1) % graph.modes.size()].name, .after = mode.longest});
    }
}

/// Each way through a controller, from each mode, is an arrow.
class ControllerRedrawer {
public:
    ControllerRedrawer(const Model& model, Redrawing& drawing)
        : drawing_(drawing), graph_(drawing.graph), scope_(scopeOf(model)), clock_(plainName(clockName(model))),
          flag_(plainName(flagName(model))) {
        const std::vector<std::string> declared = declaredNames(model);
        for (size_t i = 0; i < model.modes.size(); ++i)
            if (const auto name = asName(model.modes[i].name); name && !contains(declared, *name))
                numbers_.emplace(*name, modeNumber(i));
        if (!model.switching.sample.empty())
            drawing_.flaw = say("A mode graph has no samples.");
        readStart(model.switching.init);
        const std::vector<ProgramPath> paths = pathsOf(model.switching.controller);
        constexpr size_t mostArrows = mostFullyJoinedModes * mostFullyJoinedModes * 4;
        for (size_t from = 0; from < model.modes.size() && graph_.transitions.size() <= mostArrows; ++from)
            addArrows(from, paths);
        if (graph_.transitions.size() > mostArrows) {
            graph_.transitions.clear();
            drawing_.flaw = say("This controller takes too many arrows.");
        }
    }

private:
    [[nodiscard]] std::vector<ProgramPath> pathsOf(const std::string& text) const {
        return pathsThrough(
            mapTerms(parseProgram(text, scope_), [&](const Term& term) { return substitute(term, numbers_); }));
    }

    [[nodiscard]] std::optional<size_t> modeOf(const Term& flag) const {
        if (flag.isNumber() && isInteger(flag.number()) && flag.number() >= 1 && flag.number() <= graph_.modes.size())
            return flag.number().get_num().get_ui() - 1;
        return std::nullopt;
    }

    [[nodiscard]] bool restartsClock(const ProgramPath& path) const {
        return path.assigned.contains(clock_) && path.assigned.at(clock_).isNumber(0);
    }

    void readStart(const std::string& init) {
        std::set<size_t> starts;
        bool isPlain = true;
        for (const ProgramPath& path : pathsOf(init)) {
            const bool setsFlag = path.assigned.contains(flag_);
            const auto mode = setsFlag ? modeOf(path.assigned.at(flag_)) : std::nullopt;
            isPlain = isPlain && path.condition.isTrue() && restartsClock(path) && mode.has_value() == setsFlag &&
                      path.assigned.size() == (setsFlag ? 2U : 1U);
            for (size_t i = 0; i < graph_.modes.size(); ++i)
                if (!setsFlag || mode == i)
                    starts.insert(i);
        }
        if (starts.size() == 1)
            graph_.switching.start = graph_.modes[*starts.begin()].name;
        // A controller may leave a first mode whose domain does not hold, and a graph cannot start there.
        const auto isAlwaysOpen = [&](size_t mode) {
            return substitute(typedDomain(graph_, mode), {{clock_, 0}}).isTrue();
        };
        if (!isPlain || (starts.size() != 1 && starts.size() != graph_.modes.size()))
            drawing_.flaw = say("A mode graph starts in one mode or in any, with its clock at 0, and 'init' does not.");
        else if (!std::ranges::all_of(starts, isAlwaysOpen))
            drawing_.flaw = say("The controller can start outside the first mode's domain, and a mode graph cannot.");
    }

    void addArrows(size_t from, const std::vector<ProgramPath>& paths) {
        const Substitution inMode{{flag_, modeNumber(from)}};
        bool mayWait = false;
        for (const ProgramPath& path : paths) {
            const Formula guard = substitute(path.condition, inMode);
            if (guard.isFalse())
                continue;
            const Term flag = substitute(substitute(Term::named(flag_), path.assigned), inMode);
            const auto to = modeOf(flag);
            std::vector<WrittenReset> resets;
            for (const auto& [name, value] : path.assigned)
                if (name != flag_ && (name != clock_ || !restartsClock(path)))
                    resets.push_back({name, substitute(value, inMode)});
            if (to == from && resets.empty() && !restartsClock(path)) {
                mayWait = mayWait || guard.isTrue();
                continue;
            }
            if (!restartsClock(path) || !path.chosen.empty() || !(to || flag.isNumber()))
                drawing_.flaw = say("A transition restarts the clock and has one outcome, and a choice of this "
                                    "controller does not.");
            if (to)
                graph_.transitions.push_back({.from = graph_.modes[from].name,
                                              .to = graph_.modes[*to].name,
                                              .guard = guard.isTrue() ? "" : toString(withoutNegation(guard)),
                                              .reset = resetsText(resets)});
        }
        if (!mayWait && !drawing_.flaw)
            drawing_.flaw = say("In a mode graph a run may stay in its mode, and this controller need not let it.");
    }

    Redrawing& drawing_;
    Model& graph_;
    Scope scope_;
    std::string clock_;
    std::string flag_;
    Substitution numbers_;
};

/// The clock and the flag keep their names, if anything uses them.
void keepClockAndFlag(const Model& model, Model& graph) {
    if (model.switching.kind == SwitchingKind::Controlled || isMentioned(graph, plainName(clockName(model))))
        graph.switching.clock = clockName(model);
    if (isMentioned(graph, plainName(flagName(model))))
        graph.switching.flag = flagName(model);
}

Redrawing redrawn(const Model& model) {
    Redrawing drawing{model};
    Model& graph = drawing.graph;
    if (model.switching.kind == SwitchingKind::Graph)
        return drawing;
    graph.switching = {.kind = SwitchingKind::Graph};
    if (hasClockAndFlag(model.switching.kind))
        keepClockAndFlag(model, graph);
    switch (model.switching.kind) {
    case SwitchingKind::Arbitrary:
    case SwitchingKind::State: joinAllModes(drawing, "", false); break;
    // Slow switching may restart its clock in the same mode, which only a formula about the clock can tell.
    case SwitchingKind::Slow: joinAllModes(drawing, model.switching.dwell, !graph.switching.clock.empty()); break;
    case SwitchingKind::Periodic: joinInCycle(graph); break;
    case SwitchingKind::Controlled: ControllerRedrawer(model, drawing); break;
    case SwitchingKind::Graph: break;
    }
    return drawing;
}

} // namespace

Model withNewTransition(Model model, size_t from, size_t to) {
    model.transitions.push_back({.from = model.modes[from].name, .to = model.modes[to].name});
    return model;
}

Model withoutTransition(Model model, size_t index) {
    eraseAt(model.transitions, index);
    return withRunsMended(model);
}

Model withMovedTransition(Model model, size_t from, size_t to) {
    const Model::Transition transition = model.transitions[from];
    eraseAt(model.transitions, from);
    insertAt(model.transitions, to, transition);
    return model;
}

Model withTransitionEnds(Model model, size_t index, size_t from, size_t to) {
    model.transitions[index].from = model.modes[from].name;
    model.transitions[index].to = model.modes[to].name;
    return withRunsMended(model);
}

Model withStartMode(Model model, std::optional<size_t> mode) {
    model.switching.start = mode ? model.modes[*mode].name : "";
    return withRunsMended(model);
}

std::variant<Model, Message> asGraph(const Model& model) {
    try {
        const Redrawing drawing = redrawn(model);
        if (drawing.flaw)
            return *drawing.flaw;
        Model graph = withRunsMended(drawing.graph);
        resolve(graph);
        return graph;
    } catch (const InputError& error) {
        return error.message;
    }
}

Model graphForDisplay(const Model& model) {
    try {
        return redrawn(model).graph;
    } catch (const InputError&) {
        // With the flag written in, a controller may divide by zero in a mode that it never meets.
        Model bare = model;
        bare.switching = {.kind = SwitchingKind::Graph};
        return bare;
    }
}

} // namespace switchplane
