// From one set of values that meets the assumptions, each input in turn is pushed up or down as far as it can go.
#include "model/input_values.h"

#include "algebra/calculus.h"
#include "base/collections.h"
#include "base/input_error.h"
#include "model/parameter_values.h"

namespace switchplane {

namespace {

bool holdsExactly(const Formula& assumption, const Substitution& values) {
    try {
        return withoutNegation(substitute(assumption, values)).isTrue();
    } catch (const InputError&) {
        return false;
    }
}

void push(const std::string& name, int sense, const Formula& assumption, Substitution& values) {
    Substitution others = values;
    others.erase(name);
    std::vector<Rational> candidates{values.at(name).number()};
    for (const Rational& value : candidatesFor(name, substitute(assumption, others))) {
        // A bound may be strict, or irrational.
        const Rational inward = Rational(abs(value) + fraction(1, 1000)) / 1000;
        append(candidates, {value, simplestNear(toDouble(value - sense * inward), toDouble(inward) / 2)});
    }
    std::ranges::sort(candidates, [&](const Rational& a, const Rational& b) { return sense * a > sense * b; });
    for (const Rational& candidate : candidates) {
        values.insert_or_assign(name, candidate);
        if (holdsExactly(assumption, values))
            return;
    }
}

} // namespace

std::vector<Substitution> extremeInputs(const System& system) {
    // Corners double with each input, so those after the first few repeat their pattern.
    constexpr size_t mostApart = 4;
    const Formula assumption = system.inputAssumptions();
    auto inputs = mapped(system.inputs, [](const System::Input& input) {
        return System::Parameter{input.name, std::nullopt, Formula(true)};
    });
    if (inputs.empty())
        return {{}};
    for (const System::Input& input : system.inputs) {
        // An assumption is tested once the last input that it names has a value.
        const Names names = namesIn(input.assumption);
        const auto last =
            std::find_if(inputs.rbegin(), inputs.rend(), [&](const auto& each) { return names.contains(each.name); });
        if (last != inputs.rend())
            last->assumption = *last->assumption & input.assumption;
    }
    chooseMissingValues(inputs);
    Substitution inside;
    for (const System::Parameter& input : inputs)
        inside.emplace(input.name, input.value.value_or(0));
    std::vector<Substitution> extremes;
    const size_t count = inputs.size();
    for (size_t senses = 0; senses < size_t{1} << std::min(count, mostApart) && holdsExactly(assumption, inside);
         ++senses) {
        for (size_t first = 0; first < std::min(count, mostApart); ++first) {
            Substitution values = inside;
            for (size_t turn = 0; turn < count; ++turn) {
                const size_t i = (first + turn) % count;
                push(inputs[i].name, ((senses >> (i % mostApart)) & 1U) == 0 ? 1 : -1, assumption, values);
            }
            intern(extremes, values);
        }
    }
    return extremes;
}

System withConstantInputs(System system, const Substitution& values) {
    system.inputs.clear();
    return mapTerms(std::move(system), [&](const Term& term) { return substitute(term, values); });
}

} // namespace switchplane
