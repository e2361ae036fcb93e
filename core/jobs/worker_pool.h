#pragma once

#include "jobs/worker_process.h"

#include <condition_variable>
#include <deque>
#include <future>
#include <mutex>
#include <thread>

namespace switchplane {

/// Does jobs side by side in worker processes, in the order in which they came.
class WorkerPool {
public:
    struct Order {
        Job job;
        /// Both are called on another thread, and not at all once the order is cancelled.
        std::function<void(const Reply&)> onReply;
        ProgressListener onProgress;
        std::stop_token cancelled;
    };

    /// Throws InputError if the system grants not even one thread.
    explicit WorkerPool(size_t workers, const std::filesystem::path& program = defaultWorkerProgram());

    void submit(Order order);
    std::future<Reply> submit(const Job& job, const ProgressListener& onProgress = {});

private:
    void serve(const std::stop_token& closing, const std::filesystem::path& program, bool staysReady);

    std::mutex mutex_;
    std::condition_variable_any arrival_;
    std::deque<Order> orders_;
    std::vector<std::jthread> threads_;
};

} // namespace switchplane
