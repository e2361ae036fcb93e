#pragma once

#include <algorithm>
#include <atomic>
#include <exception>
#include <system_error>
#include <thread>
#include <vector>

namespace switchplane {

inline size_t coreCount() {
    return std::max(1U, std::thread::hardware_concurrency());
}

/// Calls `job` with each index below `count`, on up to `threads` threads: fewer if the system grants no more.
/// After an exception no further job is begun, and the caller gets the first one.
template <class Job>
void parallelFor(size_t count, size_t threads, Job job) {
    std::atomic<size_t> next = 0;
    std::atomic_flag hasFailed;
    std::exception_ptr failure;
    const auto work = [&] {
        try {
            for (size_t index = next++; index < count; index = next++)
                job(index);
        } catch (...) {
            next = count;
            if (!hasFailed.test_and_set())
                failure = std::current_exception();
        }
    };
    std::vector<std::jthread> helpers;
    for (bool isGranted = true; isGranted && helpers.size() + 1 < std::min(threads, count);) {
        try {
            helpers.emplace_back(work);
        } catch (const std::system_error&) {
            isGranted = false;
        }
    }
    work();
    helpers.clear();
    if (failure)
        std::rethrow_exception(failure);
}

} // namespace switchplane
