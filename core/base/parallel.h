#pragma once

#include <algorithm>
#include <atomic>
#include <thread>
#include <vector>

namespace switchplane {

inline size_t coreCount() {
    return std::max(1U, std::thread::hardware_concurrency());
}

/// Calls `job` with each index below `count`, on up to `threads` threads. `job` must not throw.
template <class Job>
void parallelFor(size_t count, size_t threads, Job job) {
    std::atomic<size_t> next = 0;
    const auto work = [&] {
        for (size_t index = next++; index < count; index = next++)
            job(index);
    };
    std::vector<std::jthread> helpers;
    while (helpers.size() + 1 < std::min(threads, count))
        helpers.emplace_back(work);
    work();
}

} // namespace switchplane
