#include "decide/other_solvers.h"

#include "algebra/polynomial.h"
#include "base/collections.h"
#include "base/text.h"
#include "decide/smtlib.h"
#include "platform/child_program.h"

#include <fmt/format.h>

namespace switchplane {

namespace {

/// Brown's heuristic: the variable of the lowest degree, in the fewest terms, is projected first, and so listed last.
std::vector<std::string> inProjectionOrder(const Formula& query) {
    const Names names = namesIn(query);
    const Ring ring({names.begin(), names.end()});
    std::map<std::string, std::tuple<unsigned long, unsigned long, size_t>> weights;
    for (const Formula& comparison : comparisonsIn(query)) {
        for (const Monomial& monomial : toPolynomial(comparison.difference(), ring).value().monomials()) {
            for (size_t i = 0; i < ring.size(); ++i) {
                if (monomial.exponents[i] == 0)
                    continue;
                auto& [degree, totalDegree, count] = weights[ring.names()[i]];
                degree = std::max(degree, monomial.exponents[i]);
                totalDegree = std::max(totalDegree, degreeOf(monomial.exponents));
                ++count;
            }
        }
    }
    std::vector<std::string> order = ring.names();
    std::ranges::stable_sort(order, std::greater(), [&](const std::string& name) { return weights[name]; });
    return order;
}

std::string qepcadPolynomial(const Polynomial& polynomial) {
    std::string text = polynomial.isZero() ? "0" : "";
    for (const auto& [coefficient, exponents] : polynomial.primitive().monomials()) {
        text += (coefficient < 0 ? " - " : text.empty() ? "" : " + ") + Rational(abs(coefficient)).get_str();
        for (size_t i = 0; i < exponents.size(); ++i)
            if (exponents[i] > 0)
                text += fmt::format(" x{}^{}", i, exponents[i]);
    }
    return text;
}

std::string qepcadFormula(const Formula& formula, const Ring& ring) {
    if (formula.kind() == Formula::Kind::Comparison) {
        constexpr std::array relations{"", "<", "=", "<=", ">", "/=", ">=", ""};
        return fmt::format("{} {} 0", qepcadPolynomial(toPolynomial(formula.difference(), ring).value()),
                           relations.at(static_cast<size_t>(formula.signs())));
    }
    const auto parts = mapped(formula.parts(), [&](const Formula& part) { return qepcadFormula(part, ring); });
    return "[" + joined(parts, formula.kind() == Formula::Kind::And ? " /\\ " : " \\/ ") + "]";
}

} // namespace

Opinion askCvc5(const Formula& query, const Deadline& deadline) {
    // Starting it takes longer than most queries, so it stays until one outlasts its time. The start is not counted.
    constexpr double startSeconds = 2;
    thread_local std::optional<ChildProgram> cvc5;
    const auto answerTo = [&](const std::string& script, double seconds) {
        auto output = cvc5->exchange(script + "(echo \"done\")\n", "\"done\"\n", Deadline(seconds));
        if (!output)
            cvc5.reset();
        return output;
    };
    const double seconds = deadline.remaining();
    if (!cvc5) {
        cvc5.emplace(std::vector<std::string>{"cvc5", "--lang=smt2", "--nl-ext-tplanes"});
        if (!answerTo("", startSeconds))
            return Opinion::None;
    }
    const auto output = answerTo(smtLibQuestion(query).value() + "(reset)\n", seconds);
    return output == "unsat\n" ? Opinion::Unsatisfiable : output == "sat\n" ? Opinion::Satisfiable : Opinion::None;
}

Opinion askQepcad(const Formula& query, const Deadline& deadline) {
    const Ring ring(inProjectionOrder(query));
    std::vector<std::string> names;
    std::string quantifiers;
    for (size_t i = 0; i < ring.size(); ++i) {
        names.push_back(fmt::format("x{}", i));
        quantifiers += "(E " + names.back() + ")";
    }
    // It takes all its memory at the start, which costs time in proportion.
    const long cells = deadline.remaining() < 1 ? 2'000'000 : 20'000'000;
    ChildProgram qepcad({"qepcad", "-noecho", fmt::format("+N{}", cells)});
    const auto output = qepcad.exchange(
        fmt::format("[query]\n({})\n0\n{}[{}].\nfinish\n", joined(names, ","), quantifiers, qepcadFormula(query, ring)),
        "=====================  The End", deadline);
    // It warns where its projection may not be valid.
    const auto says = [&](const char* words) { return output->find(words) != std::string::npos; };
    if (!output || says("WARNING") || says("Warning") || says("Error") || says("Failure"))
        return Opinion::None;
    return says("formula:\n\nFALSE\n")  ? Opinion::Unsatisfiable
           : says("formula:\n\nTRUE\n") ? Opinion::Satisfiable
                                        : Opinion::None;
}

} // namespace switchplane
