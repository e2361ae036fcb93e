#pragma once

#include "document/document_file.h"
#include "document/playback.h"
#include "document/repairs.h"
#include "document/stability_search.h"

namespace switchplane {

/// All that one window works on. Views read it and listen to it; they never talk to each other.
/// Each part follows those above it, and has done so by the time that a view hears of a change.
struct Workspace {
    Document document;
    DocumentFile file{document};
    Runs runs{document};
    Verdicts verdicts{document};
    Repairs repairs{document, verdicts};
    StabilitySearch stability{document};
    Focus focus{document};
    Playback playback{document, runs, focus};
    Background orbitSearch;
    SolverQueue exportQueue{1};
    SolverQueue::Ticket exportTicket;
    /// The size of the plane on screen, in pixels.
    Xy planeSize{800, 600};

    [[nodiscard]] Plane plane() const {
        return Plane::of(document.shown()->system, document.view(), planeSize.x, planeSize.y);
    }
};

/// Calls `action` once for any number of `schedule` calls, when control is back in the event loop.
/// Views use it to follow several parts at once, and so never see one part ahead of another.
class Refresher : public QObject {
    Q_OBJECT
public:
    Refresher(QObject* parent, std::function<void()> action) : QObject(parent), action_(std::move(action)) {}

    template <class... Parts>
    Refresher* following(const Parts&... parts) {
        (connect(&parts, &Parts::changed, this, &Refresher::schedule), ...);
        schedule();
        return this;
    }

    void schedule() {
        if (!std::exchange(isScheduled_, true))
            QMetaObject::invokeMethod(
                this,
                [this] {
                    isScheduled_ = false;
                    if (!isStopped_)
                        action_();
                },
                Qt::QueuedConnection);
    }

    /// For a view that is about to be deleted.
    void stop() { isStopped_ = true; }
    [[nodiscard]] bool isStopped() const { return isStopped_; }

private:
    std::function<void()> action_;
    bool isScheduled_ = false;
    bool isStopped_ = false;
};

} // namespace switchplane
