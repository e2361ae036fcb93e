#pragma once

#include "document/document.h"
#include "document/solver_queue.h"

#include <QTimer>

namespace switchplane {

/// Keeps every check of the document's model decided. A result is found by the fingerprint of what it is about,
/// so it can never be shown for another model.
class Verdicts : public QObject {
    Q_OBJECT
public:
    explicit Verdicts(Document& document);

    [[nodiscard]] std::vector<CheckId> checks() const;
    /// Null while it is being decided.
    [[nodiscard]] const CheckResult* result(CheckId id) const;
    /// Of all checks of one kind, the one that speaks for them: the first refuted, or pending, or unknown, or proved.
    [[nodiscard]] std::optional<CheckId> worstOf(CheckId::Kind kind) const;
    [[nodiscard]] std::optional<Verdict> verdictOf(CheckId::Kind kind) const;
    /// The conditions that are not proved, or not yet.
    [[nodiscard]] std::vector<CheckId::Kind> caveats() const;
    [[nodiscard]] size_t pending() const { return pending_.size(); }
    /// Whether Z3's proof is shown, and is still being put to other methods.
    [[nodiscard]] bool isConfirming(CheckId id) const;

    /// Gives the unknown checks six times as long.
    void tryLonger();
    /// What is pending becomes unknown.
    void stop();

signals:
    void changed();

private:
    void refresh(double seconds);
    void submitPending();
    void settle(const std::string& fingerprint, const CheckResult& result);
    void confirmNext();

    Document& document_;
    std::string essence_;
    std::map<CheckId, std::string> fingerprints_;
    std::map<std::string, CheckResult> results_;
    SolverQueue queue_;
    /// A null ticket is a check that waits for `pause_` to end.
    std::map<std::string, SolverQueue::Ticket> pending_;
    /// The results that are Z3's word alone, since no other method has had its turn.
    std::set<std::string> unconfirmed_;
    /// One is confirmed at a time, which leaves a worker free for the next edit.
    std::string confirming_;
    SolverQueue::Ticket confirmation_;
    double seconds_ = 0;
    QTimer pause_;
};

/// Where in a mode graph a check fails: at a transition, or else in a mode, or in no one place.
struct FailingPlace {
    std::optional<size_t> transition;
    std::optional<size_t> mode;
};
FailingPlace failingPlace(CheckId id, const CheckResult& result);

/// The model for a solver, with the view, in which it then prefers its witnesses.
std::string jobText(const Document& document);

} // namespace switchplane
