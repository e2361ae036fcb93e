#include "base/text.h"
#include "formats/files.h"
#include "formats/model_file.h"
#include "lessons/lesson.h"
#include "support/models.h"

#include <gmock/gmock.h>

#include <regex>

namespace switchplane {

namespace {

std::vector<std::filesystem::path> manualPages() {
    std::vector<std::filesystem::path> pages{sourcePath("README.md")};
    for (const auto& file : std::filesystem::directory_iterator(sourcePath("docs")))
        if (file.path().extension() == ".md")
            pages.push_back(file.path());
    return pages;
}

std::vector<std::string> blocksOf(const std::string& page, const std::string& language) {
    std::vector<std::string> blocks;
    const std::string fence = "```" + language + "\n";
    for (size_t start = page.find(fence); start != std::string::npos; start = page.find(fence, start + 1))
        blocks.push_back(page.substr(start + fence.size(), page.find("```", start + 1) - start - fence.size()));
    return blocks;
}

/// In a `console` block, each line after a command must be part of what that command prints.
TEST(Docs, TheCommandsPrintWhatThePagesShow) {
    size_t commands = 0;
    for (const auto& page : manualPages()) {
        const ScratchFolder folder;
        std::filesystem::copy(sourcePath("resources/examples"), folder / "");
        for (const std::string& block : blocksOf(readTextFile(page), "console")) {
            CommandResult result{};
            for (const std::string& line : split(block, '\n')) {
                if (line.starts_with("$ ")) {
                    result = shell("cd " + folder / "" + " && " + line.substr(2));
                    EXPECT_THAT(result.status, testing::AnyOf(0, 1, 3)) << line << '\n' << result.output;
                    ++commands;
                } else {
                    EXPECT_THAT(result.output, testing::HasSubstr(line)) << page;
                }
            }
        }
    }
    EXPECT_GE(commands, 10);
}

TEST(Docs, TheFilesThatThePagesShowAreValid) {
    EXPECT_NO_THROW(readModel(blocksOf(readTextFile(sourcePath("docs/model-file.md")), "toml").at(0)));
    EXPECT_NO_THROW(readLesson(blocksOf(readTextFile(sourcePath("docs/lessons.md")), "toml").at(0)));
}

TEST(Docs, EveryLinkLeadsToAFile) {
    const std::regex link(R"(\]\(([^)#]+))");
    for (const auto& page : manualPages()) {
        const std::string text = readTextFile(page);
        for (auto found = std::sregex_iterator(text.begin(), text.end(), link); found != std::sregex_iterator();
             ++found)
            EXPECT_TRUE(std::filesystem::exists(page.parent_path() / found->str(1))) << page << found->str(1);
    }
}

} // namespace

} // namespace switchplane
