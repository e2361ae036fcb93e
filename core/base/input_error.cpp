#include "base/input_error.h"

#include "base/text.h"

#include <algorithm>

namespace switchplane {

InputError& InputError::locate(std::string_view text, size_t offset) {
    constexpr size_t shownEitherSide = 70;
    const std::string_view before = text.substr(0, offset);
    const size_t lineStart = before.rfind('\n') + 1;
    const std::u32string left = decodeUtf8(before.substr(lineStart));
    const std::string_view rest = text.substr(before.size());
    std::u32string shown = left.substr(left.size() - std::min(left.size(), shownEitherSide));
    const size_t caret = shown.size();
    shown += decodeUtf8(rest.substr(0, rest.find('\n'))).substr(0, shownEitherSide);
    std::ranges::replace_if(shown, isControl, U' ');

    line = 1 + static_cast<size_t>(std::ranges::count(before, '\n'));
    column = 1 + left.size();
    excerpt = encodeUtf8(shown) + '\n' + std::string(caret, ' ') + '^';
    return *this;
}

} // namespace switchplane
