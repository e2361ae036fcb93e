#pragma once

#include "document/verdicts.h"

namespace switchplane {

enum class Remedy { CloseDomains, AddSliding, AddHysteresis };

QString nameOf(Remedy remedy);

/// The repairs that the verdicts call for. Each is worked out when it is first previewed or applied.
class Repairs : public QObject {
    Q_OBJECT
public:
    Repairs(Document& document, Verdicts& verdicts);

    [[nodiscard]] bool isOffered(Remedy remedy) const;
    /// What it would change, and what would remain.
    [[nodiscard]] QString describe(Remedy remedy) const;
    [[nodiscard]] std::optional<Remedy> previewed() const { return previewed_; }
    /// What the last repair could not mend, until the next edit.
    [[nodiscard]] const QString& leftOver() const { return leftOver_; }

    void preview(std::optional<Remedy> remedy);
    /// If it is not worked out yet, it is applied as soon as it is, unless an edit comes first.
    void apply(Remedy remedy);

signals:
    void changed();

private:
    void request(Remedy remedy);
    void act();
    [[nodiscard]] Model repairedModel(Remedy remedy) const;

    Document& document_;
    Verdicts& verdicts_;
    std::string essence_;
    std::map<Remedy, RepairedModel> ready_;
    std::optional<Remedy> previewed_;
    std::optional<Remedy> wanted_;
    QString leftOver_;

    SolverQueue queue_{1};
    std::map<Remedy, SolverQueue::Ticket> asked_;
};

} // namespace switchplane
