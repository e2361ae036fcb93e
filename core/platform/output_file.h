#pragma once

#include <filesystem>
#include <string_view>

namespace switchplane {

/// A file that is written piece by piece, and takes the place of the old one only once it is whole. It keeps the old
/// one's owner, group and permissions, and a link to it stays a link. A device, a pipe, or a file that the program
/// was given open, such as /dev/stdout, is written to directly. Every step throws InputError, which names the file.
class OutputFile {
public:
    explicit OutputFile(std::filesystem::path path);
    OutputFile(const OutputFile&) = delete;
    OutputFile& operator=(const OutputFile&) = delete;
    /// Without `finish`, the old file stays as it was.
    ~OutputFile();

    void write(std::string_view bytes);
    void finish();

private:
    void require(bool succeeded) const;
    void openDraft();
    void nameDraft();
    [[nodiscard]] bool inheritAccess() const;
    void copyOverTarget() const;

    std::filesystem::path path_;
    /// The file to replace, with all links followed. Empty when writing directly.
    std::filesystem::path target_;
    /// Empty while the draft has no name.
    std::filesystem::path draft_;
    int descriptor_ = -1;
};

} // namespace switchplane
