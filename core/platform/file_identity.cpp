#include "platform/file_identity.h"

#include <sys/stat.h>

namespace switchplane {

std::optional<FileStamp> stampOf(const std::filesystem::path& path) {
    struct stat status {};
    if (stat(path.c_str(), &status) != 0 || !S_ISREG(status.st_mode))
        return std::nullopt;
    return FileStamp{.device = status.st_dev,
                     .node = status.st_ino,
                     .size = status.st_size,
                     .changedSeconds = status.st_ctim.tv_sec,
                     .changedNanoseconds = status.st_ctim.tv_nsec};
}

bool isSameFile(const std::filesystem::path& one, const std::filesystem::path& other) {
    const auto first = stampOf(one);
    const auto second = stampOf(other);
    return first && second && first->device == second->device && first->node == second->node;
}

} // namespace switchplane
