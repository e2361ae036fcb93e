#pragma once

#include <QObject>
#include <QThreadPool>

#include <functional>
#include <stop_token>

namespace switchplane {

/// Does one piece of work at a time off the window's thread. Of the work that waits, only the newest is done.
class Background {
public:
    /// What to do with a result, on the window's thread.
    using Delivery = std::function<void()>;
    using Work = std::function<Delivery(const std::stop_token&)>;

    Background() { thread_.setMaxThreadCount(1); }
    Background(const Background&) = delete;
    Background& operator=(const Background&) = delete;
    ~Background() { cancel(); }

    /// Work in progress may finish within `graceMilliseconds`, so that a drag always shows something new.
    void start(Work work, int graceMilliseconds = 0);
    /// Nothing more is delivered of what was started.
    void cancel();
    /// For work to hand over a part of its result.
    void deliver(const std::stop_token& stop, Delivery delivery);
    [[nodiscard]] bool isBusy() const { return isRunning_; }

private:
    void startWaiting();

    QObject context_;
    Work waiting_;
    bool isRunning_ = false;
    std::stop_source running_;
    /// Last, so that it waits for the work before the rest is destroyed.
    QThreadPool thread_;
};

} // namespace switchplane
