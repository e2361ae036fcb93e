#pragma once

#include "algebra/polynomial.h"
#include "algebra/signs.h"

#include <memory>

namespace switchplane {

struct Coordinate {
    std::string name;
    double value = 0;
    /// A rational, or a root of a stated function.
    std::string exact;
};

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
