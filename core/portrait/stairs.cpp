#include "portrait/stairs.h"

#include "base/collections.h"
#include "portrait/quadtree.h"

namespace switchplane {

Stairs::Stairs(const std::vector<Term>& terms, const std::vector<std::string>& names) {
    std::vector<Term> arguments;
    for (const Term& term : terms) {
        forEachSubterm(term, [&](const Term& part) {
            if (part.isCallOf(Function::Floor))
                intern(arguments, part.operand());
        });
    }
    arguments_ = mapped(arguments, [&](const Term& argument) { return Tape({argument}, names); });
}

bool Stairs::areTooDense(const Plane& plane) const {
    constexpr double pixelsBetweenSamples = 50;
    // The diagonal of a leaf must not span two steps.
    constexpr double leastPixelsApart = 1.5 * Square::leaf;
    return std::ranges::any_of(arguments_, [&](const Tape& argument) {
        return std::ranges::any_of(lattice(plane, pixelsBetweenSamples), [&](Xy pixel) {
            return plane.slopeOf(argument.jacobian(plane.stateAt(pixel))).length() * leastPixelsApart > 1;
        });
    });
}

bool Stairs::areCrowdedIn(const std::vector<Interval>& box) const {
    return std::ranges::any_of(arguments_, [&](const Tape& argument) { return argument.value(box).width() > 1; });
}

} // namespace switchplane
