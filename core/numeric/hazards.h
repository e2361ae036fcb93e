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
        /// It counts only where none of these is negative.
        Tape guards;
    };

    Hazards() = default;
    Hazards(const std::vector<Term>& terms, const std::vector<std::string>& inputs);

    [[nodiscard]] const std::vector<Part>& roots() const { return roots_; }
    [[nodiscard]] const std::vector<Part>& poles() const { return poles_; }
    /// Odd roots have a value everywhere, but like other roots they bring a run to rest in finite time.
    [[nodiscard]] const std::vector<Part>& cusps() const { return cusps_; }
    [[nodiscard]] bool hasPoles() const { return !poles_.empty(); }
    /// A division, logarithm or tangent that has no value somewhere in the box.
    [[nodiscard]] std::optional<Term> poleIn(const std::vector<Interval>& box) const;

private:
    void collect(const Term& term, const std::vector<Term>& guards, const std::vector<std::string>& inputs);

    std::vector<Part> roots_;
    std::vector<Part> poles_;
    std::vector<Part> cusps_;
};

} // namespace switchplane
