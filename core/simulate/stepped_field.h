#pragma once

#include "numeric/condition.h"
#include "numeric/hazards.h"

namespace switchplane {

/// The rates of a flow as an integrator needs them: with a value wherever the terms have one or tend to one, whatever
/// becomes of their parts in floating point, and with roots continued as 0 so that a step may reach past their edge.
class SteppedField {
public:
    SteppedField() = default;
    /// `plain` is the same rates, compiled as they are.
    SteppedField(const std::vector<Term>& rates, const std::vector<std::string>& inputs, const Tape& plain);

    /// Fast, but without the care of `evaluate`.
    [[nodiscard]] const Tape& tape() const { return tape_; }
    /// A polynomial of low degree, which can hide nothing from an estimate of a step's error.
    [[nodiscard]] bool isPlain() const { return isPlain_; }
    [[nodiscard]] const Hazards& hazards() const { return hazards_; }
    /// Where all roots have a value.
    [[nodiscard]] const Condition& rootDomain() const { return rootDomain_; }
    /// Whether each of the two has a say in the other's rate, directly or through other variables.
    [[nodiscard]] bool driveEachOther(size_t a, size_t b) const { return dependsOn_[a][b] && dependsOn_[b][a]; }
    /// Only then can the flow damp or magnify an error of the variable.
    [[nodiscard]] bool feedsBack(size_t variable) const { return dependsOn_[variable][variable]; }

    void evaluate(const double* state, double* rates) const;
    [[nodiscard]] Vector values(const Vector& state) const;
    /// How the rates change along `direction`. A difference quotient where they have no derivative.
    void slopeAlong(const Vector& state, const Vector& direction, Vector& slope) const;
    /// Row after row.
    [[nodiscard]] Vector jacobian(const Vector& state) const;

private:
    /// Which rates hold a fraction whose parts have cancelled, so that what is left of them is mostly rounding.
    void forEachCancelled(const double* state, double* rates, const std::function<void(size_t)>& visit) const;

    std::vector<Term> rates_;
    std::vector<std::string> inputs_;
    Tape tape_;
    /// The rates, and then each sum that may cancel in a fraction, followed by one of its addends.
    Tape tapeWithSums_;
    std::vector<size_t> rateOfSum_;
    std::vector<std::vector<bool>> dependsOn_;
    Hazards hazards_;
    Condition rootDomain_;
    bool isPlain_ = true;
};

} // namespace switchplane
