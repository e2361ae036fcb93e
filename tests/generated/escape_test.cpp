// Random systems in which x rises toward a level while y does something else. Whether x gets past is planted.

#include "support/generating.h"
#include "support/safety_text.h"
#include "verify/unsafe_run.h"

#include <gmock/gmock.h>

namespace switchplane {

namespace {

class EscapeMaker {
public:
    explicit EscapeMaker(Dice& dice) : dice_(dice), level_(number()) {}

    /// x' is at least 0.5 in every mode, and the domains cover the plane.
    SafetyText escape() {
        SafetyText text = claim();
        text.modes = {{rising()}, {rising()}};
        switch (dice_.below(6)) {
        case 0: text.kind = "arbitrary"; break;
        case 1:
            text.kind = "slow";
            text.switching = "dwell = " + number();
            break;
        case 2:
            text.kind = "periodic";
            for (SafetyText::Mode& mode : text.modes)
                mode.duration = number() + "/7";
            break;
        case 3:
            text.kind = "controlled";
            text.switching = "init = 't := 0; u := A;'\ncontroller = 't := 0; if (" + above() + ") { u := B; }'";
            text.modes[0].domain = "t <= " + number() + "/pi";
            break;
        default: text.modes = {{rising(), below()}, {rising(), above()}};
        }
        if (dice_.below(3) == 0)
            text.safe = fmt::format("abs(x - {} - 1) >= {}", level_, tiny(8));
        return text;
    }

    /// No execution gets x beyond the level.
    SafetyText barrier() {
        SafetyText text = claim();
        const std::string gap = fmt::format("({} - x)", level_);
        switch (dice_.below(7)) {
        case 0: text.modes = {{withOther(number() + "*" + gap), below()}, {rising(), above()}}; break;
        case 1: text.modes = {{rising(), below()}, {rising(), fmt::format("x >= {} + {}", level_, tiny(30))}}; break;
        case 2: text.modes = {{rising(), "x < " + level_}, {rising(), above()}}; break;
        case 3: text.modes = {{rising(), pick({gap + "^2 > 0", "x != " + level_, gap + "^2 >= " + tiny(30)})}}; break;
        case 4:
            text.modes = {{rising()}};
            text.region = fmt::format("abs{} >= {}", gap, tiny(20));
            break;
        case 5:
            text.kind = "arbitrary";
            text.modes = {{withOther(fmt::format("min(1, abs{}/{} - 0.5)", gap, tiny(4)))}};
            break;
        default: text.modes = {{withOther(fmt::format("1 - 1.5*exp(-{}^2/{})", gap, tiny(6)))}};
        }
        return text;
    }

private:
    std::string number() { return fmt::format("{}.{}", 1 + dice_.below(3), dice_.below(100)); }
    std::string tiny(size_t digits) { return fmt::format("1e-{}", 1 + dice_.below(digits)); }
    std::string pick(const std::vector<std::string>& options) { return oneOf(dice_, options); }
    std::string below() { return pick({"x <= " + level_, "3*(" + level_ + " - x) >= 0", "!(x > " + level_ + ")"}); }
    std::string above() { return pick({"x >= " + level_, "x^3 >= " + level_ + "^3", "x/7 >= " + level_ + "/7"}); }

    std::string withOther(const std::string& rate) {
        return fmt::format("x' = {}, y' = {}", rate, pick({"0", "1", "x - y", "cos(3*x)", "-y^3 + sin(x)"}));
    }
    std::string rising() {
        return withOther(pick({number(), "1 + y^2/(1 + y^2)", "1.5 + sin(x*y)", "0.5 + exp(-y^2)", "2 + tanh(y)"}));
    }
    SafetyText claim() {
        return {.initial = pick({"x = 0 & y = 0", "x^2 + y^2 <= 0.25", "x = -1 & y^2 = 2"}),
                .safe = fmt::format("x <= {} + 1", level_)};
    }

    Dice& dice_;
    std::string level_;
};

TEST(Generated, APlantedEscapeIsNeverProvedAndMostlyEnclosed) {
    constexpr int count = 30;
    int enclosed = 0;
    forEachSeed(count, [&](Dice& dice) {
        const SafetyText text = EscapeMaker(dice).escape();
        const CheckResult result = runCheck(text.system(), {CheckId::Kind::Safety, 0}, {.deadline = Deadline(10)});
        EXPECT_NE(result.verdict, Verdict::Proved) << text.toml();
        enclosed += result.verdict == Verdict::Refuted && result.isEnclosed ? 1 : 0;
    });
    EXPECT_GE(enclosed, count * 8 / 10);
}

// The search is asked directly, since a proof would hide its mistake.
TEST(Generated, NoRunPassesAPlantedBarrier) {
    forEachSeed(30, [](Dice& dice) {
        const SafetyText text = EscapeMaker(dice).barrier();
        const System system = text.system();
        const Window window;
        EXPECT_FALSE(UnsafeRunSearch(system, system.safeties[0], window).tryRuns(4, Deadline(0.5))) << text.toml();
    });
}

} // namespace

} // namespace switchplane
