// The bytes go to a draft in the target's folder, which is renamed over the target at the end. Where the file system
// allows it the draft has no name until then, so that nothing is left behind however the program ends.
#include "platform/output_file.h"

#include "base/input_error.h"
#include "platform/file_identity.h"

#include <fcntl.h>
#include <sys/sendfile.h>
#include <sys/stat.h>
#include <sys/xattr.h>
#include <unistd.h>

#include <charconv>
#include <cstring>
#include <random>
#include <utility>

namespace switchplane {

namespace {

const std::filesystem::path& descriptorFolder() {
    static const std::filesystem::path folder = "/proc/self/fd";
    return folder;
}

/// The descriptor that a name such as /dev/fd/3 stands for.
std::optional<int> descriptorNamed(const std::filesystem::path& path) {
    std::error_code ignored;
    const std::string name = path.filename();
    int descriptor = 0;
    const bool isNumber = !name.empty() && std::from_chars(name.data(), name.data() + name.size(), descriptor).ptr ==
                                               name.data() + name.size();
    return isNumber && std::filesystem::equivalent(path.parent_path(), descriptorFolder(), ignored)
               ? std::optional(descriptor)
               : std::nullopt;
}

/// Where a chain of links ends, even if nothing is there yet.
std::filesystem::path endOfLinks(std::filesystem::path path) {
    constexpr int mostLinks = 40; // As many as Linux follows.
    for (int link = 0; link < mostLinks && !descriptorNamed(path); ++link) {
        std::error_code isNoLink;
        const std::filesystem::path next = std::filesystem::read_symlink(path, isNoLink);
        if (isNoLink)
            break;
        path = path.parent_path() / next;
    }
    return path;
}

/// Replacing a file that the shell has opened for us would drop what it holds, and all that is printed to it later.
std::optional<int> descriptorOpenOn(const std::filesystem::path& path) {
    for (const int standard : {STDOUT_FILENO, STDERR_FILENO})
        if (isSameFile(path, descriptorFolder() / std::to_string(standard)))
            return standard;
    return descriptorNamed(path);
}

/// Not made from the target's name, which may be as long as a name can be.
std::filesystem::path draftNameBeside(const std::filesystem::path& target) {
    return target.parent_path() / (".switchplane-" + std::to_string(std::random_device()()) + ".part");
}

} // namespace

OutputFile::OutputFile(std::filesystem::path path) : path_(std::move(path)) {
    const std::filesystem::path end = endOfLinks(path_);
    struct stat old {};
    const bool exists = stat(path_.c_str(), &old) == 0;
    require(exists || (errno == ENOENT && !path_.empty()));
    if (const auto given = descriptorOpenOn(end)) {
        descriptor_ = fcntl(*given, F_DUPFD_CLOEXEC, 0);
    } else if (exists && !S_ISREG(old.st_mode)) {
        descriptor_ = open(path_.c_str(), O_WRONLY | O_CLOEXEC);
    } else {
        require(!exists || access(path_.c_str(), W_OK) == 0);
        target_ = "." / end;
        openDraft();
    }
    require(descriptor_ >= 0);
}

OutputFile::~OutputFile() {
    close(descriptor_);
    if (!draft_.empty())
        unlink(draft_.c_str());
}

void OutputFile::write(std::string_view bytes) {
    while (!bytes.empty()) {
        const ssize_t written = ::write(descriptor_, bytes.data(), bytes.size());
        require(written >= 0 || errno == EINTR);
        bytes.remove_prefix(static_cast<size_t>(std::max<ssize_t>(written, 0)));
    }
}

void OutputFile::finish() {
    if (target_.empty())
        return;
    require(fsync(descriptor_) == 0);
    if (!inheritAccess()) {
        copyOverTarget();
        return;
    }
    nameDraft();
    require(rename(draft_.c_str(), target_.c_str()) == 0);
    draft_.clear();
}

void OutputFile::require(bool succeeded) const {
    if (succeeded)
        return;
    InputError error(say("cannot write the file: %1", std::strerror(errno)));
    error.file = path_.string();
    throw InputError(error);
}

void OutputFile::openDraft() {
    // Until it has the old file's permissions, nobody else may read it.
    const mode_t permissions = stampOf(target_) ? 0600 : 0666;
    if (access(descriptorFolder().c_str(), X_OK) == 0)
        descriptor_ = open(target_.parent_path().c_str(), O_RDWR | O_CLOEXEC | O_TMPFILE, permissions);
    if (descriptor_ >= 0)
        return;
    draft_ = draftNameBeside(target_);
    descriptor_ = open(draft_.c_str(), O_RDWR | O_CLOEXEC | O_CREAT | O_EXCL, permissions);
}

void OutputFile::nameDraft() {
    if (!draft_.empty())
        return;
    const std::filesystem::path name = draftNameBeside(target_);
    const std::filesystem::path nameless = descriptorFolder() / std::to_string(descriptor_);
    require(linkat(AT_FDCWD, nameless.c_str(), AT_FDCWD, name.c_str(), AT_SYMLINK_FOLLOW) == 0);
    draft_ = name;
}

/// False if the draft cannot be given the old file's owner and group.
bool OutputFile::inheritAccess() const {
    struct stat old {};
    struct stat own {};
    if (stat(target_.c_str(), &old) != 0)
        return true;
    require(fstat(descriptor_, &own) == 0);
    if ((own.st_uid != old.st_uid || own.st_gid != old.st_gid) && fchown(descriptor_, old.st_uid, old.st_gid) != 0)
        return false;
    // Some file systems have no permissions or access lists, so these may fail.
    fchmod(descriptor_, old.st_mode);
    constexpr const char* accessList = "system.posix_acl_access";
    std::array<char, 4096> entries{};
    if (const ssize_t size = getxattr(target_.c_str(), accessList, entries.data(), entries.size()); size > 0)
        fsetxattr(descriptor_, accessList, entries.data(), static_cast<size_t>(size), 0);
    return true;
}

/// The only way to keep a colleague's file theirs. The room is reserved first, so a full disk cannot cut it short.
void OutputFile::copyOverTarget() const {
    const off_t size = lseek(descriptor_, 0, SEEK_END);
    const int target = open(target_.c_str(), O_WRONLY | O_CLOEXEC);
    require(target >= 0);
    bool succeeded = size == 0 || fallocate(target, FALLOC_FL_KEEP_SIZE, 0, size) == 0 || errno == EOPNOTSUPP;
    for (off_t done = 0; succeeded && done < size;)
        succeeded = sendfile(target, descriptor_, &done, static_cast<size_t>(size - done)) > 0;
    succeeded = succeeded && ftruncate(target, size) == 0 && fsync(target) == 0;
    const int cause = errno;
    close(target);
    errno = cause;
    require(succeeded);
}

} // namespace switchplane
