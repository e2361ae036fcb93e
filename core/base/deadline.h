#pragma once

#include <algorithm>
#include <chrono>

namespace switchplane {

class Stopwatch {
public:
    [[nodiscard]] double seconds() const { return std::chrono::duration<double>(Clock::now() - start_).count(); }

private:
    using Clock = std::chrono::steady_clock;
    Clock::time_point start_ = Clock::now();
};

class Deadline {
public:
    explicit Deadline(double seconds) : seconds_(seconds) {}

    [[nodiscard]] double remaining() const { return std::max(0.0, seconds_ - watch_.seconds()); }
    [[nodiscard]] bool passed() const { return remaining() <= 0; }
    /// A deadline for a part of the work.
    [[nodiscard]] Deadline atMost(double seconds) const { return Deadline(std::min(seconds, remaining())); }
    [[nodiscard]] Deadline share(double fraction) const { return Deadline(fraction * remaining()); }

private:
    Stopwatch watch_;
    double seconds_;
};

} // namespace switchplane
