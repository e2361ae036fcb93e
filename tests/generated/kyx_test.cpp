// A random model, written as an archive and read again, has the same verdicts.
#include "base/collections.h"
#include "base/text.h"
#include "formats/kyx.h"
#include "support/generating.h"
#include "support/models.h"
#include "verify/check.h"

#include <fmt/format.h>
#include <gmock/gmock.h>

namespace switchplane {

namespace {

/// Small models whose checks take milliseconds, with the names and claims that an archive finds awkward.
class ArchiveModelMaker {
public:
    explicit ArchiveModelMaker(Dice& dice) : dice_(dice) {}

    Model make() {
        model_.switching.kind = static_cast<SwitchingKind>(dice_.below(switchingKindNames.size()));
        model_.name = oneOf({"", "a/safety: b", "Größe \"1\""});
        model_.variables = {oneOf({"x", "e", "θ", "v_max", "del"}), oneOf({"y", "eps", "old", "xregion_"})};
        model_.parameters = {{.name = "k", .value = oneOf({"1", "-1/2", "1.00000000000000000001"})}};
        if (sometimes())
            model_.parameters.push_back({.name = "c", .assume = oneOf({"true", "c > 0", "k < c < 3"})});
        for (const char* name : {"A", "on", "C"})
            if (model_.modes.empty() || !sometimes())
                model_.modes.push_back({.name = name});
        addSwitching();
        for (Model::Mode& mode : model_.modes) {
            mode.ode = fmt::format("{}' = {}, {}' = {}", model_.variables[0], rate(), model_.variables[1], rate());
            mode.domain = hasDomains(model_.switching.kind) && !sometimes() ? formula() : "";
            mode.duration = model_.switching.kind == SwitchingKind::Periodic ? oneOf({"1", "k^2"}) : "";
        }
        model_.region = sometimes() ? comparison() : "";
        for (const char* name : {"α", "β"})
            model_.invariants.push_back({name, formula()});
        const std::string safe = formula();
        model_.safeties.push_back({"s/stability", sometimes() ? formula() : "(" + safe + ") & " + comparison(), safe,
                                   sometimes() ? formula() : ""});
        return model_;
    }

private:
    bool sometimes() { return dice_.below(3) == 0; }
    std::string oneOf(const std::vector<std::string>& options) { return options[dice_.below(options.size())]; }
    std::string anyMode() { return model_.modes[dice_.below(model_.modes.size())].name; }

    std::string rate() {
        const bool maySplit = model_.switching.kind == SwitchingKind::State;
        return oneOf({"0", "1", "1", "-1", "k", "-" + model_.variables[0], model_.variables[1],
                      maySplit ? "-sign(" + model_.variables[0] + ")" : "2", hasFlag() ? "-2" : "t"});
    }

    [[nodiscard]] bool hasFlag() const { return hasClockAndFlag(model_.switching.kind); }

    std::string comparison() {
        if (hasFlag() && dice_.below(6) == 0) {
            const std::string relation = oneOf({" = ", " != ", " <= "});
            return flagName(model_) + relation + anyMode();
        }
        const std::string &x = model_.variables[0], &y = model_.variables[1];
        std::string text =
            oneOf({x, x, y, x + " - " + y, "abs(" + y + ")", clockName(model_), model_.parameters.back().name});
        text += oneOf({" < ", " <= ", " >= ", " >= ", " = "});
        return text + oneOf({"0", "1", "-2", model_.parameters.back().name});
    }

    std::string formula() {
        std::string text = comparison();
        if (!sometimes())
            return text;
        text += oneOf({" & ", " | ", " -> ", " & !"});
        return text + comparison();
    }

    std::string controlStep() {
        const std::string choose = flagName(model_) + " := " + anyMode() + ";";
        const std::string reset = clockName(model_) + oneOf({" := 0;", " := 0;", " := -1;"});
        const std::string condition = comparison();
        return oneOf({choose, reset, "?" + condition + ";", "{" + choose + " ++ ?true;}",
                      "if (" + condition + ") {" + reset + choose + "}"});
    }

    void addTransitions() {
        model_.switching.start = sometimes() ? anyMode() : "";
        for (Model::Mode& mode : model_.modes)
            mode.longest = sometimes() ? "2" : "";
        for (size_t count = dice_.below(4); count > 0; --count)
            model_.transitions.push_back(
                {.from = anyMode(), .to = anyMode(), .guard = formula(), .after = oneOf({"", "k^2"})});
    }

    void addSwitching() {
        Model::Switching& switching = model_.switching;
        if (hasFlag() && sometimes()) {
            switching.clock = "τ";
            switching.flag = "the_mode";
        }
        if (switching.kind == SwitchingKind::Slow)
            switching.dwell = oneOf({"1/2", "k^2"});
        if (switching.kind == SwitchingKind::Graph)
            addTransitions();
        if (switching.kind != SwitchingKind::Controlled)
            return;
        for (size_t steps = dice_.below(3); steps > 0; --steps)
            switching.init += controlStep();
        for (size_t steps = 1 + dice_.below(2); steps > 0; --steps)
            switching.controller += controlStep();
    }

    Dice& dice_;
    Model model_;
};

void expectSameVerdictsThroughKyx(const Model& model) {
    const Model again = readKyx(writeKyx(model));
    ASSERT_EQ(again.invariants.size(), model.invariants.size());
    ASSERT_EQ(again.safeties.size(), model.safeties.size());
    const System before = withFixedValues(resolve(model));
    const System after = withFixedValues(resolve(again));
    ASSERT_EQ(after.modes.size(), before.modes.size());
    ASSERT_EQ(after.variables.size(), before.variables.size());
    // Without domains a model comes back as arbitrary switching, which lists no conditions.
    for (const CheckId id : checksOf(after)) {
        constexpr double seconds = 0.25;
        const Verdict expected = runFirstCheck(before, id, {Deadline(seconds)}).verdict;
        const Verdict found =
            expected == Verdict::Unknown ? expected : runFirstCheck(after, id, {Deadline(seconds)}).verdict;
        EXPECT_THAT(found, testing::AnyOf(expected, Verdict::Unknown))
            << checkKindNames[static_cast<size_t>(id.kind)] << " " << id.index << " of\n"
            << writeModel(again);
    }
}

TEST(Generated, AModelSentThroughKyxKeepsItsVerdicts) {
    forEachSeed(40, [](Dice& dice) {
        const Model model = ArchiveModelMaker(dice).make();
        SCOPED_TRACE(writeModel(model));
        EXPECT_NO_THROW(expectSameVerdictsThroughKyx(model));
    });
}

} // namespace

} // namespace switchplane
