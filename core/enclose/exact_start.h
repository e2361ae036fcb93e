#pragma once

#include "decide/ball.h"
#include "decide/point.h"
#include "model/system.h"

namespace switchplane {

/// A state and parameter values, known exactly: rational, or roots.
class ExactStart {
public:
    /// The ring's first `count` names are the state and the parameters.
    ExactStart(PointPointer point, Ring ring, size_t count);

    [[nodiscard]] const std::vector<Coordinate>& coordinates() const { return coordinates_; }
    /// The values that are rational.
    [[nodiscard]] const Substitution& rationals() const { return rationals_; }
    /// Not finite if the value cannot be bracketed.
    [[nodiscard]] Ball valueOf(const std::string& name) const;
    [[nodiscard]] bool isZero(const Term& term) const;

private:
    PointPointer point_;
    Ring ring_;
    std::vector<Coordinate> coordinates_;
    Substitution rationals_;
};

} // namespace switchplane
