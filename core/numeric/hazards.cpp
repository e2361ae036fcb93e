#include "numeric/hazards.h"

#include "numeric/tame.h"

namespace switchplane {

Hazards::Hazards(const std::vector<Term>& terms, const std::vector<std::string>& inputs) {
    for (const Term& term : terms)
        collect(term, {}, inputs);
}

void Hazards::collect(const Term& term, const std::vector<Term>& guards, const std::vector<std::string>& inputs) {
    if (term.isCallOf(Function::When)) {
        collect(term.operand(), guards, inputs);
        std::vector<Term> narrower = guards;
        narrower.push_back(term.operand());
        return collect(term.operand(1), narrower, inputs);
    }
    for (const Term& operand : term.operands())
        collect(operand, guards, inputs);
    const auto note = [&](std::vector<Part>& known, const Term& argument) {
        const auto covers = [&](const Part& part) { return part.term == term && part.guards.outputCount() == 0; };
        if (std::ranges::none_of(known, covers))
            known.push_back({term, Tape({withClampedRoots(argument)}, inputs), Tape(guards, inputs)});
    };
    if (isRoot(term) && mayBeNegative(term.operand())) {
        Term argument = term.operand();
        for (const Term& guard : guards)
            argument = Term::call(Function::When, {guard, argument}) + (1 - Term::call(Function::When, {guard, 1}));
        note(roots_, argument);
    } else if (term.isOddRoot() && term.operand(1).number() < 1) {
        note(cusps_, term.operand());
    } else if (term.kind() == Term::Kind::Reciprocal || term.isCallOf(Function::Log)) {
        note(poles_, term.operand());
    } else if (term.isCallOf(Function::Tan)) {
        note(poles_, Term::call(Function::Cos, {term.operand()}));
    }
}

std::optional<Term> Hazards::poleIn(const std::vector<Interval>& box) const {
    for (const Part& pole : poles_) {
        const Interval range = pole.argument.value(box);
        if (!(range.low <= 0 && (range.high >= 0 || pole.term.isCallOf(Function::Log))))
            continue;
        std::vector<Interval> guards(pole.guards.outputCount());
        pole.guards.evaluate(box.data(), guards.data());
        if (std::ranges::none_of(guards, [](Interval guard) { return guard.high < 0; }))
            return pole.term;
    }
    return std::nullopt;
}

} // namespace switchplane
