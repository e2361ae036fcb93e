#include "formats/kyx_kind.h"

#include "base/collections.h"
#include "base/input_error.h"
#include "language/printer.h"
#include "model/hybrid_program.h"
#include "model/resolve.h"

namespace switchplane {

namespace {

/// Comparing choices takes time with the square of the modes, so larger systems must be spelt the same.
constexpr size_t mostModesToCompare = 64;

/// Equal for two loops that make the same choices.
std::set<std::string> choicesOf(const System& system, const LoopShape& shape) {
    std::set<std::string> lines;
    const auto add = [&](const std::string& label, const ProgramPath& path) {
        std::string line = label + ";";
        for (const auto& [name, value] : path.assigned)
            line += name + ":=" + toString(value) + ";";
        lines.insert(line + toString(withoutNegation(path.condition)));
    };
    for (const ProgramPath& path : pathsThrough(shape.init))
        add("init", path);
    for (const ProgramPath& path : pathsThrough(Program::sequence({shape.init, shape.controller})))
        add("first", path);
    for (size_t mode = 0; mode < system.modes.size(); ++mode) {
        const Substitution before{{system.flag, modeNumber(mode)}};
        // After the first round, to change nothing is the same as not to have stopped.
        for (const ProgramPath& path : pathsThrough(shape.controller, before))
            if (path.assigned != before)
                add(std::to_string(mode), path);
    }
    return lines;
}

bool haveSameLoop(const System& one, const System& other) {
    const LoopShape a = loopShape(one);
    const LoopShape b = loopShape(other);
    if (a.domains != b.domains)
        return false;
    if (toString(a.init) == toString(b.init) && toString(a.controller) == toString(b.controller))
        return true;
    return one.modes.size() <= mostModesToCompare && choicesOf(one, a) == choicesOf(other, b);
}

std::string boundIn(const Formula& formula) {
    return formula.kind() == Formula::Kind::Comparison ? toString(formula.right()) : "";
}

} // namespace

Model withSimplestKind(const Model& model, const System& system) {
    const std::optional<Controller>& controller = system.automaton.controller;
    if (!controller)
        return model;
    Model simple = model;
    simple.switching.init = simple.switching.controller = "";
    const bool hasDomain = !model.modes[0].domain.empty();
    simple.switching.kind = hasDomain ? SwitchingKind::Periodic : SwitchingKind::Slow;
    simple.switching.dwell = hasDomain ? "" : boundIn(controller->step.formula);
    for (size_t mode = 0; mode < simple.modes.size(); ++mode) {
        simple.modes[mode].domain = "";
        simple.modes[mode].duration = boundIn(system.modes[mode].domain);
    }
    try {
        return haveSameLoop(resolve(simple), system) ? simple : model;
    } catch (const InputError&) {
        return model;
    }
}

} // namespace switchplane
