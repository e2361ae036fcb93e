#include "jobs/worker_pool.h"

#include "base/input_error.h"

namespace switchplane {

WorkerPool::WorkerPool(size_t workers, const std::filesystem::path& program) {
    try {
        while (threads_.size() < workers)
            threads_.emplace_back([this, program, staysReady = threads_.empty() && workers > 1](
                                      const std::stop_token& closing) { serve(closing, program, staysReady); });
    } catch (const std::system_error&) {
        // Fewer threads do the same work, only later.
        if (threads_.empty())
            throw InputError(say("a limit on memory or processes leaves no room for the solver"));
    }
}

void WorkerPool::submit(Order order) {
    {
        const std::scoped_lock lock(mutex_);
        std::erase_if(orders_, [](const Order& waiting) { return waiting.cancelled.stop_requested(); });
        orders_.push_back(std::move(order));
    }
    arrival_.notify_one();
}

std::future<Reply> WorkerPool::submit(const Job& job, const ProgressListener& onProgress) {
    const auto promise = std::make_shared<std::promise<Reply>>();
    submit({job, [promise](const Reply& reply) { promise->set_value(reply); }, onProgress, {}});
    return promise->get_future();
}

void WorkerPool::serve(const std::stop_token& closing, const std::filesystem::path& program, bool staysReady) {
    WorkerProcess process(program);
    const auto hasOrder = [this] { return !orders_.empty(); };
    for (;;) {
        std::unique_lock lock(mutex_);
        // An idle process holds tens of megabytes, and a new one starts in as many milliseconds.
        if (!staysReady && !arrival_.wait_for(lock, closing, std::chrono::seconds(1), hasOrder)) {
            lock.unlock();
            process.end();
            lock.lock();
        }
        if (!arrival_.wait(lock, closing, hasOrder) || closing.stop_requested())
            return;
        const Order order = std::move(orders_.front());
        orders_.pop_front();
        lock.unlock();
        const auto isCancelled = [&] { return closing.stop_requested() || order.cancelled.stop_requested(); };
        if (isCancelled())
            continue;
        const Reply reply = process.ask(order.job, isCancelled, [&](const Message& step) {
            if (order.onProgress && !isCancelled())
                order.onProgress(step);
        });
        if (!isCancelled())
            order.onReply(reply);
    }
}

} // namespace switchplane
