#pragma once

#include "document/document.h"
#include "support/background.h"

namespace switchplane {

/// A run with what it was made from.
struct ShownRun {
    std::shared_ptr<const Portrait> portrait;
    RunRequest request;
    Run run;
    /// For a run that is stuck on an attracting surface: the same run with Filippov's sliding.
    std::optional<Run> ghost;
};

using RunPointer = std::shared_ptr<const ShownRun>;

/// `runCount` is how many runs share the memory for points.
RunPointer makeRun(const std::shared_ptr<const Portrait>& portrait, const RunRequest& request, size_t runCount,
                   const std::stop_token& stop = {});

/// Keeps a result for each saved run of the document.
class Runs : public QObject {
    Q_OBJECT
public:
    explicit Runs(Document& document);

    /// One for each run. While a run is being made it is null, or the one from just before the edit.
    [[nodiscard]] const std::vector<RunPointer>& all() const { return results_; }
    [[nodiscard]] RunPointer at(std::optional<size_t> run) const {
        return run && *run < results_.size() ? results_[*run] : nullptr;
    }
    /// How many are not up to date.
    [[nodiscard]] size_t pending() const;
    void stop();

signals:
    void changed();

private:
    using Batch = std::vector<std::pair<size_t, RunPointer>>;

    void refresh();
    void receive(const Batch& batch);
    [[nodiscard]] bool isCurrent(const RunPointer& result, size_t run) const;
    [[nodiscard]] bool canBeDrawn(const RunPointer& result) const;

    Document& document_;
    SnapshotPointer snapshot_;
    std::vector<RunPointer> results_;
    bool isStopped_ = false;
    Background background_;
};

} // namespace switchplane
