#include "verify/report.h"

#include "algebra/calculus.h"
#include "base/collections.h"
#include "base/text.h"
#include "language/printer.h"
#include "model/selectors.h"

namespace switchplane {

namespace {

constexpr size_t mostDetails = 12;

template <class Printable>
std::string abridged(const Printable& printable) {
    constexpr size_t longest = 1200;
    const std::u32string text = decodeUtf8(toString(printable));
    return encodeUtf8(text.size() > longest ? text.substr(0, longest) + U"…" : text);
}

void addDerivatives(Problem& problem, const System& system, std::vector<Message>& details) {
    for (const auto& [field, terms] : problem.derivativesTaken(mostDetails)) {
        const auto texts = mapped(terms, abridged<Term>);
        details.push_back(say("Lie derivatives of %1 along %2: %3", texts[0], system.modes[field].name,
                              joined({texts.begin() + 1, texts.end()}, ";  ")));
    }
}

} // namespace

std::vector<std::string> symbolsOf(const System& system) {
    std::vector<std::string> names = system.stateNames();
    append(names, mapped(system.parameters, &System::Parameter::name));
    return names;
}

std::vector<std::vector<Term>> fieldsOf(const System& system) {
    std::vector<std::vector<Term>> fields;
    fields.reserve(system.modes.size());
    for (size_t mode = 0; mode < system.modes.size(); ++mode)
        fields.push_back(system.stateRates(mode));
    return fields;
}

std::vector<Coordinate> assumedValues(const System& system) {
    const Substitution values = parameterValues(system);
    return mapped(system.parameters, [&](const System::Parameter& parameter) {
        return Coordinate{parameter.name, approximate(values.at(parameter.name)), toString(values.at(parameter.name))};
    });
}

CheckResult unknownBecause(const Message& reason) {
    return {Verdict::Unknown, reason};
}

CheckResult resultOf(const Decision& decision, const System& system) {
    CheckResult result{decision.verdict(), decision.reason};
    if (decision.proof)
        result.proofs = {*decision.proof};
    for (size_t i = 0; decision.witness && i < symbolsOf(system).size(); ++i)
        result.witness.push_back(decision.witness->coordinate(i));
    return result;
}

void restOn(CheckResult& result, const CheckResult& premise) {
    append(result.proofs, premise.proofs);
    append(result.details, premise.details);
}

Message describeState(const std::vector<Coordinate>& witness, const System& system) {
    std::vector<std::string> state;
    std::vector<std::string> others;
    for (const Coordinate& coordinate : witness) {
        if (isInternalName(coordinate.name))
            continue;
        constexpr size_t longestExact = 7;
        std::string value = coordinate.beyondDoubles.empty() ? shortNumber(coordinate.value) : coordinate.beyondDoubles;
        if (!coordinate.exact.empty() && coordinate.exact.size() <= longestExact)
            value = coordinate.exact;
        for (size_t mode = 0; coordinate.name == system.flag && mode < system.modes.size(); ++mode)
            if (coordinate.value == static_cast<double>(mode + 1))
                value = system.modes[mode].name;
        if (contains(system.variables, coordinate.name))
            state.push_back(value);
        else
            others.push_back(coordinate.name + " = " + value);
    }
    const std::string point =
        state.size() == 1 ? system.variables[0] + " = " + state[0] : "(" + joined(state, ", ") + ")";
    return others.empty() ? verbatim(point) : say("%1 with %2", point, joined(others, ", "));
}

Message listOfModes(const std::vector<size_t>& modes, const System& system) {
    auto names = mapped(modes, [&](size_t mode) { return system.modes[mode].name; });
    if (names.size() < 2)
        return verbatim(joined(names, ""));
    const std::string last = names.back();
    names.pop_back();
    return say("%1 and %2", joined(names, ", "), last);
}

CheckResult decideAndReport(Problem& problem, const std::vector<Violation>& violations, const System& system,
                            const Effort& effort, Decision& decision) {
    const size_t before = effort.queries != nullptr ? effort.queries->size() : 0;
    decision = decide(problem, violations, effort);
    CheckResult result = resultOf(decision, system);
    if (effort.queries == nullptr)
        return result;
    const std::vector<Query>& queries = *effort.queries;
    const size_t first = decision.verdict() == Verdict::Refuted ? queries.size() - 1 : before;
    for (size_t i = first; i < std::min(queries.size(), first + mostDetails); ++i)
        result.details.push_back(queries[i].isSatisfiable
                                     ? say("The witness satisfies: %1", abridged(queries[i].formula))
                                     : say("No state satisfies: %1", abridged(queries[i].formula)));
    if (queries.size() == before && decision.verdict() == Verdict::Proved)
        result.details.push_back(say("The condition for a failure simplifies to false, so the solver was not needed."));
    addDerivatives(problem, system, result.details);
    return result;
}

} // namespace switchplane
