#include "numeric/hazards.h"

#include "numeric/tame.h"

namespace switchplane {

Hazards::Hazards(const std::vector<Term>& terms, const std::vector<std::string>& inputs) {
    const auto collect = [&](const Term& part) {
        const auto note = [&](std::vector<Part>& known, const Term& argument) {
            if (std::ranges::find(known, part, &Part::term) == known.end())
                known.push_back({part, Tape({withClampedRoots(argument)}, inputs)});
        };
        if (isRoot(part) && mayBeNegative(part.operand()))
            note(roots_, part.operand());
        else if (part.kind() == Term::Kind::Reciprocal || part.isCallOf(Function::Log))
            note(poles_, part.operand());
        else if (part.isCallOf(Function::Tan))
            note(poles_, Term::call(Function::Cos, {part.operand()}));
    };
    for (const Term& term : terms)
        forEachSubterm(term, collect);
}

std::optional<Term> Hazards::poleIn(const std::vector<Interval>& box) const {
    for (const Part& pole : poles_) {
        const Interval range = pole.argument.value(box);
        if (range.low <= 0 && (range.high >= 0 || pole.term.isCallOf(Function::Log)))
            return pole.term;
    }
    return std::nullopt;
}

} // namespace switchplane
