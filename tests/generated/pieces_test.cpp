// Random planar fields with two jumps, written once with discontinuous terms and once as four modes.

#include "support/generating.h"
#include "support/models.h"
#include "verify/check.h"

#include <fmt/format.h>
#include <gmock/gmock.h>

namespace switchplane {

namespace {

class TwoJumps {
public:
    explicit TwoJumps(Dice& dice) : dice_(dice) {
        surfaces_ = {fmt::format("(x + {}*y/4 + {}/2)", whole(), whole()),
                     fmt::format("(y + {}*x/4 + {}/2)", whole(), whole())};
        for (std::string& rate : rates_)
            rate = fmt::format("{}*x/3 + {}*y/3 + {}/7 + {}*{{0}} + {}*{{1}} + {}*{{0}}*{{1}}/5", whole(), whole(),
                               oneOf<int>(dice, {-5, -2, 1, 3}), oneOf<int>(dice, {-2, -1, 1}),
                               oneOf<int>(dice, {-2, -1, 1}), whole());
        invariant_ = fmt::format("{} {} 0", oneOf<std::string>(dice, {surfaces_[0], surfaces_[1], "x^2 + y^2 - 1"}),
                                 oneOf<std::string>(dice, {">=", "<="}));
    }

    /// With `floor` it is the same only within a million of the origin.
    Model withTerms(bool usesFloor) {
        const auto step = [&](const std::string& surface) {
            const auto form = oneOf<std::string>(dice_, {"heaviside({})", "(1 + sign({}))/2", "(1 - sgn(-3*{}))/2",
                                                         "({} > 0)", "(if {} < 0 then 0 else 1)"});
            return "(" + fmt::format(fmt::runtime(form), surface) + ")";
        };
        const auto rate = [&](size_t i) {
            return fmt::format(fmt::runtime(rates_[i]),
                               usesFloor ? fmt::format("(1 + floor({}/2^24))", surfaces_[0]) : step(surfaces_[0]),
                               step(surfaces_[1]));
        };
        const std::string first = rate(0);
        return finished({{fmt::format("x' = {}, y' = {}", first, rate(1)), ""}});
    }

    [[nodiscard]] Model byHand() const {
        std::vector<std::pair<std::string, std::string>> modes;
        for (const int first : {1, 0})
            for (const int second : {1, 0})
                modes.emplace_back(
                    fmt::format(fmt::runtime("x' = " + rates_[0] + ", y' = " + rates_[1]), first, second),
                    fmt::format("{} {} 0 & {} {} 0", surfaces_[0], first == 1 ? ">=" : "<=", surfaces_[1],
                                second == 1 ? ">=" : "<="));
        return finished(modes);
    }

private:
    std::string whole() { return fmt::format("({})", static_cast<int>(dice_.below(5)) - 2); }

    [[nodiscard]] Model finished(const std::vector<std::pair<std::string, std::string>>& modes) const {
        Model model = planarModel(modes);
        model.invariants.push_back({"kept", invariant_});
        return model;
    }

    Dice& dice_;
    std::array<std::string, 2> surfaces_;
    /// With `{0}` and `{1}` for the two steps.
    std::array<std::string, 2> rates_;
    std::string invariant_;
};

TEST(Generated, TermsAndModesSplitByHandGiveTheSameRuns) {
    size_t events = 0;
    forEachSeed(60, [&](Dice& dice) {
        TwoJumps jumps(dice);
        const Vector from{4 * dice.uniform() - 2, 4 * dice.uniform() - 2};
        const RunSettings settings{.sliding =
                                       oneOf<Sliding>(dice, {Sliding::Stop, Sliding::Filippov, Sliding::Filippov})};
        const switchplane::Run expected = runOf(jumps.byHand(), from, 4, settings);
        events += expected.events.size();
        std::vector<Model> models{jumps.withTerms(false), jumps.withTerms(true), jumps.withTerms(false)};
        models.back().switching.kind = SwitchingKind::Arbitrary;
        for (const Model& model : models) {
            SCOPED_TRACE(writeModel(model));
            const switchplane::Run run = runOf(model, from, 4, settings);
            EXPECT_EQ(run.ending, expected.ending);
            EXPECT_EQ(run.cause, expected.cause);
            EXPECT_NEAR(run.time, expected.time, 1e-5);
            EXPECT_LT(distance(run.state, expected.state), 1e-5 * (1 + norm(expected.state)));
            if (expected.ending != Ending::Zeno) {
                EXPECT_EQ(run.events.size(), expected.events.size());
            }
        }
    });
    EXPECT_GT(events, 40);
}

TEST(Generated, TermsAndModesSplitByHandGetTheSameVerdicts) {
    std::set<Verdict> seen;
    forEachSeed(12, [&](Dice& dice) {
        TwoJumps jumps(dice);
        const Model model = jumps.withTerms(false);
        for (const auto kind : {CheckId::Kind::Coverage, CheckId::Kind::NoStuckStates, CheckId::Kind::Invariant}) {
            const auto verdictOf = [&](const Model& of) {
                return runFirstCheck(resolve(of), {kind}, {.deadline = Deadline(20)}).verdict;
            };
            const Verdict expected = verdictOf(jumps.byHand());
            EXPECT_EQ(verdictOf(model), expected) << writeModel(model);
            seen.insert(expected);
        }
    });
    EXPECT_THAT(seen, testing::UnorderedElementsAre(Verdict::Proved, Verdict::Refuted));
}

} // namespace

} // namespace switchplane
