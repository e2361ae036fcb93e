// A random model of each older kind and its mode graph have the same runs and the same verdicts.
#include "base/collections.h"
#include "model/graph_edits.h"
#include "stability/stability.h"
#include "support/generating.h"
#include "support/models.h"
#include "verify/check.h"

#include <fmt/format.h>
#include <gmock/gmock.h>

namespace switchplane {

namespace {

constexpr std::array olderKinds{SwitchingKind::Arbitrary, SwitchingKind::State, SwitchingKind::Slow,
                                SwitchingKind::Periodic, SwitchingKind::Controlled};

Model olderModel(SwitchingKind kind, Dice& dice) {
    const auto number = [&](int least, size_t count) { return least + static_cast<int>(dice.below(count)); };
    Model model{.variables = {"x", "y"}, .switching = {.kind = kind}};
    for (const char* name : {"A", "B"})
        model.modes.push_back({name, fmt::format("x' = {}*x/4 + {}*y, y' = {}*x + {}*y/4", number(-2, 4), number(1, 2),
                                                 number(-2, 2), number(-2, 3))});
    if (kind == SwitchingKind::State) {
        model.modes[0].domain = fmt::format("x >= -{}/10", number(1, 3));
        model.modes[1].domain = fmt::format("x <= {}/10", number(1, 3));
    } else if (kind == SwitchingKind::Slow) {
        model.switching.dwell = fmt::format("{}/4", number(1, 3));
    } else if (kind == SwitchingKind::Periodic) {
        for (Model::Mode& mode : model.modes)
            mode.duration = fmt::format("{}/7", number(1, 6));
    } else if (kind == SwitchingKind::Controlled) {
        model.switching.init = "t := 0; u := A;";
        model.switching.controller = fmt::format(
            "?true; ++ {{?u = A & t >= 1/2; u := B; t := 0;}} ++ {{?u = B & t >= 1/4; u := A; t := 0; y := {}*y/2;}}",
            number(1, 3));
        model.modes[0].domain = fmt::format("t <= {}/7", number(4, 4));
        model.modes[1].domain = fmt::format("t <= {}/7", number(1, 4));
    }
    model.invariants = {{"disc", fmt::format("{}*x^2 + y^2 <= 4", number(1, 2))}};
    model.safeties = {{"near", "x^2 + y^2 <= 1", fmt::format("x^2 + y^2 <= {}", number(1, 4))}};
    return model;
}

void forEachKindAndItsGraph(std::int64_t seeds,
                            const std::function<void(const System&, const System&, Dice&)>& compare) {
    forEachSeed(seeds, [&](Dice& dice) {
        for (const SwitchingKind kind : olderKinds) {
            const Model model = olderModel(kind, dice);
            SCOPED_TRACE(writeModel(model));
            const auto graph = asGraph(model);
            ASSERT_TRUE(std::holds_alternative<Model>(graph)) << render(std::get<Message>(graph));
            compare(resolve(model), resolve(readModel(writeModel(std::get<Model>(graph)))), dice);
        }
    });
}

TEST(Generated, EachKindAndItsGraphHaveTheSameRuns) {
    forEachKindAndItsGraph(20, [](const System& older, const System& graph, Dice& dice) {
        RunRequest request{.from = {4 * dice.uniform() - 2, 4 * dice.uniform() - 2},
                           .settings = {.until = 8.1, .rtol = 1e-10}};
        if (older.followsSignal())
            request.signal = fmt::format("B:{},A:{},B:1,A:1", 1 + dice.uniform(), 1 + dice.uniform());
        const switchplane::Run expected = Simulator(older).run(request);
        const switchplane::Run found = Simulator(graph).run(request);
        EXPECT_EQ(found.ending, expected.ending);
        ASSERT_EQ(mapped(found.events, &Event::to), mapped(expected.events, &Event::to));
        EXPECT_THAT(mapped(found.events, &Event::time),
                    testing::Pointwise(testing::DoubleNear(1e-7), mapped(expected.events, &Event::time)));
        for (size_t i = 0; i < 2; ++i)
            EXPECT_NEAR(found.state[i], expected.state[i], 1e-6 * (1 + std::abs(expected.state[i])));
    });
}

TEST(Generated, EachKindAndItsGraphHaveTheSameVerdicts) {
    size_t decided = 0;
    forEachKindAndItsGraph(3, [&](const System& older, const System& graph, Dice&) {
        constexpr double seconds = 0.5;
        for (const CheckId::Kind kind : {CheckId::Kind::Invariant, CheckId::Kind::Safety}) {
            const Verdict expected = runFirstCheck(older, {kind, 0}, {Deadline(seconds)}).verdict;
            const Verdict found = runFirstCheck(graph, {kind, 0}, {Deadline(seconds)}).verdict;
            if (expected == Verdict::Unknown || found == Verdict::Unknown)
                continue;
            EXPECT_EQ(found, expected) << checkKindNames[static_cast<size_t>(kind)];
            ++decided;
        }
        const auto stabilityOf = [&](const System& system) {
            return analyseStability(
                       system, {Deadline(seconds)}, [](const Message&) {}, [](const StabilityResult&) {})
                .verdict;
        };
        const std::array verdicts{stabilityOf(older), stabilityOf(graph)};
        if (!contains(verdicts, Stability::Unknown)) {
            EXPECT_EQ(verdicts[0] == Stability::Unstable, verdicts[1] == Stability::Unstable);
        }
    });
    EXPECT_GE(decided, 10);
}

} // namespace

} // namespace switchplane
