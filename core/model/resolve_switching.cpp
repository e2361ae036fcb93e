#include "model/resolve_switching.h"

#include "algebra/calculus.h"
#include "base/collections.h"
#include "base/text.h"
#include "model/signal.h"

#include <cmath>

namespace switchplane {

namespace {

std::string keyOfPath(const std::string& path) {
    return path.substr(path.rfind('.') + 1);
}

class SwitchingLowerer {
public:
    SwitchingLowerer(const Model& model, FieldReader& reader, System& system)
        : model_(model), given_(model.switching), reader_(reader), system_(system) {}

    Automaton automaton() {
        switch (given_.kind) {
        case SwitchingKind::Arbitrary: return Automaton::bySignal();
        case SwitchingKind::State: return Automaton::byDomains();
        case SwitchingKind::Slow: return Automaton::bySignal(positiveTime("switching.dwell", given_.dwell));
        case SwitchingKind::Periodic: return cycle();
        case SwitchingKind::Controlled: return controlled();
        case SwitchingKind::Graph: break;
        }
        return graph();
    }

private:
    /// With its value, unless a parameter has none.
    std::pair<Term, std::optional<double>> constantTime(const std::string& path, const std::string& text) {
        const Term time = reader_.term(path, text);
        for (const std::string& name : system_.stateNames())
            if (namesIn(time).contains(name))
                failAt(path, say("this time must be constant, but it depends on %1", name));
        const Term value = substitute(time, reader_.values());
        return {time, namesIn(value).empty() ? std::optional(approximate(value)) : std::nullopt};
    }

    Term positiveTime(const std::string& path, const std::string& text) {
        requireField(path, text);
        const auto [time, value] = constantTime(path, text);
        if (value && !(*value > 0 && std::isfinite(*value)))
            failAt(path, say("this time must be positive"));
        return time;
    }

    std::optional<Term> stay(const std::string& path, const std::string& text) {
        if (trimmed(text).empty())
            return std::nullopt;
        const auto [time, value] = constantTime(path, text);
        if (value && !(*value >= 0 && std::isfinite(*value)))
            failAt(path, say("this time must be finite, and cannot be negative"));
        return time;
    }

    Automaton cycle() {
        Automaton result{.chooser = Automaton::Chooser::Schedule, .dwell = std::nullopt, .start = 0};
        for (size_t i = 0; i < model_.modes.size(); ++i) {
            const Term duration = positiveTime(fieldPath("mode", i, "duration"), model_.modes[i].duration);
            system_.modes[i].longestStay = duration;
            result.transitions.push_back({.from = i, .to = (i + 1) % model_.modes.size(), .shortestStay = duration});
        }
        return result;
    }

    Program controlProgram(const std::string& path, const std::string& text) {
        Program program = reader_.program(path, text);
        forEachStep(program, [&](const Program& step) {
            if (step.kind == Program::Kind::Loop || step.kind == Program::Kind::Ode)
                failAt(path, say("loops and ODEs cannot be used here"), {step.offset, 1});
            if (step.kind != Program::Kind::Assignment || contains(system_.variables, step.targets[0]))
                return;
            const std::string& target = step.targets[0];
            if (target != system_.clock && target != system_.flag)
                failAt(path,
                       say("only variables, the clock %1 and the flag %2 can be assigned, not %3", system_.clock,
                           system_.flag, target),
                       {step.offset, target.size()});
            if (step.terms.empty())
                failAt(path, say("only a variable can be given any value, not %1", target),
                       {step.offset, target.size()});
        });
        atField(path, [&] { return pathsThrough(program); });
        return program;
    }

    Automaton controlled() {
        requireField("switching.controller", given_.controller);
        Controller controller{.init = controlProgram("switching.init", given_.init),
                              .step = controlProgram("switching.controller", given_.controller)};
        if (!given_.sample.empty())
            controller.sample = positiveTime("switching.sample", given_.sample);
        return {.chooser = Automaton::Chooser::Controller, .dwell = std::nullopt, .controller = controller};
    }

    [[nodiscard]] size_t modeAt(const std::string& path, const std::string& name) const {
        requireField(path, name);
        return atField(path, [&] { return modeNamed(system_, name); });
    }

