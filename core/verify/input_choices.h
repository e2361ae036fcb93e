#pragma once

#include "model/system.h"
#include "numeric/condition.h"

namespace switchplane {

/// To about that many decimal digits of `size`, so that it is short when written.
double roundedFor(double value, double size, int digits);

/// Values of all inputs together that seem to meet their assumptions. Whether they do is left to the enclosure.
class InputChoices {
public:
    /// The system has no parameters, and `start` is a state whose inputs meet the assumptions.
    InputChoices(const System& system, const Vector& start);

    [[nodiscard]] bool dependOnState() const { return dependOnState_; }
    /// The choices, if they do not depend on the state.
    [[nodiscard]] const std::vector<Vector>& steady() const { return steady_; }
    /// The furthest of them. Where they depend on the state, these are directions in which to push the inputs.
    [[nodiscard]] const std::vector<Vector>& corners() const { return corners_; }
    [[nodiscard]] const Vector& centre() const { return centre_; }
    /// Those that can be held on the way between two states. It starts from those of the last call.
    std::vector<Vector> between(const Vector& from, const Vector& to);
    /// The choice with the highest score, or a mixture of choices that is better still.
    [[nodiscard]] Vector best(const std::vector<Vector>& choices,
                              const std::function<double(const Vector&)>& score) const;

    [[nodiscard]] Rational exactly(double value) const;
    [[nodiscard]] Vector inputsOf(const Vector& state) const;
    [[nodiscard]] Vector withInputs(Vector state, const Vector& inputs) const;

private:
    [[nodiscard]] bool allows(const Vector& inputs) const;
    [[nodiscard]] double reachAlong(const Vector& direction) const;
    [[nodiscard]] std::vector<Vector> aroundCentre(double share);

    size_t first_;
    size_t count_;
    Condition assumption_;
    bool dependOnState_ = false;
    /// Terms of the state at whose zeros an assumption tends to be tightest.
    Tape landmarks_;
    /// Where the assumptions must hold.
    mutable std::vector<Vector> states_;
    Vector centre_;
    std::vector<Vector> steady_;
    std::vector<Vector> corners_;
    std::map<double, Rational> exact_;
};

} // namespace switchplane
