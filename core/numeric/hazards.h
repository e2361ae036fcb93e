#pragma once

#include "numeric/tape.h"

namespace switchplane {

/// The parts of some terms that do not have a value everywhere, innermost first.
class Hazards {
public:
    /// Has no value where `argument` is zero, or for a root where it is negative.
    struct Part {
        Term term;
        Tape argument;
    };

    Hazards() = default;
    Hazards(const std::vector<Term>& terms, const std::vector<std::string>& inputs);

    [[nodiscard]] const std::vector<Part>& roots() const { return roots_; }
    [[nodiscard]] bool hasPoles() const { return !poles_.empty(); }
    /// A division, logarithm or tangent that has no value somewhere in the box.
    [[nodiscard]] std::optional<Term> poleIn(const std::vector<Interval>& box) const;

private:
    std::vector<Part> roots_;
    std::vector<Part> poles_;
};

} // namespace switchplane
