#include "document/runs.h"

#include "base/collections.h"
#include "base/deadline.h"
#include "base/parallel.h"

#include <mutex>

namespace switchplane {

RunPointer makeRun(const std::shared_ptr<const Portrait>& portrait, const RunRequest& request, size_t runCount,
                   const std::stop_token& stop) {
    const size_t numbers = std::max<size_t>(runCount, 1) * portrait->system().stateNames().size();
    const Recording recording{.mostEvents = std::clamp<size_t>(200'000 / numbers, 100, 10'000),
                              .mostPoints = std::clamp<size_t>(4'000'000 / numbers, 500, 1'000'000)};
    ShownRun shown{portrait, request, portrait->simulator().run(request, recording, {.seconds = 10, .stop = stop})};
    if (shown.run.cause == StuckCause::AttractingSurface) {
        RunRequest sliding = request;
        sliding.settings.sliding = Sliding::Filippov;
        shown.ghost = portrait->simulator().run(sliding, recording, {.seconds = 1, .stop = stop});
    }
    return std::make_shared<ShownRun>(std::move(shown));
}

Runs::Runs(Document& document) : document_(document), snapshot_(document.shown()) {
    connect(&document, &Document::replaced, this, [this] {
        background_.cancel();
        results_.clear();
    });
    connect(&document, &Document::changed, this, &Runs::refresh);
}

size_t Runs::pending() const {
    size_t count = 0;
    for (size_t run = 0; run < results_.size() && !isStopped_; ++run)
        count += isCurrent(results_[run], run) ? 0U : 1U;
    return count;
}

void Runs::stop() {
    background_.cancel();
    isStopped_ = true;
    for (size_t run = 0; run < results_.size(); ++run)
        if (!isCurrent(results_[run], run))
            results_[run] = nullptr;
    emit changed();
}

bool Runs::isCurrent(const RunPointer& result, size_t run) const {
    return result && result->portrait == snapshot_->portrait &&
           result->request.from == snapshot_->model.runs[run].from && result->request == snapshot_->request(run);
}

bool Runs::canBeDrawn(const RunPointer& result) const {
    return result && snapshot_->portrait && result->portrait->modeCount() == snapshot_->system.modes.size() &&
           result->portrait->system().stateNames() == snapshot_->system.stateNames();
}

void Runs::refresh() {
    snapshot_ = document_.shown();
    isStopped_ = !snapshot_->portrait;
    const std::vector<RunPointer> old = std::exchange(results_, std::vector<RunPointer>(snapshot_->model.runs.size()));
    std::vector<size_t> missing;
    for (size_t run = 0; run < results_.size() && !isStopped_; ++run) {
        // A run keeps its place, or is one further up after a deletion, or one further down once that is undone.
        for (const size_t place : {run, run + 1, run - 1})
            if (!results_[run] && place < old.size() && isCurrent(old[place], run))
                results_[run] = old[place];
        if (results_[run])
            continue;
        missing.push_back(run);
        if (old.size() == results_.size() && canBeDrawn(old[run]))
            results_[run] = old[run];
    }
    const auto work = [this, missing, snapshot = snapshot_](const std::stop_token& stop) -> Background::Delivery {
        std::mutex mutex;
        Batch batch;
        Stopwatch sinceDelivery;
        parallelFor(missing.size(), coreCount(), [&](size_t index) {
            if (stop.stop_requested())
                return;
            const RunPointer result =
                makeRun(snapshot->portrait, snapshot->request(missing[index]), snapshot->model.runs.size(), stop);
            const std::scoped_lock lock(mutex);
            batch.emplace_back(missing[index], result);
            if (sinceDelivery.seconds() > 0.03) {
                background_.deliver(stop, [this, part = std::exchange(batch, {})] { receive(part); });
                sinceDelivery = {};
            }
        });
        return [this, batch] { receive(batch); };
    };
    if (missing.empty())
        background_.cancel();
    else
        background_.start(work, 50);
    if (results_ != old || !missing.empty())
        emit changed();
}

void Runs::receive(const Batch& batch) {
    for (const auto& [run, result] : batch)
        if (run < results_.size() && !isCurrent(results_[run], run) && canBeDrawn(result))
            results_[run] = result;
    emit changed();
}

} // namespace switchplane
