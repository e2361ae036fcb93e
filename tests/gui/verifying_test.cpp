#include "gui/driver.h"
#include "support/models.h"

#include <gmock/gmock.h>

namespace switchplane {

namespace {

using Check = CheckId::Kind;
using testing::HasSubstr;

void waitForChange(Driver& driver, const Model& before) {
    Driver::waitUntil([&] { return driver.model() != before; }, "the repair");
}

TEST(Verifying, TypingInTheSlidingModeLetsAStuckRunGoOn) {
    Driver driver("sliding");
    driver.click(driver.at(Xy{2, 0}));
    EXPECT_EQ(driver.run().ending, Ending::Stuck);
    EXPECT_NEAR(driver.run().state[1], 2, 0.02);
    EXPECT_EQ(driver.widget("coverage")->accessibleDescription(), "proved");
    EXPECT_EQ(driver.widget("no-jumps")->accessibleDescription(), "proved");
    EXPECT_EQ(driver.widget("no-stuck-states")->accessibleDescription(), "refuted");
    EXPECT_THAT(driver.textOf("no-stuck-states").toStdString(), HasSubstr("(0, 0)"));
    EXPECT_THAT(driver.textOf("invariant-0").toStdString(), HasSubstr("only because runs get stuck"));

    driver.press("add-mode-button");
    driver.type("mode[2].rate.x1", "1/2");
    driver.type("mode[2].rate.x2", "1/2");
    driver.type("mode[2].domain", "s = 0");
    EXPECT_EQ(driver.run().ending, Ending::Horizon);
    EXPECT_NEAR(driver.run().state[0], 2 + (10 - 2) / 2.0, 0.05);
    EXPECT_EQ(driver.widget("no-stuck-states")->accessibleDescription(), "proved");
    EXPECT_EQ(driver.widget("invariant-0")->accessibleDescription(), "refuted");
}

TEST(Verifying, EachPitfallGoesFromRefutedThroughItsRepairToProved) {
    for (const auto& [example, kind, offer] : {std::tuple("jump", Check::NoJumps, "close-domains-button"),
                                               {"sliding", Check::NoStuckStates, "add-sliding-button"},
                                               {"sliding", Check::NoStuckStates, "add-hysteresis-button"}}) {
        Driver driver(example);
        const Model before = driver.model();
        EXPECT_EQ(driver.verdict(kind), Verdict::Refuted);
        driver.hover(driver.at(offer));
        Driver::waitUntil([&] { return driver.workspace.document.shown()->model != before; }, "the preview");
        EXPECT_EQ(driver.model(), before);
        driver.press(offer);
        waitForChange(driver, before);
        for (const Check condition : {Check::Coverage, Check::NoJumps, Check::NoStuckStates})
            EXPECT_EQ(driver.verdict(condition), Verdict::Proved) << offer;
        EXPECT_EQ(driver.run().ending, Ending::Horizon);
        driver.hover(driver.at(Xy{0, 0}));
        driver.key(Qt::Key_Z, Qt::ControlModifier);
        EXPECT_EQ(driver.model(), before);
        EXPECT_EQ(driver.verdict(kind), Verdict::Refuted);
    }
}

TEST(Verifying, ShowPlaysARunIntoTheWitness) {
    Driver driver("sliding");
    driver.press("no-stuck-states.show");
    EXPECT_TRUE(driver.workspace.playback.isPlaying());
    EXPECT_GT(driver.run().time, 0);
    EXPECT_EQ(driver.run().ending, Ending::Stuck);
    const std::vector<Coordinate>& witness = driver.workspace.verdicts.result({Check::NoStuckStates})->witness;
    EXPECT_NEAR(distance(driver.run().state, {witness.at(0).value, witness.at(1).value}), 0, 1e-6);
}

TEST(Verifying, WhatShowDidIsNeverSaved) {
    Driver driver("crossing");
    Document& document = driver.workspace.document;
    Model model = planarModel({{"x' = k - x, y' = 0", ""}});
    model.parameters = {{"k", "1", "", "", "k > 0"}};
    model.invariants = {{"set", "x <= 100"}};
    document.load(writeModel(model));
    const std::string before = document.text();
    ASSERT_EQ(driver.verdict(Check::Invariant), Verdict::Refuted);
    driver.press("invariant-0.show");
    EXPECT_GT(driver.run().state[0], 100);
    EXPECT_THAT(driver.textOf("invariant-0").toStdString(), HasSubstr("The plane shows k = "));
    EXPECT_EQ(document.text(), before);
    EXPECT_FALSE(document.isModified());
    driver.key(Qt::Key_Escape);
    EXPECT_EQ(document.shown(), document.snapshot());
    EXPECT_EQ(document.text(), before);
}

TEST(Verifying, AProofIsConfirmedBehindTheFirstAnswer) {
    Driver driver("hysteresis");
    ASSERT_EQ(driver.verdict(Check::NoStuckStates), Verdict::Proved);
    const Verdicts& verdicts = driver.workspace.verdicts;
    Driver::waitUntil([&] { return !verdicts.isConfirming({Check::NoStuckStates}); }, "the second opinion");
    driver.settle();
    EXPECT_THAT(driver.textOf("no-stuck-states").toStdString(), HasSubstr("confirmed"));
}

TEST(Verifying, AVerdictIsNeverShownForAnotherModel) {
    Driver driver("crossing");
    ASSERT_EQ(driver.verdict(Check::NoStuckStates), Verdict::Proved);
    driver.workspace.document.edit(
        {}, [](const Model& model) { return withField(model, "mode[1].ode", "x1' = 1, x2' = 0"); });
    EXPECT_EQ(driver.workspace.verdicts.verdictOf(Check::NoStuckStates), std::nullopt);
    // The domains are as they were, so ① is not checked again.
    EXPECT_EQ(driver.workspace.verdicts.verdictOf(Check::Coverage), Verdict::Proved);
    EXPECT_EQ(driver.verdict(Check::NoStuckStates), Verdict::Refuted);
}

TEST(Verifying, FunctionsAreFoundKeptAndTurnedIntoAnInvariant) {
    Driver driver("common-lyapunov");
    driver.type("stability.lyapunov", "");
    driver.press("stability-button");
    driver.settle();
    EXPECT_THAT(driver.textOf("stability-card").toStdString(), HasSubstr("asymptotically stable"));
    driver.press("keep-functions-button");
    driver.settle();
    EXPECT_EQ(driver.workspace.stability.result().value().candidate.value().verdict, Verdict::Proved);
    driver.press("add-sublevel-button");
    driver.settle();
    EXPECT_EQ(driver.widget("invariant-2")->accessibleDescription(), "proved");
    driver.type("mode[1].rate.x1", "x1");
    EXPECT_FALSE(driver.workspace.stability.result());
}

TEST(Verifying, OneClickPlaysTheDivergingRun) {
    Driver driver("spirals-arbitrary");
    driver.key(Qt::Key_F9);
    driver.settle();
    driver.press("play-diverging-button");
    EXPECT_GT(norm(driver.run().state), 5 * norm(driver.model().runs.back().from));
    EXPECT_TRUE(driver.workspace.playback.isPlaying());
}

} // namespace

} // namespace switchplane
