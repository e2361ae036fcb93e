#include "platform/encoding.h"

#include <iconv.h>

#include <cstdint>

namespace switchplane {

std::optional<std::string> toUtf8(std::string bytes, const char* encoding) {
    std::string text(bytes.size() * 3, '\0');
    char* in = bytes.data();
    char* out = text.data();
    size_t inLeft = bytes.size();
    size_t outLeft = text.size();
    iconv_t converter = iconv_open("UTF-8", encoding);
    if (reinterpret_cast<std::intptr_t>(converter) == -1)
        return std::nullopt;
    const bool converted = iconv(converter, &in, &inLeft, &out, &outLeft) != static_cast<size_t>(-1);
    iconv_close(converter);
    text.resize(text.size() - outLeft);
    return converted ? std::optional(text) : std::nullopt;
}

} // namespace switchplane
