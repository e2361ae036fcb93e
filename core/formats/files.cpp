#include "formats/files.h"

#include "base/input_error.h"
#include "base/limits.h"
#include "base/text.h"

#include <fcntl.h>
#include <iconv.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cstring>
#include <fstream>

namespace switchplane {

namespace {

/// Nothing if the bytes are not valid in that encoding.
std::optional<std::string> toUtf8(std::string bytes, const char* encoding) {
    std::string text(bytes.size() * 3, '\0');
    char* in = bytes.data();
    char* out = text.data();
    size_t inLeft = bytes.size();
    size_t outLeft = text.size();
    iconv_t converter = iconv_open("UTF-8", encoding);
    const bool converted = iconv(converter, &in, &inLeft, &out, &outLeft) != static_cast<size_t>(-1);
    iconv_close(converter);
    text.resize(text.size() - outLeft);
    return converted ? std::optional(text) : std::nullopt;
}

std::optional<std::string> decodeBytes(const std::string& bytes) {
    if (bytes.starts_with(std::string("\xFF\xFE\0\0", 4)))
        return toUtf8(bytes, "UTF-32LE");
    // Without a byte-order mark, UTF-16 shows in the zero half of the first character.
    if (bytes.starts_with("\xFF\xFE") || (bytes.size() > 1 && bytes[1] == 0))
        return toUtf8(bytes, "UTF-16LE");
    if (bytes.starts_with("\xFE\xFF") || (bytes.size() > 1 && bytes[0] == 0))
        return toUtf8(bytes, "UTF-16BE");
    const auto text = toUtf8(bytes, "UTF-8");
    return text ? text : toUtf8(bytes, "WINDOWS-1252");
}

[[noreturn]] void fail(const std::filesystem::path& path, const Message& message) {
    InputError error(message);
    error.file = path.string();
    throw InputError(error);
}

bool writeAll(int descriptor, std::string_view content) {
    while (!content.empty()) {
        const ssize_t written = write(descriptor, content.data(), content.size());
        if (written < 0 && errno != EINTR)
            return false;
        content.remove_prefix(static_cast<size_t>(std::max<ssize_t>(written, 0)));
    }
    return true;
}

} // namespace

std::string decodeText(const std::string& bytes) {
    const std::optional<std::string> decoded = decodeBytes(bytes);
    if (!decoded || decoded->find('\0') != std::string::npos)
        throw InputError(say("this is not a text file in UTF-8, UTF-16 or Windows-1252"));
    std::string text;
    for (size_t i = decoded->starts_with("\xEF\xBB\xBF") ? 3 : 0; i < decoded->size(); ++i) {
        if ((*decoded)[i] != '\r')
            text += (*decoded)[i];
        else if ((*decoded)[i + 1] != '\n')
            text += '\n';
    }
    return text;
}

std::string readTextFile(const std::filesystem::path& path) {
    std::ifstream stream(path, std::ios::binary);
    std::string bytes;
    for (std::array<char, 65536> block{}; stream && bytes.size() <= limits::fileBytes;) {
        stream.read(block.data(), block.size());
        bytes.append(block.data(), static_cast<size_t>(stream.gcount()));
    }
    if (bytes.size() > limits::fileBytes)
        fail(path, say("a file may be at most %1 MB in size", limits::fileBytes >> 20));
    if (!stream.eof())
        fail(path, say("cannot read the file: %1", std::strerror(errno)));
    try {
        return decodeText(bytes);
    } catch (const InputError& error) {
        fail(path, error.message);
    }
}

void writeFileAtomically(const std::filesystem::path& path, std::string_view content) {
    // Following links replaces the file that a link names, and leaves the link.
    std::error_code ignored;
    const std::filesystem::path resolved = std::filesystem::weakly_canonical(path, ignored);
    const std::filesystem::path target = resolved.empty() ? path : resolved;
    struct stat old {};
    const bool exists = stat(target.c_str(), &old) == 0;
    // A device or a pipe, such as /dev/stdout, is written to, never replaced.
    const bool replaces = !exists || S_ISREG(old.st_mode);
    const std::string temporary = replaces ? target.string() + "." + std::to_string(getpid()) + ".part" : path.string();

    const int descriptor =
        exists && access(target.c_str(), W_OK) != 0
            ? -1
            : open(temporary.c_str(), O_WRONLY | O_CLOEXEC | (replaces ? O_CREAT | O_EXCL : 0), 0666);
    bool succeeded = descriptor >= 0 && writeAll(descriptor, content);
    if (succeeded && replaces) {
        if (exists)
            fchmod(descriptor, old.st_mode);
        succeeded = fsync(descriptor) == 0 && rename(temporary.c_str(), target.c_str()) == 0;
    }
    const int cause = errno;
    if (descriptor >= 0)
        close(descriptor);
    if (succeeded)
        return;
    if (descriptor >= 0 && replaces)
        unlink(temporary.c_str());
    fail(path, say("cannot write the file: %1", std::strerror(cause)));
}

} // namespace switchplane
