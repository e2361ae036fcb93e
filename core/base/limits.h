#pragma once

#include <cstddef>

/// What a model may hold at most. docs/model-file.md lists these for users.
namespace switchplane::limits {

constexpr size_t fileBytes = size_t{8} << 20;
constexpr size_t variables = 64;
constexpr size_t modes = 4096;
constexpr size_t nesting = 200;
constexpr long exponent = 1000;
constexpr size_t digits = 10'000;
/// Named surfaces, `abs` and `<->` can each double a formula; this bounds the result.
constexpr size_t expandedSize = 1'000'000;
constexpr size_t expandedDepth = 1000;

} // namespace switchplane::limits
