#pragma once

#include "document/focus.h"
#include "document/runs.h"

#include <QElapsedTimer>
#include <QTimer>

namespace switchplane {

/// The one cursor in time that all views share.
class Playback : public QObject {
    Q_OBJECT
public:
    Playback(Document& document, Runs& runs, Focus& focus);

    /// From 0 upward, also in a backward run. Absent while nothing was played or scrubbed.
    [[nodiscard]] std::optional<double> elapsed() const { return elapsed_; }
    /// The cursor as a time of a run.
    [[nodiscard]] double timeIn(const Run& run) const {
        return std::copysign(std::min(elapsed_.value_or(0), std::abs(run.time)), run.time);
    }
    /// The length of the selected run, or else of the longest.
    [[nodiscard]] double length() const;
    [[nodiscard]] bool isPlaying() const { return timer_.isActive(); }

    void play();
    void pause();
    void seek(std::optional<double> elapsed);

signals:
    void changed();

private:
    void advance();

    Runs& runs_;
    Focus& focus_;
    std::optional<double> elapsed_;
    QTimer timer_;
    QElapsedTimer clock_;
};

} // namespace switchplane
