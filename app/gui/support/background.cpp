#include "support/background.h"

#include <QDebug>
#include <QTimer>

namespace switchplane {

void Background::start(Work work, int graceMilliseconds) {
    waiting_ = std::move(work);
    if (!isRunning_)
        startWaiting();
    else if (graceMilliseconds == 0)
        running_.request_stop();
    else
        QTimer::singleShot(graceMilliseconds, &context_, [running = running_] { running.request_stop(); });
}

void Background::cancel() {
    waiting_ = nullptr;
    running_.request_stop();
}

void Background::deliver(const std::stop_token& stop, Delivery delivery) {
    QMetaObject::invokeMethod(
        &context_,
        [stop, delivery = std::move(delivery)] {
            if (delivery && !stop.stop_requested())
                delivery();
        },
        Qt::QueuedConnection);
}

void Background::startWaiting() {
    isRunning_ = waiting_ != nullptr;
    if (!isRunning_)
        return;
    running_ = {};
    thread_.start([this, work = std::exchange(waiting_, nullptr), stop = running_.get_token()] {
        Delivery delivery;
        try {
            delivery = work(stop);
        } catch (const std::exception& error) {
            // One picture or run is lost, and the user's work is not.
            qWarning() << "Background work failed:" << error.what();
        }
        deliver({}, [this, stop, delivery] {
            const bool isWanted = delivery && !stop.stop_requested();
            startWaiting();
            if (isWanted)
                delivery();
        });
    });
}

} // namespace switchplane
