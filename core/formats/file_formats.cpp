#include "formats/file_formats.h"

#include "base/text.h"
#include "formats/kyx.h"
#include "formats/latex.h"
#include "formats/model_file.h"

namespace switchplane {

namespace {

constexpr FileFormat ownFormat{.ending = ".toml",
                               .read = [](std::string_view text, std::optional<size_t>) { return readModel(text); },
                               .write = [](const Model& model) { return writeModel(model); }};

constexpr std::array allFormats{
    ownFormat,
    FileFormat{.ending = ".kyx", .read = readKyx, .entryNames = kyxEntryNames, .write = writeKyx},
    FileFormat{.ending = ".smt2"},
    FileFormat{.ending = ".tex", .write = latexOf},
};

} // namespace

bool FileFormat::isOwn() const {
    return ending == ownFormat.ending;
}

std::span<const FileFormat> fileFormats() {
    return allFormats;
}

const FileFormat* formatNamedBy(const std::filesystem::path& path) {
    const std::string name = lowerCase(path.filename().string());
    for (const FileFormat& format : allFormats)
        if (name.ends_with(format.ending))
            return &format;
    return nullptr;
}

FileFormat formatToRead(const std::filesystem::path& path) {
    const FileFormat* named = formatNamedBy(path);
    return named != nullptr && named->read != nullptr ? *named : ownFormat;
}

} // namespace switchplane
