#pragma once

#include <cmath>
#include <cstdint>
#include <random>

namespace switchplane {

/// The same numbers from a seed on every platform, which the standard distributions do not promise.
class Dice {
public:
    explicit Dice(std::int64_t seed) : engine_(static_cast<std::uint64_t>(seed)) {}
    /// From 0 to below 1.
    double uniform() { return std::ldexp(static_cast<double>(engine_() >> 11U), -53); }
    size_t below(size_t count) { return engine_() % count; }
    double waitingTime(double mean) { return -mean * std::log1p(-uniform()); }

private:
    std::mt19937_64 engine_;
};

} // namespace switchplane
