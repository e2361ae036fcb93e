#include "base/dice.h"
#include "base/input_error.h"
#include "language/parser.h"
#include "model/edits.h"
#include "numeric/condition.h"
#include "support/literal.h"
#include "support/models.h"
#include "verify/repair.h"

#include <fmt/format.h>
#include <gmock/gmock.h>

namespace switchplane {

namespace {

using Kind = CheckId::Kind;

CheckResult checked(const Model& model, Kind kind, size_t index = 0) {
    return runCheck(withFixedValues(resolve(model)), {kind, index}, {Deadline(20), windowOf(model)});
}

Verdict invariance(const std::string& ode, const std::string& set) {
    Model model = planarModel({{ode, ""}});
    model.invariants = {{"set", set}};
    return checked(model, Kind::Invariant).verdict;
}

TEST(Verify, ThePitfallsAreToldApart) {
    EXPECT_EQ(checked(exampleModel("sliding"), Kind::NoStuckStates).pitfall, Pitfall::SlidingSurface);
    EXPECT_EQ(checked(exampleModel("jump"), Kind::NoJumps, 1).pitfall, Pitfall::OpenBoundary);
    const CheckResult gap =
        checked(planarModel({{"x' = 1, y' = 0", "x <= 0.5"}, {"x' = 1, y' = 0", "x >= 1.5"}}), Kind::Coverage);
    EXPECT_EQ(gap.pitfall, Pitfall::Gap);
    EXPECT_NEAR(gap.witness.at(0).value, 1, 0.49);
}

TEST(Verify, AWitnessIsAtTheCurrentValuesIfItCanBe) {
    Model model = planarModel({{"x' = k - x, y' = 0", ""}});
    model.invariants = {{"set", "x <= 1"}};
    model.parameters = {{"k", "37/8", "", "", "k > 0"}};
    EXPECT_EQ(checked(model, Kind::Invariant).witness.back().value, 4.625);
    model.parameters[0].value = "1/2";
    EXPECT_GT(checked(model, Kind::Invariant).witness.back().value, 1);
}

TEST(Verify, TheDetailsDifferentiateTheTermAsItWasWritten) {
    Model model = planarModel({{"x' = 5, y' = 0", ""}});
    model.invariants = {{"set", "1 - x/2 >= 0"}};
    std::vector<Query> queries;
    const CheckResult result = runCheck(resolve(model), {Kind::Invariant}, {Deadline(20), {}, &queries});
    EXPECT_THAT(render(result.details.back()),
                testing::AnyOf(testing::EndsWith("A: -2.5"), testing::EndsWith("A: -5/2")));
}

TEST(Verify, SurfacesThatAreMultiplesAreSplitTogether) {
    const auto piecesOf = [](const std::string& rate) {
        Model model = planarModel({{"x' = " + rate + ", y' = 0", ""}});
        model.parameters = {{"k", "2"}};
        return resolve(model).modes.size();
    };
    EXPECT_EQ(piecesOf("sign(x - y) + sign(3*y - 3*x) + max(x, y) + sign(k*(y - x)/pi)"), 2);
    EXPECT_EQ(piecesOf("sign(sin(x + y) - 1/2) + sign(1 - 2*sin(y + x))"), 2);
    EXPECT_EQ(piecesOf("sign(x - y) + sign(x + y)"), 4);
    EXPECT_EQ(invariance("x' = sign(abs(y)), y' = 0", "x >= 0"), Verdict::Proved);
    EXPECT_EQ(invariance("x' = sign(y - y), y' = 0", "x = 0"), Verdict::Proved);
}

TEST(Verify, ClosingAddsOnlyLimitPoints) {
    const auto closedHolds = [](const std::string& domain, const Vector& point) {
        const Repair mended =
            repair(planarModel({{"x' = 1, y' = 1/3", domain}}), {.closeDomains = true}, {Deadline(20)});
        EXPECT_TRUE(mended.succeeded) << domain;
        return Condition(resolve(mended.model).modes[0].domain, {"x", "y"}).holdsAt(point);
    };
    EXPECT_TRUE(closedHolds("x^2*(x - 1) > 0", {1, 0}));
    EXPECT_FALSE(closedHolds("x^2*(x - 1) > 0", {0, 0}));
    EXPECT_FALSE(closedHolds("x^3 - x^2 - y^2 > 0", {0, 0}));
    EXPECT_FALSE(closedHolds("x > 1 | (y > 0 & 2*y < -y^2)", {0, 0}));
    EXPECT_TRUE(closedHolds("y > 2*x & y < 3*x", {1, 2}));
}

TEST(Verify, TheFirstDerivativeIsNotEnough) {
    EXPECT_EQ(invariance("x' = 1, y' = 0", "x^3 <= 0"), Verdict::Refuted);
    EXPECT_EQ(invariance("x' = 1, y' = x^6", "y <= 0 & x = 0"), Verdict::Refuted);
    EXPECT_EQ(invariance("x' = -y, y' = x", "x^2 + y^2 = 1"), Verdict::Proved);
}

TEST(Verify, DecimalsAreExact) {
    EXPECT_EQ(invariance("x' = 0.3 - 0.1 - 0.2, y' = 0", "x = 0"), Verdict::Proved);
    EXPECT_EQ(invariance("x' = 1e-300, y' = 0", "x <= 0"), Verdict::Refuted);
}

TEST(Verify, RationalAndTranscendentalFieldsAreSound) {
    EXPECT_EQ(invariance("x' = -x/(1 + y^2), y' = 1", "x <= 1"), Verdict::Proved);
    EXPECT_EQ(invariance("x' = sin(y) - x, y' = 1", "x <= 1"), Verdict::Proved);
    EXPECT_EQ(invariance("x' = sin(y) - x, y' = 1", "x <= 0.99"), Verdict::Refuted);
    EXPECT_NE(invariance("x' = sqrt(x), y' = 0", "x <= 0"), Verdict::Proved);
}

TEST(Verify, AssumptionsThatNothingSatisfiesAreAnError) {
    Model model = exampleModel("hysteresis");
    model.parameters[0] = {.name = "eps", .assume = "eps^2 < 0"};
    EXPECT_THROW(checked(model, Kind::Invariant), InputError);
}

TEST(Verify, ARunThatIsSlowToLeaveIsFound) {
    Model model = planarModel({{"x' = 0.001, y' = 0", ""}});
    model.safeties = {{"claim", "x = 0 & y = 0", "x <= 1"}};
    EXPECT_EQ(checked(model, Kind::Safety).verdict, Verdict::Refuted);
}

TEST(Verify, TheClockOfSlowSwitchingMayPassTheDwellTime) {
    Model model = exampleModel("spirals-slow");
    model.invariants = {{"early", "t <= 100"}};
    EXPECT_EQ(checked(model, Kind::Invariant).verdict, Verdict::Refuted);
}

TEST(Verify, AFailingGivenInvariantRefutesNothing) {
    Model model = planarModel({{"x' = -x, y' = 0", ""}});
    model.safeties = {{"claim", "x = 1", "x <= 2", "x >= 1"}};
    EXPECT_NE(checked(model, Kind::Safety).verdict, Verdict::Refuted);
}

TEST(Repair, TheSlidingModeIsFilippovs) {
    const Repair result = repair(exampleModel("sliding"), {.addSliding = true}, {Deadline(20)});
    ASSERT_TRUE(result.succeeded);
    EXPECT_THAT(resolve(result.model).modes.at(2).field, testing::Each(Term(fraction(1, 2))));
}

TEST(Repair, ClosingDomainsMendsAJumpButNotAGap) {
    EXPECT_EQ(repair(exampleModel("jump"), {.closeDomains = true}, {Deadline(20)}).model.modes[1].domain, "s <= 0");
    const Model gap = planarModel({{"x' = 1, y' = 0", "x < 0"}, {"x' = 1, y' = 0", "x > 1"}});
    EXPECT_FALSE(repair(gap, {.closeDomains = true}, {Deadline(20)}).remaining.empty());
}

class RandomModels {
public:
    Model next() {
        const std::string surface = polynomial(false);
        Model model = planarModel(
            {{ode(), surface + pick({" >= 0", " > 0"})}, {ode(), surface + pick({" <= 0", " < 0", " <= 1"})}});
        model.invariants = {
            {"set", dice_.below(2) == 0 ? comparison() : comparison() + pick({" & ", " | "}) + comparison()}};
        return model;
    }

private:
    std::string pick(const std::vector<std::string>& options) { return options[dice_.below(options.size())]; }
    std::string polynomial(bool isLinear) {
        const std::string first = isLinear ? pick({"x", "y", "1"}) : pick({"x", "y", "x*y", "x^2", "x^2 + y^2"});
        return pick({"", "-"}) + first + pick({"", " + 1", " - 1", " - x", " - y", " + y"});
    }
    std::string ode() { return fmt::format("x' = {}, y' = {}", polynomial(true), polynomial(true)); }
    std::string comparison() { return polynomial(false) + pick({" <= 0", " < 0", " >= 0", " <= 0", " = 0"}); }

