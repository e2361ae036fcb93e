#include "decide/certificate.h"
#include "decide/decide.h"
#include "decide/other_solvers.h"
#include "decide/second_opinion.h"
#include "formats/files.h"
#include "language/parser.h"
#include "support/models.h"

#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

namespace switchplane {

namespace {

TEST(Decide, NothingDecidedIsUnknown) {
    EXPECT_EQ(Decision().verdict(), Verdict::Unknown);
    EXPECT_FALSE(std::is_default_constructible_v<Proof>);
}

TEST(Decide, OnlyItsOwnFolderMakesProofs) {
    for (const char* folder : {"core", "app"}) {
        for (const auto& entry : std::filesystem::recursive_directory_iterator(sourcePath(folder))) {
            if (entry.is_regular_file() && entry.path().parent_path() != sourcePath("core/decide")) {
                EXPECT_EQ(readTextFile(entry.path()).find("ProofMaker"), std::string::npos) << entry.path();
            }
        }
    }
}

TEST(Decide, TheOtherSolversTellEmptyFromInhabited) {
    for (const auto ask : {askCvc5, askQepcad}) {
        EXPECT_EQ(ask(parseFormula("x^2 + y^2 < 1 & (x/3 > 2/3 | -y >= 5)"), Deadline(20)), Opinion::Unsatisfiable);
        EXPECT_EQ(ask(parseFormula("x^2 + y^2 < 1 & (x/3 > 1/9 | -y >= 5)"), Deadline(20)), Opinion::Satisfiable);
    }
}

TEST(Decide, ACertificateExcludesNoPoint) {
    const auto isEmpty = [](const char* text) { return isEmptyByCertificate(parseFormula(text), Deadline(20)); };
    EXPECT_TRUE(isEmpty("x^2 - x*y + y^2 < 0"));
    EXPECT_TRUE(isEmpty("x^2 - x*y + y^2 <= 0 & (x != 0 | y != 0)"));
    EXPECT_FALSE(isEmpty("x^2 - x*y + y^2 <= 0"));
    EXPECT_FALSE(isEmpty("(x - 1)^2 + (y - 2)^2 <= 0 & x != 0"));
    EXPECT_FALSE(isEmpty("x^2 - 2*x*y + y^2 <= 0 & (x != 0 | y != 0)"));
}

TEST(Decide, AProofSaysWhetherItIsConfirmed) {
    const auto confirmed = [](const std::string& environment) {
        const std::string command = "$(which switchplane-cli) check --only no-stuck-states --json " +
                                    sourcePath("resources/examples/hysteresis.toml").string();
        const auto result = nlohmann::json::parse(shell(environment + command).output)["checks"][0];
        return std::pair(result["verdict"].get<std::string>(), result.value("confirmed", false));
    };
    EXPECT_EQ(confirmed(""), std::pair(std::string("proved"), true));

    const ScratchFolder folder;
    writeFileAtomically(
        folder / "cvc5",
        "#!/bin/sh\nwhile read -r line; do case $line in *echo*) printf 'sat\\n\"done\"\\n';; esac; done\n");
    std::filesystem::permissions(folder / "cvc5", std::filesystem::perms::owner_all);
    EXPECT_EQ(confirmed("PATH=" + folder / "" + ":$PATH ").first, "unknown");
}

TEST(Decide, AWitnessHasItsDigitsAtAnyScale) {
    const auto rootOf = [](const char* text) {
        return decideFormula(parseFormula(text), {"x"}, {Deadline(20)}).witness->coordinate(0);
    };
    EXPECT_NEAR(rootOf("x^2 = 2e-80 & x > 0").value / 1e-40, std::sqrt(2), 1e-14);
    EXPECT_EQ(rootOf("x^2 = 2*10^700 & x > 0").beyondDoubles, "1.41421e+350");
    EXPECT_EQ(rootOf("x*10^400 = -3").beyondDoubles, "-3e-400");
}

} // namespace

} // namespace switchplane