    Substitution resetAt(const std::string& path, const std::string& text) {
        Substitution values;
        for (const WrittenReset& reset : reader_.resets(path, text)) {
            if (indexNamed(system_.parameters, reset.target))
                failAt(path,
                       say("%1 is a parameter, and only a variable can be reset; make it a variable with the rate 0",
                           reset.target),
                       reset.span);
            if (!contains(system_.variables, reset.target))
                failAt(path, say("only a variable can be reset, not %1", reset.target), reset.span);
            values.emplace(reset.target, reset.value);
        }
        return values;
    }

    Transition transition(size_t index) {
        const Model::Transition& given = model_.transitions[index];
        const auto path = [&](const char* key) { return fieldPath("transition", index, key); };
        Transition result;
        result.from = modeAt(path("from"), given.from);
        result.to = modeAt(path("to"), given.to);
        result.guard = reader_.formula(path("guard"), given.guard);
        if (!trimmed(given.when).empty())
            result.when = reader_.formula(path("when"), given.when);
        result.shortestStay = stay(path("after"), given.after).value_or(0);
        result.reset = resetAt(path("reset"), given.reset);
        // Analyses write the reset into the target's domain, which may divide by zero or grow too large.
        atField(path("reset"), [&] { return substitute(system_.enabling(result), reader_.values()); });
        return result;
    }

    Automaton graph() {
        Automaton result{.chooser = Automaton::Chooser::Guards, .dwell = std::nullopt};
        if (!given_.start.empty())
            result.start = modeAt("switching.start", given_.start);
        for (size_t i = 0; i < model_.modes.size(); ++i)
            system_.modes[i].longestStay = stay(fieldPath("mode", i, "longest"), model_.modes[i].longest);
        for (size_t i = 0; i < model_.transitions.size(); ++i)
            result.transitions.push_back(transition(i));
        return result;
    }

    const Model& model_;
    const Model::Switching& given_;
    FieldReader& reader_;
    System& system_;
};

} // namespace

void requireField(const std::string& path, const std::string& text) {
    if (trimmed(text).empty())
        failAt(path, say("'%1' is needed here", keyOfPath(path)));
}

void refuseKeysOfOtherKinds(const Model& model) {
    const Model::Switching& given = model.switching;
    const SwitchingKind kind = given.kind;
    const std::string& kindName = switchingKindNames[static_cast<size_t>(kind)];
    const auto refuseUnless = [&](bool applies, const std::string& path, const std::string& text) {
        if (!applies && !text.empty())
            failAt(path, say("'%1' does not apply to switching of kind \"%2\"", keyOfPath(path), kindName));
    };
    refuseUnless(kind == SwitchingKind::Slow, "switching.dwell", given.dwell);
    refuseUnless(kind == SwitchingKind::Controlled, "switching.init", given.init);
    refuseUnless(kind == SwitchingKind::Controlled, "switching.controller", given.controller);
    refuseUnless(kind == SwitchingKind::Controlled, "switching.sample", given.sample);
    refuseUnless(hasClockAndFlag(kind), "switching.clock", given.clock);
    refuseUnless(hasClockAndFlag(kind), "switching.flag", given.flag);
    refuseUnless(kind == SwitchingKind::Graph, "switching.start", given.start);
    for (size_t i = 0; i < model.modes.size(); ++i) {
        const Model::Mode& mode = model.modes[i];
        refuseUnless(hasDomains(kind) || trimmed(mode.domain) == "true", fieldPath("mode", i, "domain"), mode.domain);
        refuseUnless(kind == SwitchingKind::Periodic, fieldPath("mode", i, "duration"), mode.duration);
        refuseUnless(kind == SwitchingKind::Graph, fieldPath("mode", i, "longest"), mode.longest);
    }
    if (kind != SwitchingKind::Graph && !model.transitions.empty())
        failAt(fieldPath("transition", 0, ""), say("transitions need kind = \"graph\", not \"%1\"", kindName));
}

void lowerSwitching(const Model& model, FieldReader& reader, System& system) {
    system.automaton = SwitchingLowerer(model, reader, system).automaton();
}

} // namespace switchplane
