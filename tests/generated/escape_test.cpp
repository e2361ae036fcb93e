// Random systems in which x rises toward a level while y does something else. Whether x gets past is planted.

#include "support/generating.h"
#include "support/safety_text.h"
#include "verify/unsafe_run.h"

#include <gmock/gmock.h>

#include <regex>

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

    /// The rate of x jumps, but is at least 0.5 for some signal of the input.
    SafetyText escapeOverJumps() {
        SafetyText text =
            inAnyKind(pick({fmt::format("if x < {} then {} else 0.5", level_, number()),
                            fmt::format("0.5 + step(time - {}/3)", number()),
                            fmt::format("0.5 + (mod(time, {}/5) < 0.1)", number()), "2 + sign(sin(3*x) - 0.3)",
                            "3.5 + floor(2*x)", "d - 0.5", "0.5 + d*sign(cos(2*x))", "2.5 + atan(x) + cbrt(x - 9)/9"}));
        text.safe = pick({text.safe, fmt::format("floor(x - {}) <= 0", level_)});
        return text;
    }

    /// A jump, or the bound of the input, keeps x from getting beyond the level.
    SafetyText barrierOfJumps() {
        const std::string gap = fmt::format("({} - x)", level_);
        SafetyText text = inAnyKind(
            pick({"sign" + gap, fmt::format("if abs{} < {} then -1 else 1", gap, tiny(20)),
                  fmt::format("1 - 2*(0 < {0} & {0} < {1})", gap, tiny(20)), fmt::format("floor{} + 0.5", gap),
                  fmt::format("{} + d - 1", gap), fmt::format("(1 + d/2)*step({} - time)/4", level_), "1"}));
        if (text.modes[0].ode.starts_with("x' = 1,"))
            text.region = pick({fmt::format("floor{} >= 0", gap), fmt::format("mod(-{}, 9) >= {}", gap, tiny(20))});
        return text;
    }

private:
    SafetyText inAnyKind(const std::string& rate) {
        SafetyText text = claim();
        text.kind = pick({"state", "arbitrary", "slow", "periodic", "controlled"});
        text.modes = {{withOther(rate)}, {withOther(rate)}};
        if (std::regex_search(rate, std::regex("\\bd\\b")))
            text.inputs = "d = { assume = 'abs(d) <= 1', value = '0' }";
        if (text.kind == "slow")
            text.switching = "dwell = " + number();
        if (text.kind == "controlled")
            text.switching = "init = 't := 0; u := A;'\ncontroller = 'if (t >= 0.7) { t := 0; u := B; }'";
        for (SafetyText::Mode& mode : text.modes) {
            mode.duration = text.kind == "periodic" ? number() + "/7" : "";
            mode.domain = text.kind == "controlled" ? "t <= 0.7" : "";
        }
        return text;
    }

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

TEST(Generated, APlantedEscapeOverJumpsIsEnclosed) {
    forEachSeed(40, [](Dice& dice) {
        const SafetyText text = EscapeMaker(dice).escapeOverJumps();
        const System system = text.system();
        const Window window;
        const auto result = UnsafeRunSearch(system, system.safeties[0], window).tryRuns(12, Deadline(60));
        EXPECT_TRUE(result && result->isEnclosed) << text.toml();
    });
}

TEST(Generated, NoRunPassesAPlantedBarrierOfJumps) {
    forEachSeed(30, [](Dice& dice) {
        const SafetyText text = EscapeMaker(dice).barrierOfJumps();
        const System system = text.system();
        const Window window;
        EXPECT_FALSE(UnsafeRunSearch(system, system.safeties[0], window).tryRuns(4, Deadline(0.5))) << text.toml();
    });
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