    Dice dice_{5};
};

TEST(Verify, RandomModelsAgreeWithTheLiteralFormulas) {
    RandomModels models;
    std::map<Verdict, int> seen;
    for (int trial = 0; trial < 80; ++trial) {
        const Model model = models.next();
        SCOPED_TRACE(writeModel(model));
        const System system = resolve(model);
        for (const CheckId id : checksOf(system)) {
            const CheckResult fast = runCheck(system, id, {Deadline(20)});
            const LiteralCheck literal(system, id);
            EXPECT_EQ(fast.verdict, literal.decide(20)) << checkKindNames[static_cast<size_t>(id.kind)];
            ++seen[fast.verdict];
            std::vector<Rational> witness;
            for (const Coordinate& coordinate : fast.witness)
                if (coordinate.exact.find_first_not_of("-./0123456789") == std::string::npos)
                    witness.push_back(parseTerm(coordinate.exact).number());
            EXPECT_TRUE(witness.size() < 2 || literal.isViolatedAt(witness));
        }
    }
    EXPECT_GT(seen[Verdict::Proved], 50);
    EXPECT_GT(seen[Verdict::Refuted], 50);
}

TEST(Verify, NoRunLeavesAProvedInvariant) {
    RandomModels models;
    Dice dice(3);
    int runs = 0;
    for (int trial = 0; trial < 300; ++trial) {
        const Model model = models.next();
        if (checked(model, Kind::Invariant).verdict != Verdict::Proved)
            continue;
        const Condition set(resolve(model).invariants[0].formula, model.variables);
        for (int seed = 0; seed < 10; ++seed) {
            const Vector start{Range().at(dice.uniform()), Range().at(dice.uniform())};
            if (!set.holdsAt(start))
                continue;
            ++runs;
            const Trace trace = runOf(model, start, 2, {.policy = Policy::Random, .seed = seed}).trace;
            for (size_t i = 0; i < trace.size(); ++i)
                ASSERT_TRUE(
                    set.mayHoldIn({Interval::around(trace.at(i, 0), 1e-5), Interval::around(trace.at(i, 1), 1e-5)}))
                    << writeModel(model);
        }
    }
    EXPECT_GT(runs, 50);
}

} // namespace

} // namespace switchplane
