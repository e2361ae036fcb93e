// Rings of modes in one variable, where the worst execution has a closed form.
#include "base/collections.h"
#include "support/generating.h"
#include "support/graph_claims.h"

#include <fmt/format.h>

#include <cmath>

namespace switchplane {

namespace {

std::string ringMode(size_t index, size_t count) {
    return fmt::format("M{}", index % count);
}

/// The state climbs through each mode to a threshold, where a reset takes it below the next one.
struct ClimbingRing {
    Claimed claimed = Claimed::graph({"x"}, {}, {}, "M0");
    int peak = 0;

    explicit ClimbingRing(Dice& dice) {
        const size_t count = 1 + dice.below(4);
        std::vector<int> tops;
        for (size_t i = 0; i < count; ++i)
            tops.push_back(1 + static_cast<int>(dice.below(6)));
        peak = std::ranges::max(tops);
        for (size_t i = 0; i < count; ++i) {
            Model::Mode mode{ringMode(i, count), oneOf<std::string>(dice, {"x' = 2", "x' = 10 - x", "x' = 1 + x^2/9"})};
            Model::Transition next{.from = mode.name,
                                   .to = ringMode(i + 1, count),
                                   .reset = fmt::format("x := x - {}", tops[i] - tops[(i + 1) % count] + 1)};
            if (dice.below(2) == 0) {
                next.when = fmt::format("x {} {}", oneOf<std::string>(dice, {">=", ">", "="}), tops[i]);
            } else {
                mode.domain = fmt::format("x <= {}", tops[i]);
                next.guard = fmt::format("x >= {} - {}", tops[i], dice.below(2));
            }
            claimed.model.modes.push_back(mode);
            claimed.model.transitions.push_back(next);
        }
        claimed.model.transitions = shuffled(dice, claimed.model.transitions);
    }
};

TEST(GeneratedGraphs, TheHighestThresholdIsReachedAndNeverPassed) {
    forEachSeed(10, [](Dice& dice) {
        const ClimbingRing ring(dice);
        SCOPED_TRACE(writeModel(ring.claimed.model));
        EXPECT_EQ(ring.claimed.safety("x = 0", fmt::format("x <= {}", ring.peak)).verdict, Verdict::Proved);
        const CheckResult lower = ring.claimed.safety("x = 0", fmt::format("x <= {} - 0.001", ring.peak));
        EXPECT_EQ(lower.verdict, Verdict::Refuted);
        EXPECT_TRUE(lower.isEnclosed);
    });
}

TEST(GeneratedGraphs, APlantedFaultIsBlamedOnItsTransition) {
    forEachSeed(10, [](Dice& dice) {
        const size_t count = 2 + dice.below(4);
        Claimed claimed = Claimed::graph({"x", "y"}, {}, {});
        for (size_t i = 0; i < count; ++i)
            claimed.model.modes.push_back(
                {ringMode(i, count), fmt::format("x' = {0}*y - {1}*x, y' = -{0}*x", 1 + dice.below(3), dice.below(2))});
        for (size_t i = 0; i < 2 * count; ++i)
            claimed.model.transitions.push_back(
                {.from = ringMode(dice.below(count), count),
                 .to = ringMode(dice.below(count), count),
                 .guard = oneOf<std::string>(dice, {"", "x >= 0", "x*y <= 0"}),
                 .when = oneOf<std::string>(dice, {"", "", "y <= 0"}),
                 .after = oneOf<std::string>(dice, {"", "1"}),
                 .reset = oneOf<std::string>(
                     dice, {"", "x := y, y := x", "x := -x/2", "x := 0.6*x + 0.8*y, y := 0.8*x - 0.6*y"})});
        EXPECT_EQ(claimed.invariant("x^2 + y^2 <= 1").verdict, Verdict::Proved) << writeModel(claimed.model);
        const size_t faulty = dice.below(2 * count);
        claimed.model.transitions[faulty].reset = "x := 1.001*x";
        EXPECT_EQ(claimed.invariant("x^2 + y^2 <= 1").transition, faulty) << writeModel(claimed.model);
    });
}

TEST(GeneratedGraphs, ARingIsStableIfItsWorstRoundShrinks) {
    forEachSeed(10, [](Dice& dice) {
        const size_t count = 1 + dice.below(4);
        const bool isStable = dice.below(2) == 0;
        Claimed claimed = Claimed::graph({"x"}, {}, {}, "M0");
        double gain = 1;
        for (size_t i = 0; i < count; ++i) {
            const int rate = oneOf<int>(dice, {-2, -1, 1, 2});
            const double shortest = 0.25 * static_cast<double>(1 + dice.below(3));
            const double longest = shortest + 0.25 * static_cast<double>(dice.below(3));
            gain *= std::exp(rate * (rate < 0 ? shortest : longest));
            const double factor =
                i + 1 < count ? oneOf<double>(dice, {-2, 0.5, 1, 3}) : (isStable ? 0.97 : 1.03) / gain;
            gain *= std::abs(factor);
            claimed.model.modes.push_back(
                {.name = ringMode(i, count),
                 .ode = fmt::format("x' = {}*x", rate),
                 .longest = rate > 0 || dice.below(2) == 0 ? fmt::format("{}", longest) : ""});
            claimed.model.transitions.push_back({.from = ringMode(i, count),
                                                 .to = ringMode(i + 1, count),
                                                 .after = fmt::format("{}", shortest),
                                                 .reset = fmt::format("x := {:.5g}*x", factor)});
        }
        // No transition leads to this one.
        claimed.model.modes.push_back({"Lost", "x' = 1 + x"});
        claimed.model.transitions.push_back({"Lost", "M0"});
        EXPECT_EQ(claimed.stability().verdict, isStable ? Stability::AsymptoticallyStable : Stability::Unstable)
            << writeModel(claimed.model);
    });
}

} // namespace

} // namespace switchplane
