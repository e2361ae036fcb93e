#pragma once

#include <string_view>

namespace switchplane {

/// Gives all but the first byte to the parser that the first byte chooses. Bad input must end in an InputError, and
/// what is accepted must be read back the same once it is written; otherwise this throws.
void tryParser(std::string_view input);

} // namespace switchplane
