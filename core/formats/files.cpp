#include "formats/files.h"

#include "base/input_error.h"
#include "base/limits.h"
#include "platform/encoding.h"
#include "platform/file_identity.h"
#include "platform/output_file.h"

#include <cstring>
#include <fstream>

namespace switchplane {

namespace {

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
    OutputFile file(path);
    file.write(content);
    file.finish();
}

void refuseToReplace(const std::filesystem::path& input, const std::filesystem::path& output) {
    if (isSameFile(input, output))
        fail(output, say("this would replace the input %1; choose another file", input.filename().string()));
}

} // namespace switchplane
