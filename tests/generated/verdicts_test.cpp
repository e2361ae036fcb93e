// Models whose verdicts are known from the way in which they are made.
#include "algebra/calculus.h"
#include "base/collections.h"
#include "base/text.h"
#include "language/equations.h"
#include "language/parser.h"
#include "language/printer.h"
#include "model/model_scope.h"
#include "stability/stability.h"
#include "support/generating.h"
#include "support/models.h"

#include <fmt/format.h>

namespace switchplane {

namespace {

using Texts = std::vector<std::string>;

Verdict verdictOn(const Model& model, CheckId id) {
    return runCheck(withFixedValues(resolve(model)), id, {Deadline(10)}).verdict;
}

int smallNumber(Dice& dice) {
    return oneOf<int>(dice, {-3, -2, -1, 1, 2, 3});
}

Term randomPolynomial(Dice& dice, const Texts& names, size_t terms, size_t degree) {
    Term sum;
    for (size_t i = 0; i < terms; ++i) {
        Term product = smallNumber(dice);
        for (size_t factors = 1 + dice.below(degree); factors > 0; --factors)
            product = product * Term::named(oneOf(dice, names));
        sum = sum + product;
    }
    return sum;
}

/// The states of `gap` are in no domain.
Model modelWithGap(const Texts& variables, const Texts& gap) {
    Model model;
    model.variables = variables;
    const auto still = mapped(variables, [](const std::string& name) { return name + "' = 0"; });
    model.modes = {{"A", joined(still, ", "), "!(" + joined(gap, " & ") + ")"}};
    return model;
}

TEST(Generated, AGapOnWhichZ3ErrsIsFoundInAnySpelling) {
    forEachSeed(12, [](Dice& dice) {
        // a = sqrt(2), b = 5/4, c = 1, x = 9/16 meets all of these.
        const Texts gap{oneOf<std::string>(dice, {"x != 1 - c^2", "c^2 + x != 1"}),
                        oneOf<std::string>(dice, {"b^2 - 1 = x", "b^2 = x + 1"}),
                        "a^2 = 2",
                        "x > 0",
                        "c > 0",
                        "a >= b",
                        "x < 1",
                        fmt::format("a^2 < {}", 3 + dice.below(20))};
        const Model model = modelWithGap(shuffled<std::string>(dice, {"a", "b", "c", "x"}), shuffled(dice, gap));
        EXPECT_EQ(verdictOn(model, {CheckId::Kind::Coverage}), Verdict::Refuted) << writeModel(model);
    });
}

TEST(Generated, APlantedGapIsNeverProvedAbsent) {
    int found = 0;
    forEachSeed(40, [&](Dice& dice) {
        // The gap holds a point where a is the root of `square`, and the rest are rational.
        const Texts names{"a", "b", "c", "x"};
        const int square = oneOf<int>(dice, {2, 3, 5});
        Substitution point{{"a", Term::call(Function::Sqrt, {square})}};
        for (const char* name : {"b", "c", "x"})
            point.emplace(name, fraction(smallNumber(dice), oneOf<long>(dice, {1, 2, 4})));
        Texts gap{fmt::format("a^2 = {}", square)};
        for (size_t i = 3 + dice.below(5); i > 0; --i) {
            const bool isEquation = dice.below(4) == 0;
            const Term term = randomPolynomial(dice, isEquation ? Texts{"b", "c", "x"} : names, 1 + dice.below(3), 2);
            const Term value = substitute(term, point);
            const double below = std::ceil(approximate(value) - 0.01) - 1;
            gap.push_back(isEquation
                              ? toString(term) + oneOf<std::string>(dice, {" = ", " = ", " <= "}) + toString(value)
                          : dice.below(2) == 0
                              ? fmt::format("{} {} {}", toString(term), oneOf<std::string>(dice, {">", "!="}), below)
                              : fmt::format("{} < {}", toString(term), below + 2));
        }
        const Model model = modelWithGap(shuffled(dice, names), shuffled(dice, gap));
        const Verdict verdict = verdictOn(model, {CheckId::Kind::Coverage});
        EXPECT_NE(verdict, Verdict::Proved) << writeModel(model);
        found += verdict == Verdict::Refuted ? 1 : 0;
    });
    EXPECT_GT(found, 30);
}

/// Circles the level curves of `energy`, and descends it at `descent` times its gradient.
std::string descendingField(Dice& dice, const Term& energy, const Term& descent) {
    const Term turning = randomPolynomial(dice, {"x", "y"}, 1, 1) + smallNumber(dice);
    const Term alongX = derivative(energy, "x");
    const Term alongY = derivative(energy, "y");
    return equationsText({"x", "y"}, {turning * alongY - descent * alongX, -turning * alongX - descent * alongY});
}

TEST(Generated, APlantedInvariantIsKeptAndAPlantedLeakIsNot) {
    int decided = 0;
    forEachSeed(12, [&](Dice& dice) {
        // The boundary passes through the origin, where the gradient is not zero.
        const Term energy = Term::named("x") * 7 + randomPolynomial(dice, {"x", "y"}, 2, 3);
        const Term square = Term::power(randomPolynomial(dice, {"x", "y"}, 1, 1), 2);
        const std::string cut = toString(randomPolynomial(dice, {"x", "y"}, 2, 2));
        Model model = planarModel({{descendingField(dice, energy, square), cut + " >= 0"},
                                   {descendingField(dice, energy, static_cast<int>(dice.below(2))), cut + " <= 0"}});
        model.invariants = {{"set", toString(energy) + oneOf<std::string>(dice, {" <= 0", " < 0"})}};
        const Verdict kept = verdictOn(model, {CheckId::Kind::Invariant});
        EXPECT_NE(kept, Verdict::Refuted) << writeModel(model);
        const Term leak = square - fraction(1, oneOf<long>(dice, {1, 1000, 1'000'000'000}));
        model.modes.push_back({"Leak", descendingField(dice, energy, leak), "x^2 + y^2 <= 1/100"});
        const Verdict leaking = verdictOn(model, {CheckId::Kind::Invariant});
        EXPECT_NE(leaking, Verdict::Proved) << writeModel(model);
        decided += kept == Verdict::Proved && leaking == Verdict::Refuted ? 1 : 0;
    });
    EXPECT_GT(decided, 3);
}

Model randomSwitchedModel(Dice& dice) {
    const auto term = [&](size_t degree) {
        return toString(randomPolynomial(dice, {"x", "y"}, 1 + dice.below(2), degree) +
                        static_cast<int>(dice.below(2)));
    };
    const auto relation = [&] { return oneOf<std::string>(dice, {" <= 0", " <= 0", " < 0", " >= 0"}); };
    const auto rate = [&] {
        return term(1) + oneOf<std::string>(dice, {"", "", " + sign(x - y)", " - abs(2*y - 2*x)"});
    };
    const auto ode = [&] { return fmt::format("x' = {}, y' = {}", rate(), rate()); };
    const std::string cut = term(2);
    Model model = planarModel({{ode(), cut + relation()}, {ode(), "-(" + cut + ")" + relation()}});
    model.invariants = {
        {"set", term(2) + relation() + oneOf<std::string>(dice, {" & ", " | "}) + term(1) + relation()}};
    return model;
}

/// The same system in the coordinates p = x/stretch and q = y - shift, at another speed, and written in another way.
Model respelled(Dice& dice, const Model& model) {
    const auto stretch = oneOf<Rational>(dice, {-1, 1000, fraction(1, 1'000'000), fraction(-7, 3)});
    const auto speed = oneOf<Rational>(dice, {1, 1'000'000, fraction(1, 1000)});
    const Substitution old{{"x", stretch * Term::named("p")}, {"y", Term::named("q") + smallNumber(dice)}};
    const auto rewritten = [&](const std::string& text) {
        return toString(mapComparisons(substitute(parseFormula(text), old), [&](const Formula& comparison) {
            const Term difference = comparison.difference();
            return oneOf<Formula>(dice, {Formula::compare(-3 * difference, mirrored(comparison.signs())),
                                         !Formula::compare(difference + 1, ~comparison.signs(), 1),
                                         Formula::compare(Term::power(difference, 3), comparison.signs())});
        }));
    };
    Model other = model;
    other.variables = shuffled<std::string>(dice, {"p", "q"});
    for (Model::Mode& mode : other.modes) {
        const auto rates = mapped(parseEquations(mode.ode, scopeOf(model)).rates,
                                  [&](const Term& rate) { return speed * substitute(rate, old); });
        mode.ode = equationsText({"q", "p"}, {rates[1], rates[0] / stretch});
        mode.domain = rewritten(mode.domain);
    }
    other.modes = shuffled(dice, other.modes);
    other.invariants[0].formula = rewritten(model.invariants[0].formula);
    return other;
}

/// For each kind of check, the worst verdict.
std::map<CheckId::Kind, Verdict> verdictsByKind(const Model& model) {
    std::map<CheckId::Kind, Verdict> verdicts;
    for (const CheckId id : checksOf(resolve(model)))
        if (const auto known = verdicts.find(id.kind); known == verdicts.end() || known->second == Verdict::Proved)
            verdicts[id.kind] = verdictOn(model, id);
    return verdicts;
}

TEST(Generated, SpellingScaleAndOrderChangeNoVerdict) {
    int compared = 0;
    forEachSeed(30, [&](Dice& dice) {
        const Model model = randomSwitchedModel(dice);
        const Model other = respelled(dice, model);
        const auto others = verdictsByKind(other);
        for (const auto& [kind, verdict] : verdictsByKind(model)) {
            if (verdict == Verdict::Unknown || others.at(kind) == Verdict::Unknown)
                continue;
            ++compared;
            EXPECT_EQ(verdict, others.at(kind)) << writeModel(model) << writeModel(other);
        }
    });
    EXPECT_GT(compared, 100);
}

TEST(Generated, StabilityFollowsThePlantedFunction) {
    int decided = 0;
    forEachSeed(6, [&](Dice& dice) {
        const Term energy = Term::power(Term::named("x") + smallNumber(dice) * Term::named("y"), 2) +
                            Term::power(smallNumber(dice) * Term::named("y"), 2);
        const bool falls = dice.below(2) == 0;
        const auto ode = [&] {
            return descendingField(dice, energy, fraction(falls ? 1 : -1, oneOf<long>(dice, {1, 10, 100})));
        };
        Model model = planarModel({{ode(), ""}, {ode(), ""}});
        model.switching.kind = SwitchingKind::Arbitrary;
        const Stability verdict =
            analyseStability(
                resolve(model), {Deadline(5)}, [](const Message&) {}, [](const StabilityResult&) {})
                .verdict;
        decided += verdict != Stability::Unknown ? 1 : 0;
        EXPECT_TRUE(verdict == Stability::Unknown || (verdict == Stability::Unstable) != falls) << writeModel(model);
    });
    EXPECT_GT(decided, 3);
}

} // namespace

} // namespace switchplane
