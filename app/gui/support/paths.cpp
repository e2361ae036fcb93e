#include "support/paths.h"

#include "base/text.h"

namespace switchplane {

namespace {

/// A byte from 0x80 on stands as this plus its value, in Unicode's area for private use.
constexpr char32_t rawByteBase = 0xEF00;

bool isRawByte(char32_t character) {
    return character >= rawByteBase + 0x80 && character <= rawByteBase + 0xFF;
}

} // namespace

QString pathText(const std::filesystem::path& path) {
    const std::string bytes = path.string();
    std::u32string text;
    for (size_t offset = 0; offset < bytes.size();) {
        const size_t start = offset;
        const char32_t character = nextCharacter(bytes, offset);
        const bool isMalformed = character == replacementCharacter && offset == start + 1;
        if (!isMalformed && !isRawByte(character)) {
            text += character;
        } else {
            text += static_cast<char32_t>(rawByteBase + static_cast<unsigned char>(bytes[start]));
            offset = start + 1;
        }
    }
    return QString::fromStdU32String(text);
}

std::filesystem::path nativePath(const QString& path) {
    std::string bytes;
    for (const char32_t character : path.toStdU32String())
        bytes += isRawByte(character) ? std::string(1, static_cast<char>(character - rawByteBase))
                                      : encodeUtf8({&character, 1});
    return bytes;
}

QString shownPath(QString path) {
    for (QChar& character : path)
        if (isRawByte(character.unicode()))
            character = QLatin1Char(static_cast<char>(character.cell()));
    return path;
}

QString shownName(const QString& path) {
    return shownPath(path.section('/', -1));
}

} // namespace switchplane
