// What the command line does to files, and how it ends when the system refuses something.
#include "base/text.h"
#include "formats/files.h"
#include "formats/kyx.h"
#include "support/models.h"

#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

namespace switchplane {

namespace {

using testing::HasSubstr;

/// A folder with the model m.toml and the table s.csv, in which commands run.
class Output : public testing::Test {
protected:
    Output() {
        writeFileAtomically(folder / "m.toml", model);
        writeStarts(2);
    }

    void writeStarts(int count) const {
        std::string table = "x1,x2\n";
        for (int start = 1; start <= count; ++start)
            table += std::to_string(start) + ",-1\n";
        writeFileAtomically(folder / "s.csv", table);
    }
    [[nodiscard]] CommandResult run(const std::string& command) const {
        return shell("cd " + folder / "" + " && " + command);
    }
    [[nodiscard]] std::string content(const std::string& name) const { return readTextFile(folder / name); }
    [[nodiscard]] bool isRoot() const { return run("id -u").output == "0\n"; }

    const ScratchFolder folder;
    const std::string model = readTextFile(sourcePath("resources/examples/sliding.toml"));
};

TEST_F(Output, NoInputIsReplacedUnderAnyName) {
    ASSERT_EQ(run("ln -s m.toml soft.kyx && ln m.toml hard && ln -s s.csv table && ln -s . here").status, 0);
    const std::string starts = content("s.csv");
    for (const std::string command :
         {"simulate m.toml --csv m.toml", "simulate m.toml --csv here/./m.toml", "simulate m.toml --csv soft.kyx",
          "simulate m.toml --csv hard", "simulate m.toml --csv /dev/stdout >> m.toml",
          "simulate m.toml --starts s.csv --csv table", "convert m.toml -o soft.kyx",
          "repair m.toml --add-sliding -o soft.kyx"}) {
        const CommandResult result = run("switchplane-cli " + command);
        EXPECT_EQ(result.status, 2) << command;
        EXPECT_THAT(result.output, HasSubstr("would replace the input")) << command;
    }
    EXPECT_EQ(content("m.toml"), model);
    EXPECT_EQ(content("s.csv"), starts);
    EXPECT_EQ(run("switchplane-cli convert m.toml -o a.kyx && switchplane-cli convert a.kyx -o a.kyx").status, 2);
}

TEST_F(Output, AModelMayBeRepairedInPlace) {
    EXPECT_EQ(run("switchplane-cli repair m.toml --add-sliding -o m.toml").status, 0);
    EXPECT_EQ(readModel(content("m.toml")).modes.size(), 3);
}

TEST_F(Output, ARepairIsWrittenInTheFormatOfItsEnding) {
    ASSERT_EQ(run("switchplane-cli repair m.toml --add-sliding -o r.kyx").status, 0);
    EXPECT_EQ(readKyx(content("r.kyx")).modes.size(), 3);
    ASSERT_EQ(run("switchplane-cli repair m.toml --add-sliding -o plain").status, 0);
    EXPECT_EQ(readModel(content("plain")).modes.size(), 3);
}

TEST_F(Output, ALogIsAppendedTo) {
    for (const std::string target : {"/dev/stdout >> log", "/dev/stderr 2>> log", "/dev/fd/7 7>> log", "log >> log"}) {
        ASSERT_EQ(run("echo earlier > log; switchplane-cli simulate m.toml --csv " + target).status, 0) << target;
        EXPECT_THAT(content("log"), testing::StartsWith("earlier\ntime,x1,x2,mode\n")) << target;
    }
}

TEST_F(Output, AFullDiskIsAnError) {
    for (const std::string command : {"check m.toml --json > /dev/full", "simulate m.toml --starts s.csv > /dev/full",
                                      "simulate m.toml --csv /dev/full", "--help > /dev/full"}) {
        const CommandResult result = run("switchplane-cli " + command);
        EXPECT_EQ(result.status, 2) << command;
        EXPECT_THAT(result.output, HasSubstr("No space left")) << command;
    }
}

TEST_F(Output, AWriteThatFailsLeavesTheOldFileAndNothingElse) {
    writeStarts(100);
    EXPECT_EQ(run("echo old > o.csv; ulimit -f 1; switchplane-cli simulate m.toml --starts s.csv --csv o.csv").status,
              2);
    EXPECT_EQ(content("o.csv"), "old\n");
    EXPECT_EQ(run("ls -A").output, "m.toml\no.csv\ns.csv\n");
}

TEST_F(Output, ADanglingLinkIsFollowedAndALoopIsRefused) {
    ASSERT_EQ(run("mkdir far && ln -s far/hop link && ln -s new far/hop && ln -s loop loop").status, 0);
    writeFileAtomically(folder / "link", "text");
    EXPECT_TRUE(std::filesystem::is_symlink(folder / "link"));
    EXPECT_EQ(content("far/new"), "text");
    EXPECT_THROW(writeFileAtomically(folder / "loop", "text"), InputError);
}

TEST_F(Output, TheLongestNameCanBeWritten) {
    const std::string name(255, 'n');
    writeFileAtomically(folder / name, "text");
    EXPECT_EQ(content(name), "text");
}

TEST_F(Output, OwnerGroupAndPermissionsAreKept) {
    if (!isRoot())
        GTEST_SKIP() << "Only root can make a file of another user.";
    ASSERT_EQ(run("seq 9999 > o.toml && chown 1234:2345 o.toml && chmod 662 o.toml").status, 0);
    // The second may not give a file away, as an ordinary user may not.
    for (const std::string writer : {"", "setpriv --bounding-set -chown "}) {
        EXPECT_EQ(run("seq 9999 > o.toml; " + writer + "switchplane-cli convert m.toml -o o.toml").status, 0);
        EXPECT_EQ(run("stat -c '%u %g %a' o.toml").output, "1234 2345 662\n");
        EXPECT_EQ(content("o.toml"), model);
    }
}

TEST_F(Output, TheCsvOfManyRunsIsInOrderOnAnyNumberOfThreads) {
    writeStarts(1000);
    ASSERT_EQ(run("switchplane-cli simulate m.toml --starts s.csv --csv one --threads 1").status, 0);
    ASSERT_EQ(run("switchplane-cli simulate m.toml --starts s.csv --csv many --threads 4096").status, 0);
    EXPECT_EQ(run("cmp one many").status, 0);
    // The first row of each run has its number, the time 0 and its start.
    EXPECT_EQ(run("awk -F, 'NR > 1 && $1 != last { last = $1; print $1, $2, $3 }' many").output,
              run("seq 1000 | awk '{ print $1, 0, $1 }'").output);
}

TEST_F(Output, EventsThatAreLeftOutAreCounted) {
    // The sign of x changes at π/2, and after every further π.
    writeFileAtomically(folder / "m.toml",
                        writeModel(planarModel({{"x' = y, y' = -x", "x >= 0"}, {"x' = y, y' = -x", "x <= 0"}})));
    const auto endOf = [&](const std::string& until) {
        const std::string command = "switchplane-cli simulate m.toml --from 1,0 --json --until " + until;
        return nlohmann::json::parse(run(command + R"( | sed 's/"events":\[.*\]/"events":[]/')").output);
    };
    EXPECT_FALSE(endOf("10").contains("events_omitted"));
    EXPECT_EQ(endOf("'100007*pi'")["events_omitted"], 100'007 - Recording().mostEvents);
}

TEST_F(Output, ARepairWithoutItsSolverSaysSo) {
    const CommandResult result =
        run("cp " BIN_DIR "/switchplane-cli . && ./switchplane-cli repair m.toml --add-sliding -o r");
    EXPECT_EQ(result.status, 2);
    EXPECT_THAT(result.output, HasSubstr("could not be started"));
}

#ifndef __SANITIZE_ADDRESS__
TEST_F(Output, UnderACapOnMemoryACommandWorksOrSaysWhyNot) {
    writeStarts(3000);
    constexpr int unknown = 3;
    constexpr int notLoaded = 127;
    for (int megabytes = 16; megabytes <= 128; megabytes += megabytes / 4) {
        for (const std::string command : {"simulate m.toml --starts s.csv --csv o.csv --threads 4096",
                                          "check m.toml --only coverage", "convert m.toml -o o.kyx"}) {
            const CommandResult result =
                run("ulimit -v " + std::to_string(megabytes * 1024) + "; switchplane-cli " + command + " > /dev/null");
            EXPECT_THAT(result.status, testing::AnyOf(0, 2, unknown, notLoaded)) << megabytes << " MB: " << command;
            EXPECT_EQ(result.status == 0 || result.status == unknown, result.output.empty()) << result.output;
        }
    }
}
#endif

} // namespace

} // namespace switchplane
