#include "model/parameter_values.h"

#include "algebra/calculus.h"
#include "base/collections.h"
#include "base/input_error.h"

#include <cmath>

namespace switchplane {

namespace {

/// Sign changes of a term in one name, found on a grid that spans many magnitudes.
std::vector<double> rootsOf(const Term& term, const std::string& name) {
    const auto valueAt = [&](double x) {
        try {
            return approximate(substitute(term, {{name, Rational(x)}}));
        } catch (const InputError&) {
            return std::nan("");
        }
    };
    const Term slope = derivative(term, name);
    if (namesIn(slope).empty())
        return {-valueAt(0) / approximate(slope)};
    std::vector<double> roots;
    for (const double side : {1.0, -1.0}) {
        for (int step = -120; step < 120; ++step) {
            double near = side * std::pow(2, step / 4.0);
            double far = side * std::pow(2, (step + 1) / 4.0);
            if (!(valueAt(near) * valueAt(far) <= 0))
                continue;
            for (int halving = 0; halving < 52; ++halving) {
                const double middle = (near + far) / 2;
                (valueAt(near) * valueAt(middle) <= 0 ? far : near) = middle;
            }
            roots.push_back(far);
        }
    }
    return roots;
}

bool search(std::vector<System::Parameter>& parameters, size_t index, Substitution values, int& triesLeft) {
    if (index == parameters.size())
        return true;
    System::Parameter& parameter = parameters[index];
    const Formula assumption = parameter.assumption.value_or(Formula(true));
    const auto works = [&](const Term& value) {
        try {
            values.insert_or_assign(parameter.name, substitute(value, values));
            return holdsApproximately(substitute(assumption, values)) &&
                   search(parameters, index + 1, values, triesLeft);
        } catch (const InputError&) {
            return false;
        }
    };
    if (parameter.value)
        return works(*parameter.value);
    for (const Rational& candidate : candidatesFor(parameter.name, substitute(assumption, values))) {
        if (--triesLeft > 0 && works(candidate)) {
            parameter.value = candidate;
            return true;
        }
    }
    return false;
}

} // namespace

std::vector<Rational> candidatesFor(const std::string& name, const Formula& assumption) {
    std::vector<double> roots;
    for (const Formula& comparison : comparisonsIn(assumption))
        if (namesIn(comparison) == Names{name})
            append(roots, rootsOf(comparison.difference(), name));
    std::erase_if(roots, [](double root) { return !(std::abs(root) < 1e300); });
    std::ranges::sort(roots);
    std::vector<Rational> candidates{1};
    for (size_t i = 0; i + 1 < roots.size(); ++i)
        intern(candidates, simplestNear((roots[i] + roots[i + 1]) / 2, (roots[i + 1] - roots[i]) / 4));
    if (!roots.empty()) {
        intern(candidates, Rational(std::ceil(roots.back() + std::abs(roots.back()) / 4 + 0.5)));
        intern(candidates, Rational(std::floor(roots.front() - std::abs(roots.front()) / 4 - 0.5)));
    }
    for (const double root : roots)
        intern(candidates, simplestNear(root, 1e-14 * std::abs(root)));
    for (const double typical : {0.0, -1.0, 0.5, 2.0, 10.0, 0.125, -10.0, 1000.0})
        intern(candidates, Rational(typical));
    return candidates;
}

bool holdsApproximately(const Formula& constant) {
    return mapComparisons(constant, [](const Formula& comparison) {
               const double left = approximate(comparison.left());
               const double right = approximate(comparison.right());
               const bool isTie = std::abs(left - right) <= 1e-14 * std::abs(left);
               return Formula(overlap(comparison.signs(), isTie ? Signs::Zero : signOf(left - right)));
           }) == Formula(true);
}

void chooseMissingValues(std::vector<System::Parameter>& parameters) {
    int triesLeft = 2000;
    if (std::ranges::any_of(parameters, [](const System::Parameter& parameter) { return !parameter.value; }))
        search(parameters, 0, {}, triesLeft);
}

} // namespace switchplane
