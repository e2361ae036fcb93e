#include "base/text.h"
#include "formats/files.h"
#include "support/models.h"

#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

namespace switchplane {

namespace {

CommandResult cli(const std::string& arguments) {
    return shell("cd " + sourcePath("resources/examples").string() + " && switchplane-cli " + arguments);
}

nlohmann::json jsonOf(const std::string& arguments) {
    return nlohmann::json::parse(cli(arguments + " --json").output);
}

TEST(Cli, TheExitStatusFollowsTheVerdicts) {
    EXPECT_EQ(cli("check crossing.toml").status, 0);
    EXPECT_EQ(cli("check sliding.toml").status, 1);
    EXPECT_EQ(cli("check sliding.toml --only coverage").status, 0);
    EXPECT_EQ(cli("check missing.toml").status, 2);
    EXPECT_EQ(cli("stability spirals-arbitrary.toml").status, 1);
}

TEST(Cli, AnEmptyFileNameIsAnError) {
    EXPECT_EQ(cli("simulate crossing.toml --csv ''").status, 2);
    EXPECT_EQ(cli("simulate crossing.toml --starts ''").status, 2);
}

TEST(Cli, AProofAboutAStuckModelCarriesItsCaveat) {
    EXPECT_EQ(jsonOf("check sliding.toml")["checks"].back()["caveats"], nlohmann::json::array({"no-stuck-states"}));
}

TEST(Cli, SetFixesAParameterForVerificationToo) {
    EXPECT_EQ(cli("check hysteresis.toml").status, 0);
    EXPECT_EQ(cli("check hysteresis.toml --set eps=0").status, 1);
    EXPECT_THAT(cli("check hysteresis.toml --set esp=0").output, testing::HasSubstr("did you mean eps"));
}

TEST(Cli, ManyRunsAreTheSameOnAnyNumberOfThreads) {
    const ScratchFolder folder;
    std::string starts = "x1;x2\n";
    for (int i = 1; i <= 40; ++i)
        starts += std::to_string(i) + ",5;-1\n";
    writeFileAtomically(folder / "starts.csv", starts);
    const std::string command = "simulate spirals-slow.toml --seed 3 --starts " + folder / "starts.csv";
    EXPECT_EQ(jsonOf(command)["runs"].size(), 40);
    EXPECT_EQ(jsonOf(command + " --threads 1"), jsonOf(command + " --threads 4"));
}

TEST(Cli, TheCsvHasRowsAtTheEvents) {
    const ScratchFolder folder;
    ASSERT_EQ(cli("simulate crossing.toml --from 2,0 --until 5 --csv " + folder / "run.csv").status, 0);
    EXPECT_THAT(readTextFile(folder / "run.csv"),
                testing::ContainsRegex("\n(2|1.99999[0-9]*|2.00000[0-9]*),2,[0-9.]*,B\n"));
}

TEST(Cli, ARepairedFileMeetsTheConditions) {
    const ScratchFolder folder;
    ASSERT_EQ(cli("repair sliding.toml --hysteresis 0.1 -o " + folder / "out.toml").status, 0);
    EXPECT_EQ(cli("check --only no-stuck-states " + folder / "out.toml").status, 0);
}

TEST(Cli, OtherSolversConfirmTheExportedObligations) {
    const ScratchFolder folder;
    for (const std::string name :
         {"jump", "crossing", "sliding", "sliding-added", "hysteresis", "spirals-quadrants", "common-lyapunov"}) {
        ASSERT_EQ(cli("convert " + name + ".toml -o " + folder / "out.smt2").status, 0);
        // Without the stated answers, so that no solver can lean on them.
        const std::string expected =
            shell("sed -n 's/^(set-info :status \\(.*\\))/\\1/p' " + folder / "out.smt2").output;
        shell("sed -i /:status/d " + folder / "out.smt2");
        EXPECT_NE(expected, "");
        EXPECT_EQ(shell("z3 -T:60 " + folder / "out.smt2").output, expected) << name;
        if (name == "sliding" || name == "jump" || name == "hysteresis") {
            EXPECT_EQ(shell("cvc5 -q --incremental " + folder / "out.smt2").output, expected) << name;
        }
    }
}

/// What the description of each example claims: ①, ② and ③ where they apply, the claims, and then stability.
TEST(Examples, TheVerdictsAreWhatTheTextsSay) {
    const std::map<std::string, std::pair<std::string, std::string>> claims{
        {"sliding", {"ppprp", ""}},
        {"sliding-added", {"pppppr", ""}},
        {"hysteresis", {"ppppp", ""}},
        {"jump", {"pprp", ""}},
        {"crossing", {"pppp", ""}},
        {"common-lyapunov", {"pr", "asymptotically-stable"}},
        {"spirals-arbitrary", {"", "unstable"}},
        {"spirals-quadrants", {"pppppr", "asymptotically-stable"}},
        {"spirals-slow", {"", "asymptotically-stable"}},
        {"three-modes-slow", {"", "asymptotically-stable"}},
        {"blow-up", {"", ""}},
        {"thermostat", {"ppppp", ""}},
        {"buck", {"ppppp", ""}},
        {"dry-friction", {"pppr", ""}},
        {"relay-3d", {"pppr", ""}},
        {"bang-bang", {"pppr", ""}},
        {"fuller", {"pppr", ""}},
        {"two-tanks", {"rpprp", ""}},
        {"gene-network", {"ppppppp", ""}},
        {"sliding-controller", {"pppr", ""}},
        {"sampled-thermostat", {"pr", ""}},
        {"periodic-fast", {"", "asymptotically-stable"}},
        {"saturated-controller", {"pppppp", ""}},
        {"pwm", {"pppp", ""}},
        {"timed-thermostat", {"pppp", ""}},
        {"bouncing-ball", {"pp", ""}},
        {"neuron", {"ppp", ""}},
        {"sampled-feedback", {"p", ""}},
        {"pendulum", {"pr", ""}}};
    for (const auto& file : std::filesystem::directory_iterator(sourcePath("resources/examples"))) {
        SCOPED_TRACE(file.path());
        const auto& claim = claims.at(file.path().stem());
        const nlohmann::json checks = jsonOf("check --timeout 60 " + file.path().string())["checks"];
        std::string verdicts;
        for (const auto& check : checks)
            verdicts += check["verdict"].get<std::string>()[0];
        EXPECT_EQ(verdicts, claim.first);
        if (!claim.second.empty()) {
            EXPECT_EQ(jsonOf("stability " + file.path().string())["verdict"], claim.second);
        }
    }
}

} // namespace

} // namespace switchplane
