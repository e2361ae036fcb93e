#pragma once

#include <optional>
#include <string>

namespace switchplane {

/// Nothing if the bytes are not valid in that encoding, which is named as iconv names it.
std::optional<std::string> toUtf8(std::string bytes, const char* encoding);

} // namespace switchplane
