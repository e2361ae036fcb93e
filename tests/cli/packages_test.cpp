// scripts/packages, on a pretended system.
#include "formats/files.h"
#include "support/models.h"

#include <gmock/gmock.h>

namespace switchplane {

namespace {

/// What the script prints and runs for an ordinary user, if apt offers every package but those that match `gone`.
std::string setUpWith(const std::string& flintVersion, const std::string& gone) {
    const ScratchFolder folder;
    const std::map<std::string, std::string> programs{
        {"dpkg-query", "echo installed g++ 1"},
        {"id", "echo 1000"},
        {"sudo", R"(echo sudo "$@" "")"},
        {"apt-cache", R"(for name; do echo "$name" | grep -qEe ')" + gone +
                          R"(' || printf '%s:\n  Candidate: %s\n' "$name" )" + flintVersion + "; done"}};
    for (const auto& [name, script] : programs)
        writeFileAtomically(folder / name, "#!/bin/sh\n" + script + "\n");
    return shell("chmod +x " + folder / "*" + "; PATH=" + folder / "" + ":$PATH " +
                 sourcePath("scripts/packages").string() + " build lint")
        .output;
}

TEST(Packages, TheyAreNamedBeforeSudoAndNoneIsRemoved) {
    const std::string output = setUpWith("2.9.0-5", "^$");
    EXPECT_LT(output.find("libcalcium-dev"), output.find("sudo"));
    EXPECT_THAT(output, testing::ContainsRegex("sudo .* install .*--no-remove .* libboost-dev "));
    EXPECT_THAT(output, testing::Not(testing::ContainsRegex("libboost1|g\\+\\+")));
}

TEST(Packages, TheyAreChosenByWhatAptOffers) {
    const std::string output = setUpWith("3.1.3-2", "-16|calcium|arb|qepcad");
    EXPECT_THAT(output, testing::ContainsRegex("install .* libflint-dev .* clang-tidy "));
    EXPECT_THAT(output, testing::Not(testing::ContainsRegex("-16|calcium|arb|qepcad")));
}

} // namespace

} // namespace switchplane
