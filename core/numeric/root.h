#pragma once

#include <boost/math/tools/toms748_solve.hpp>

#include <cmath>

namespace switchplane {

/// A root of `function` between two places at which its values differ in sign, to the last digits.
template <class Function>
double rootBetween(Function function, double low, double high, double valueAtLow, double valueAtHigh) {
    // Where there is no value, the search takes the far side's, and so finds the edge.
    const auto finite = [&](double value) {
        return std::isfinite(value) ? value : std::copysign(1.0, std::isnan(value) ? -valueAtLow : value);
    };
    if (finite(valueAtLow) * finite(valueAtHigh) > 0)
        return high;
    std::uintmax_t iterations = 200;
    const auto [from, to] = boost::math::tools::toms748_solve(
        [&](double x) { return finite(function(x)); }, low, high, finite(valueAtLow), finite(valueAtHigh),
        boost::math::tools::eps_tolerance<double>(), iterations,
        boost::math::policies::make_policy(boost::math::policies::domain_error<boost::math::policies::ignore_error>()));
    return std::isnan(from + to) ? high : (from + to) / 2;
}

} // namespace switchplane
