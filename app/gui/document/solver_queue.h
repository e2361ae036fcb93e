#pragma once

#include "jobs/worker_pool.h"

#include <QObject>

namespace switchplane {

/// Sends jobs to worker processes, and brings their replies to the window's thread.
class SolverQueue {
public:
    /// Its job is cancelled when the ticket is dropped.
    using Ticket = std::shared_ptr<std::stop_source>;

    explicit SolverQueue(size_t workers) : pool_(workers) {}

    [[nodiscard]] Ticket submit(Job job, const std::function<void(const Reply&)>& onReply,
                                const ProgressListener& onProgress = {}) {
        Ticket ticket(new std::stop_source, [](std::stop_source* source) {
            source->request_stop();
            delete source;
        });
        const auto onWindowThread = [this, stop = ticket->get_token()](const auto& listener) {
            return [this, stop, listener](const auto& value) {
                QMetaObject::invokeMethod(
                    &context_,
                    [=] {
                        if (listener && !stop.stop_requested())
                            listener(value);
                    },
                    Qt::QueuedConnection);
            };
        };
        pool_.submit({std::move(job), onWindowThread(onReply), onWindowThread(onProgress), ticket->get_token()});
        return ticket;
    }

private:
    QObject context_;
    WorkerPool pool_;
};

} // namespace switchplane
