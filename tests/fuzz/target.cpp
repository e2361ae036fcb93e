#include "fuzz/parsers.h"

#include <cstdint>

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, size_t size) {
    switchplane::tryParser({reinterpret_cast<const char*>(data), size});
    return 0;
}
