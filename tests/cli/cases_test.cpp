// Runs tests/cases, whose README gives the form of a case.
#include "base/collections.h"
#include "base/text.h"
#include "formats/files.h"
#include "support/models.h"

#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

namespace switchplane {

namespace {

using Json = nlohmann::json;

std::vector<std::string> allCases() {
    std::vector<std::string> names;
    for (const auto& entry : std::filesystem::recursive_directory_iterator(sourcePath("tests/cases")))
        if (entry.path().extension() == ".json")
            names.push_back(entry.path().parent_path().filename() / entry.path().stem());
    std::ranges::sort(names);
    return names;
}

std::string usualCommandOf(const std::string& folder) {
    const std::map<std::string, std::string> commands{{"check", "check --timeout 120"},
                                                      {"verdicts", "check"},
                                                      {"stability", "stability"},
                                                      {"dwell", "dwell"},
                                                      {"input", "simulate"},
                                                      {"runs", "simulate"}};
    return commands.contains(folder) ? commands.at(folder) : "simulate --rtol 1e-10";
}

std::string shellWords(const Json& words) {
    std::string line;
    for (const std::string word : words)
        line += " \"" + word + "\"";
    return line;
}

std::string lowered(std::string text) {
    std::ranges::transform(text, text.begin(), [](unsigned char letter) { return std::tolower(letter); });
    return text;
}

class Expectation {
public:
    explicit Expectation(double tolerance) : tolerance_(tolerance) {}

    void check(const Json& wanted, const Json& got) const {
        for (const auto& [key, value] : wanted.items()) {
            SCOPED_TRACE(key);
            ASSERT_TRUE(got.contains(key));
            checkField(key, value, got[key]);
        }
    }

private:
    void checkField(const std::string& key, const Json& wanted, const Json& got) const {
        if (key == "checks")
            checkVerdicts(wanted, got);
        else if (key == "error")
            checkError(wanted, got);
        else if (key == "caveats")
            EXPECT_THAT(got.get<std::vector<std::string>>(),
                        testing::IsSupersetOf(wanted.get<std::vector<std::string>>()));
        else if (key == "events" || key == "runs")
            checkEach(wanted, got);
        else
            checkValue(wanted, got, key == "switches" ? 0 : tolerance_);
    }

    void checkValue(const Json& wanted, const Json& got, double tolerance) const {
        if (wanted.is_array())
            EXPECT_TRUE(contains(wanted, got)) << got;
        else if (wanted.contains("min") && wanted.contains("max"))
            EXPECT_TRUE(wanted["min"] <= got && got <= wanted["max"]) << got;
        else if (wanted.is_object())
            check(wanted, got);
        else if (wanted.is_number())
            EXPECT_NEAR(got.get<double>(), wanted.get<double>(), tolerance * (1 + std::abs(wanted.get<double>())));
        else
            EXPECT_EQ(got, wanted);
    }

    void checkEach(const Json& wanted, const Json& got) const {
        ASSERT_EQ(got.size(), wanted.size());
        for (size_t i = 0; i < wanted.size(); ++i)
            check(wanted[i], got[i]);
    }

    void checkVerdicts(const Json& wanted, const Json& got) const {
        for (const Json& verdict : wanted) {
            const auto found = std::find_if(got.begin(), got.end(), [&](const Json& other) {
                return std::ranges::all_of(std::array{"id", "name", "mode"}, [&](const char* label) {
                    return !verdict.contains(label) || verdict[label] == other.value(label, "");
                });
            });
            ASSERT_NE(found, got.end()) << verdict;
            check(verdict, *found);
        }
    }

    static void checkError(const Json& wanted, const Json& got) {
        EXPECT_EQ(got["line"], wanted["line"]);
        const std::string message = lowered(got["message"]);
        for (const std::string choices : wanted["mentions"])
            EXPECT_TRUE(std::ranges::any_of(split(lowered(choices), '|'), [&](const std::string& word) {
                return message.find(word) != std::string::npos;
            })) << choices;
    }

    double tolerance_;
};

class Case : public testing::TestWithParam<std::string> {};

TEST_P(Case, GetsItsAnswer) {
    const std::filesystem::path stem = sourcePath("tests/cases") / GetParam();
    const Json given = Json::parse(readTextFile(stem.string() + ".json"));
    const std::string inFolder = "cd " + stem.parent_path().string() + " && switchplane-cli ";
    std::string model = given.value("file", stem.filename().string() + ".toml");
    const ScratchFolder scratch;
    if (given.contains("repair")) {
        shell(inFolder + "repair " + model + shellWords(given["repair"]) + " -o " + scratch / model);
        model = scratch / model;
    }
    const std::string command =
        given.contains("command") ? shellWords(given["command"]) : usualCommandOf(stem.parent_path().filename());
    const CommandResult result = shell("(" + inFolder + command + " " + model +
                                       shellWords(given.value("args", Json::array())) + " --json 2>/dev/null)");
    SCOPED_TRACE(result.output.substr(0, 2000));
    const Json got = Json::parse(result.output);
    EXPECT_EQ(result.status == 2, got.contains("error"));
    if (given.value("may_refuse", false) && got.contains("error"))
        EXPECT_TRUE(got["error"].contains("line"));
    else
        Expectation(given.value("tolerance", 0.0)).check(given["expect"], got);
}

INSTANTIATE_TEST_SUITE_P(Cases, Case, testing::ValuesIn(allCases()), [](const auto& named) {
    std::string name = named.param;
    std::ranges::replace_if(
        name, [](unsigned char letter) { return std::isalnum(letter) == 0; }, '_');
    return name;
});

} // namespace

} // namespace switchplane
