#pragma once

#include "model/model.h"

#include <filesystem>
#include <span>

namespace switchplane {

/// A kind of file that holds a model, or is made from one. The functions throw InputError.
struct FileFormat {
    /// In lower case, with the dot.
    std::string_view ending;
    /// Null if such a file is only written. An entry counts from 1.
    Model (*read)(std::string_view text, std::optional<size_t> entry) = nullptr;
    /// Null unless a file may hold several models.
    std::vector<std::string> (*entryNames)(std::string_view text) = nullptr;
    /// Null for proof obligations, which a solver has to collect.
    std::string (*write)(const Model& model) = nullptr;

    /// Whether it is the model file, which alone keeps all of a model.
    [[nodiscard]] bool isOwn() const;
};

std::span<const FileFormat> fileFormats();

/// Null if the ending is none of ours.
const FileFormat* formatNamedBy(const std::filesystem::path& path);
/// A file with any other ending is read as a model file.
FileFormat formatToRead(const std::filesystem::path& path);

} // namespace switchplane
