#pragma once

#include "document/verdicts.h"

namespace switchplane {

/// The stability of the document's model, found on request and forgotten when the dynamics change.
class StabilitySearch : public QObject {
    Q_OBJECT
public:
    explicit StabilitySearch(Document& document);

    void analyse() { start(Job::Kind::Stability); }
    void boundDwellTime() { start(Job::Kind::Dwell); }
    void cancel();
    /// Writes the functions that were found into the model.
    void keepFunctions();
    void addSublevelSet();

    [[nodiscard]] bool isBusy() const { return ticket_ != nullptr; }
    [[nodiscard]] const Message& progress() const { return progress_; }
    [[nodiscard]] const std::optional<StabilityResult>& result() const { return result_; }
    [[nodiscard]] const std::optional<DwellResult>& dwell() const { return dwell_; }
    [[nodiscard]] std::optional<RunRequest> divergingRun() const;
    [[nodiscard]] bool canKeepFunctions() const;
    /// One for each mode of what is shown, or none: those that were found, or else the model's own.
    [[nodiscard]] std::vector<Term> functions() const;

signals:
    void changed();

private:
    void start(Job::Kind kind);
    [[nodiscard]] Model withFunctions(Model model) const;

    Document& document_;
    /// The model without what stability does not depend on.
    Model subject_;
    Message progress_;
    std::optional<StabilityResult> result_;
    std::optional<DwellResult> dwell_;
    SolverQueue queue_{1};
    SolverQueue::Ticket ticket_;
};

} // namespace switchplane
