#include "decide/sos_program.h"
#include "language/parser.h"
#include "model/signal.h"
#include "numeric/matrix.h"
#include "simulate/switcher.h"
#include "stability/lyapunov_check.h"
#include "stability/lyapunov_search.h"
#include "stability/stability.h"
#include "support/models.h"

#include <fmt/format.h>
#include <gmock/gmock.h>

#include <numbers>

namespace switchplane {

namespace {

StabilityResult stabilityOf(const Model& model, double seconds = 60) {
    return analyseStability(
        withFixedValues(resolve(model)), {Deadline(seconds)}, [](const Message&) {}, [](const StabilityResult&) {});
}

TEST(Stability, ACentreIsStableAndNoMore) {
    EXPECT_EQ(stabilityOf(planarModel({{"x' = y, y' = -x", ""}})).verdict, Stability::Stable);
}

TEST(Stability, ASlowEscapeIsUnstable) {
    for (const char* ode : {"x' = y, y' = 0", "x' = -x^2, y' = -y"})
        EXPECT_EQ(stabilityOf(planarModel({{ode, ""}})).verdict, Stability::Unstable) << ode;
}

TEST(Stability, ASecondEquilibriumMakesTheResultLocal) {
    const StabilityResult result = stabilityOf(planarModel({{"x' = -x + x^2, y' = -y", ""}}));
    EXPECT_EQ(result.verdict, Stability::AsymptoticallyStable);
    EXPECT_FALSE(result.isGlobal);
}

TEST(Stability, AFailedCandidateGetsAWitnessAndTheSearchGoesOn) {
    Model model = planarModel({{"x' = -x + 10*y, y' = -y", ""}});
    model.lyapunov = "x^2 + y^2";
    const StabilityResult result = stabilityOf(model);
    EXPECT_EQ(result.verdict, Stability::AsymptoticallyStable);
    const std::vector<Coordinate>& at = result.candidate.value().witness;
    EXPECT_GT(-at[0].value * at[0].value + 10 * at[0].value * at[1].value - at[1].value * at[1].value, 0);
}

TEST(Stability, TheDivergingRunDiverges) {
    const Model model = exampleModel("spirals-arbitrary");
    const RunRequest request = stabilityOf(model).run.value();
    EXPECT_GT(norm(Simulator(resolve(model)).run(request).state), 3 * norm(request.from));
}

TEST(Stability, SpiralsByQuadrantAreUnstableJustWhenAQuarterTurnGrows) {
    // A quarter turn takes the time pi / (2 sqrt(k)), and multiplies the radius by sqrt(k) exp(-time / 8).
    for (const double k : {0.5, 1.25, 1.5, 2.0}) {
        const Model model = planarModel({{fmt::format("x' = -x/8 - y, y' = {}*x - y/8", k), "x*y >= 0"},
                                         {fmt::format("x' = -x/8 - {}*y, y' = x - y/8", k), "x*y <= 0"}});
        const bool grows = std::sqrt(k) * std::exp(-std::numbers::pi / (16 * std::sqrt(k))) > 1;
        EXPECT_EQ(stabilityOf(model).verdict, grows ? Stability::Unstable : Stability::AsymptoticallyStable) << k;
    }
}

TEST(Stability, ASpiralThatGetsStuckIsNotCalledUnstable) {
    for (const char* domain : {"x*y < 0", "x*y <= 0 & x >= 0"}) {
        const Model model =
            planarModel({{"x' = -x/8 - y, y' = 2*x - y/8", "x*y >= 0"}, {"x' = -x/8 - 2*y, y' = x - y/8", domain}});
        EXPECT_NE(stabilityOf(model, 1).verdict, Stability::Unstable) << domain;
    }
}

TEST(Stability, TheDwellBoundsEncloseTheKnownThreshold) {
    const DwellResult result = boundDwellTime(
        resolve(exampleModel("spirals-slow")), Deadline(120), [](const Message&) {}, [](const DwellResult&) {});
    EXPECT_THAT(result.unstableBelow.value(), testing::AllOf(testing::Gt(1.5), testing::Lt(1.578)));
    EXPECT_THAT(result.stableAbove.value(), testing::AllOf(testing::Gt(1.576), testing::Lt(1.7)));
}

TEST(Certificates, ATamperedSumOfSquaresIsRejected) {
    const Ring ring({"x", "y"});
    const auto polynomial = [&](const char* text) { return toPolynomial(parseTerm(text), ring).value(); };
    const Polynomial target = polynomial("2*x^4 + 2*x^3*y - x^2*y^2 + 5*y^4");
    const SosProof proof = findSosProof(target, {}, Deadline(20)).value();
    EXPECT_NE(checkSosProof(proof, target, {}), Definiteness::Indefinite);

    SosProof nudged = proof;
    nudged.main.gram[0][0] += fraction(1, 1'000'000'000);
    EXPECT_EQ(checkSosProof(nudged, target, {}), Definiteness::Indefinite);
    const SosProof indefinite{{{{1, 0}, {0, 1}}, {{1, 2}, {2, 1}}}};
    EXPECT_EQ(checkSosProof(indefinite, polynomial("x^2 + 4*x*y + y^2"), {}), Definiteness::Indefinite);
}

TEST(Certificates, TamperedLyapunovFunctionsAreRejected) {
    const Plant plant = plantOf(resolve(exampleModel("spirals-quadrants")));
    const auto strength = [&](const char* first, const char* second) {
        return checkLyapunov(plant, {parseTerm(first), parseTerm(second)}, Deadline(20)).strength;
    };
    EXPECT_EQ(strength("x1^2 + x2^2", "x1^2 + x2^2"), Strength::GloballyAsymptotic);
    EXPECT_EQ(strength("x1^2", "x1^2"), Strength::None);
    EXPECT_EQ(strength("x1^2 + x2^2", "2*x1^2 + 2*x2^2"), Strength::None);
}

TEST(Certificates, DwellFunctionsAreRejectedForAShorterDwellTime) {
    const Model model = exampleModel("spirals-slow");
    const auto functions = searchDwellFunctions(plantOf(resolve(model)), 2, Deadline(20)).value();
    EXPECT_TRUE(checkDwellFunctions(plantOf(resolve(model)), functions, Deadline(20)).strength != Strength::None);
    EXPECT_FALSE(
        checkDwellFunctions(plantOf(resolve(withField(model, "switching.dwell", "1.2"))), functions, Deadline(20))
            .strength != Strength::None);
}

TEST(Stability, NoSignalDivergesForARandomPairProvedStable) {
    Dice dice(2);
    std::map<Stability, int> seen;
    for (int trial = 0; trial < 30; ++trial) {
        std::array<Matrix, 2> modes;
        Model model = planarModel({{}, {}});
        model.switching.kind = SwitchingKind::Arbitrary;
        for (size_t i = 0; i < 2; ++i) {
            const auto entry = [&](double low) { return low + static_cast<double>(dice.below(7)) / 2; };
            modes[i] = {2, 2, {entry(-3), entry(0), entry(-2.5), entry(-3)}};
            model.modes[i].ode = fmt::format("x' = ({})*x + ({})*y, y' = ({})*x + ({})*y", modes[i].at(0, 0),
                                             modes[i].at(0, 1), modes[i].at(1, 0), modes[i].at(1, 1));
        }
        const Stability verdict = stabilityOf(model, 2).verdict;
        ++seen[verdict];
        for (int signal = 0; signal < 300 && verdict <= Stability::Stable; ++signal)
            ASSERT_LE(
                spectralRadius(exponential(modes[0], dice.waitingTime(1)) * exponential(modes[1], dice.waitingTime(1))),
                1 + 1e-9)
                << writeModel(model);
    }
    EXPECT_GT(seen[Stability::AsymptoticallyStable], 5);
    EXPECT_GT(seen[Stability::Unstable], 0);
}

} // namespace

} // namespace switchplane
