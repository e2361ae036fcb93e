#pragma once

#include "algebra/polynomial.h"
#include "algebra/signs.h"

#include <memory>

namespace switchplane {

struct Coordinate {
    std::string name;
    /// The nearest double, which is zero or infinite for a number beyond their range.
    double value = 0;
    /// A rational, or a root of a stated function.
    std::string exact;
    /// Six digits and an exponent of any size, if `value` cannot stand for the number.
    std::string beyondDoubles;
};

Coordinate rationalCoordinate(const std::string& name, const Rational& value);
Coordinate rootCoordinate(const std::string& name, const Rational& near, const Term& function);

/// One exactly known value for each variable of a ring.
class Point {
public:
    virtual ~Point() = default;
    /// Includes the true sign, and is that alone unless it cannot be told.
    [[nodiscard]] virtual Signs signsOf(const Polynomial& polynomial) const = 0;
    [[nodiscard]] virtual Coordinate coordinate(size_t variable) const = 0;
    [[nodiscard]] virtual std::optional<Rational> rational(size_t variable) const = 0;
};
using PointPointer = std::shared_ptr<const Point>;

} // namespace switchplane
