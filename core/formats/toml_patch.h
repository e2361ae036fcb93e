#pragma once

#include <optional>
#include <string>

namespace switchplane {

/// `original` with each value replaced where it stands, if only values differ between `before` and `wanted`.
/// All three are valid TOML, and `before` is another spelling of `original`.
std::optional<std::string> withValuesPatched(std::string_view original, std::string_view before,
                                             std::string_view wanted);

/// `edited`, followed by the comments of `original` that it lacks.
std::string withAllComments(std::string edited, std::string_view original);

} // namespace switchplane
