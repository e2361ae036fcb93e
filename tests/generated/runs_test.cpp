// Random models with a planted feature of any size, in any place, whose runs have a closed form.

#include "support/generating.h"
#include "support/models.h"

#include <fmt/format.h>

#include <numbers>

namespace switchplane {

namespace {

class Planter {
public:
    explicit Planter(Dice& dice) : dice_(dice) {}

    /// With three digits, so that a model's text holds it exactly.
    double between(double low, double high) { return rounded(low + (high - low) * dice_.uniform()); }
    /// Each order of magnitude is as likely.
    double sized(double low, double high) { return rounded(low * std::pow(high / low, dice_.uniform())); }
    template <class Item>
    Item oneOf(const std::vector<Item>& items) {
        return switchplane::oneOf(dice_, items);
    }

private:
    static double rounded(double value) { return std::stod(fmt::format("{:.3g}", value)); }

    Dice& dice_;
};

void forEachPlanting(int count, const std::function<void(Planter&)>& trial) {
    forEachSeed(count, [&](Dice& dice) {
        Planter planter(dice);
        trial(planter);
    });
}

/// Under switching by state a kink splits the mode, and under any other kind it stays in the field.
Model withAnyKind(Model model, Planter& plant) {
    model.switching.kind = plant.oneOf(std::vector{SwitchingKind::State, SwitchingKind::Arbitrary});
    return model;
}

Run runOfRates(const std::string& ode, const Vector& from, double until, Planter& plant) {
    return runOf(withAnyKind(planarModel({{ode, ""}}), plant), from, until);
}

std::string withArgument(std::string shape, const std::string& argument) {
    for (size_t at = shape.find('U'); at != std::string::npos; at = shape.find('U'))
        shape.replace(at, 1, "(" + argument + ")");
    return shape;
}

/// A bump in U with the height 1 at 0.
struct Bump {
    std::string shape;
    /// Its integral from 0.
    double (*integral)(double);
    /// Where it has half of its height.
    double halfWidth;
};

const std::vector<Bump> bumps{
    {"exp(-U^2)", [](double u) { return std::erf(u) / std::numbers::inv_sqrtpi / 2; }, std::sqrt(std::numbers::ln2)},
    {"1/(1 + U^2)", [](double u) { return std::atan(u); }, 1},
    {"(1 - tanh(U)^2)", [](double u) { return std::tanh(u); }, std::atanh(std::sqrt(0.5))},
    {"4*exp(U)/(1 + exp(U))^2", [](double u) { return 2 * std::tanh(u / 2); }, 2 * std::atanh(std::sqrt(0.5))},
    {"(1 + U^2)^(-1.5)", [](double u) { return u / std::hypot(1, u); }, std::sqrt(std::cbrt(4) - 1)},
    {"exp(-abs(U))", [](double u) { return std::copysign(-std::expm1(-std::abs(u)), u); }, std::numbers::ln2},
    {"max(0, 1 - abs(U))", [](double u) { return std::abs(u) > 1 ? std::copysign(0.5, u) : u - u * std::abs(u) / 2; },
     0.5}};

TEST(Generated, APulseAddsItsArea) {
    forEachPlanting(150, [](Planter& plant) {
        const Bump bump = plant.oneOf(bumps);
        const double until = plant.sized(1, 1000);
        const double centre = plant.between(0.1 * until, 0.9 * until);
        const double width = plant.sized(1e-7 * until, 1e-2 * until);
        const double drift = plant.oneOf(Vector{0, 1 / until});
        const double start = plant.oneOf(Vector{0, 1});
        const std::string ode = fmt::format("y' = 1, x' = {} + {}/{}", drift,
                                            withArgument(bump.shape, fmt::format("(y - {})/{}", centre, width)), width);
        const switchplane::Run run = runOfRates(ode, {start, 0}, until, plant);
        EXPECT_EQ(run.ending, Ending::Horizon) << ode;
        EXPECT_NEAR(run.state[0],
                    start + drift * until + bump.integral((until - centre) / width) - bump.integral(-centre / width),
                    1e-5)
            << ode;
    });
}

TEST(Generated, NoRunPassesADipToZero) {
    forEachPlanting(100, [](Planter& plant) {
        const Bump bump = plant.oneOf(bumps);
        const double centre = plant.sized(0.1, 100);
        const double width = plant.sized(1e-6 * centre, 1e-1 * centre);
        const std::string ode =
            fmt::format("x' = 1 - 2*{}, y' = 0", withArgument(bump.shape, fmt::format("(x - {})/{}", centre, width)));
        const switchplane::Run run = runOfRates(ode, {0, 0}, centre * plant.sized(10, 1000), plant);
        EXPECT_EQ(run.ending, Ending::Horizon) << ode;
        EXPECT_NEAR(run.state[0], centre - bump.halfWidth * width, 1e-7 * centre) << ode;
    });
}

TEST(Generated, NoRunPassesAPole) {
    forEachPlanting(100, [](Planter& plant) {
        const auto shape =
            plant.oneOf<std::string>({"1/U", "1/U^2", "1/U^3", "1/abs(U)", "1/tanh(U)", "1/(exp(U) - 1)"});
        const double pole = plant.sized(0.1, 100);
        const std::string ode = fmt::format("y' = 1, x' = {} + {}*{}", plant.oneOf(Vector{0, 1}),
                                            plant.sized(1e-6, 100), withArgument(shape, fmt::format("{} - y", pole)));
        const switchplane::Run run =
            runOfRates(ode, {plant.oneOf(Vector{0, 1}), 0}, pole * plant.between(1.1, 20), plant);
        EXPECT_TRUE(run.ending == Ending::BlowUp || (run.ending == Ending::Undefined && run.undefinedTerm))
            << ode << " ends " << nameOf(run.ending);
        EXPECT_NEAR(run.time, pole, 1e-7 * pole) << ode;
    });
}

TEST(Generated, ASaturatingRateRunsDryAndStops) {
    forEachPlanting(60, [](Planter& plant) {
        const auto shape = plant.oneOf<std::string>({"U/(1 + U)", "U/(1 + abs(U))", "tanh(U)", "min(U, 1)",
                                                     "(1 - exp(-U))", "U/sqrt(1 + U^2)", "min(sqrt(U), 1)"});
        const double stock = plant.sized(0.1, 1000);
        const double rate = plant.sized(0.1, 100);
        const std::string use = withArgument(shape, fmt::format("x/{}", plant.sized(1e-11 * stock, 1e-2 * stock)));
        const std::string ode = fmt::format("x' = -{0}*{1}, y' = {0}*{1}", rate, use);
        const switchplane::Run run = runOfRates(ode, {stock, 0}, stock / rate * plant.between(2, 20), plant);
        EXPECT_EQ(run.ending, Ending::Horizon) << ode;
        EXPECT_NEAR(run.state[0], 0, 1e-6 * stock) << ode;
        EXPECT_NEAR(run.state[1], stock, 1e-6 * stock) << ode;
    });
}

TEST(Generated, ASoftenedSignBalancesADisturbance) {
    forEachPlanting(30, [](Planter& plant) {
        const auto shape =
            plant.oneOf<std::string>({"U/(abs(U) + 1)", "tanh(U)", "max(-1, min(1, U))", "U/sqrt(U^2 + 1)"});
        const double level = plant.oneOf(Vector{0, plant.between(-3, 3)});
        // Within a few tolerances of the level, steps may chatter until the run ends at a limit.
        const double width = plant.sized(level == 0 ? 1e-9 : 1e-6, 1e-5);
        const std::string push = withArgument(shape, fmt::format("(x - {})/{}", level, width));
        const std::string ode = fmt::format("x' = sin(t) - 2*{0}, y' = 2*{0}", push);
        const switchplane::Run run = runOfRates(ode, {level + 1, 0}, 8, plant);
        EXPECT_EQ(run.ending, Ending::Horizon) << ode;
        EXPECT_NEAR(run.state[0], level, 2 * width) << ode;
        EXPECT_NEAR(run.state[1], 2 - std::cos(8), 2 * width + 1e-6) << ode;
    });
}

TEST(Generated, APowerIsFollowedThroughZero) {
    forEachPlanting(60, [](Planter& plant) {
        const double power = plant.between(0.1, 3);
        const double before = plant.oneOf(Vector{0, plant.sized(0.1, 10)});
        const double after = plant.sized(0.1, 10);
        const bool isOneSided = plant.oneOf(std::vector{0, 1}) == 1;
        const std::string ode = fmt::format("y' = 1, x' = {}^{}", isOneSided ? "max(y, 0)" : "abs(y)", power);
        const switchplane::Run run = runOfRates(ode, {0, -before}, before + after, plant);
        const double area = (std::pow(after, power + 1) + (isOneSided ? 0 : std::pow(before, power + 1))) / (power + 1);
        EXPECT_EQ(run.ending, Ending::Horizon) << ode;
        EXPECT_NEAR(run.state[0], area, 1e-6 * area) << ode;
    });
}

TEST(Generated, AThresholdThatIsOnlyApproachedIsNotCrossed) {
    forEachPlanting(60, [](Planter& plant) {
        const auto shape = plant.oneOf<std::string>({"U", "tanh(U)", "U*(1 + U^2)", "U/(1 + abs(U))", "(1 - exp(-U))"});
        const double level = plant.oneOf(Vector{0, plant.between(-30, 30)});
        const double rate = plant.sized(0.01, 100);
        const std::string ode =
            fmt::format("x' = {}*{}, y' = 0", rate, withArgument(shape, fmt::format("{} - x", level)));
        const Model model =
            planarModel({{ode, fmt::format("x <= {}", level)}, {"x' = 0, y' = 1", fmt::format("x >= {}", level)}});
        const switchplane::Run run = runOf(model, {level - plant.sized(0.1, 10), 0}, plant.sized(50, 1e4) / rate);
        EXPECT_EQ(run.ending, Ending::Horizon) << ode;
        EXPECT_EQ(run.switches, 0) << ode;
    });
}

TEST(Generated, APointThatTheDomainLeavesOutIsNotPassed) {
    forEachPlanting(60, [](Planter& plant) {
        const auto shape =
            plant.oneOf<std::string>({"U^2 > 0", "abs(U) > 0", "U != 0", "U^4 > 0", "U^2*(1 + y^2) > 0"});
        const double point = plant.oneOf(Vector{0, plant.between(-10, 10)});
        const double way = plant.sized(0.1, 100);
        const std::string domain = withArgument(shape, fmt::format("x - {}", point));
        const switchplane::Run run =
            runOf(planarModel({{"x' = 1, y' = -y", domain}}), {point - way, 1}, way * plant.between(1.1, 20));
        EXPECT_EQ(run.ending, Ending::Stuck) << domain;
        EXPECT_NEAR(run.time, way, 1e-6 * way) << domain;
    });
}

TEST(Generated, ARunAgreesWithOneOfFarSmallerStepsAndTolerance) {
    forEachPlanting(20, [](Planter& plant) {
        const auto force = [&](const std::string& variable) {
            const auto shape =
                plant.oneOf<std::string>({plant.oneOf(bumps).shape, "tanh(U)", "U/(abs(U) + 1)", "min(1, abs(U)^1.5)",
                                          "sin(U)/U", "log(1 + exp(U))/(1 + abs(U))", "U/(1 - exp(-U))/(1 + abs(U))"});
            const std::string argument =
                fmt::format("{}*(sin({}*z) + {}*{} + {})", plant.sized(1, 200), plant.between(0.5, 2),
                            plant.between(-0.1, 0.1), variable, plant.between(-1, 1));
            return fmt::format("{}*{}", plant.between(-1, 1), withArgument(shape, argument));
        };
        const std::string ode = fmt::format("x' = y - x + {}, y' = -x - y + {}, z' = 1", force("y"), force("x"));
        const Vector from{plant.between(-1, 1), plant.between(-1, 1), 0};
        Model model = planarModel({{ode, ""}});
        model.variables.emplace_back("z");
        // Switching to the same field cuts every step short.
        Model chopped = model;
        chopped.modes.push_back({.name = "B", .ode = ode});
        chopped.switching.kind = SwitchingKind::Periodic;
        chopped.modes[0].duration = chopped.modes[1].duration = "0.001";
        const switchplane::Run fine = runOf(chopped, from, 8, {.rtol = 1e-12});
        const switchplane::Run run = runOf(withAnyKind(model, plant), from, 8);
        EXPECT_EQ(fine.ending, Ending::Horizon) << ode;
        EXPECT_EQ(run.ending, Ending::Horizon) << ode;
        EXPECT_LT(distance(run.state, fine.state), 1e-5) << ode;
    });
}

} // namespace

} // namespace switchplane
