#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>

namespace switchplane {

/// Differs once a file has been written to or replaced, even by one with the same date.
struct FileStamp {
    std::uint64_t device = 0;
    std::uint64_t node = 0;
    std::int64_t size = 0;
    std::int64_t changedSeconds = 0;
    std::int64_t changedNanoseconds = 0;
    bool operator==(const FileStamp&) const = default;
};

/// Follows links. Nothing unless there is a regular file.
std::optional<FileStamp> stampOf(const std::filesystem::path& path);

/// Whether both name one regular file, through links of any kind.
bool isSameFile(const std::filesystem::path& one, const std::filesystem::path& other);

} // namespace switchplane
