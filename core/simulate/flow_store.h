#pragma once

#include "algebra/unscaled.h"
#include "simulate/dynamics.h"

#include <unordered_map>

namespace switchplane {

/// What one run has compiled on its way. There may be no end of pieces, so it forgets when it is full.
class FlowStore {
public:
    explicit FlowStore(const Dynamics& dynamics) : dynamics_(dynamics) {}

    [[nodiscard]] const Dynamics& dynamics() const { return dynamics_; }
    /// The same flow for the same key, until it is forgotten.
    const Flow& flowOf(const std::string& key, const std::function<FlowTerms()>& make);
    const Tape& tapeOf(const Term& guard);
    Condition conditionOf(const Formula& formula);
    const ScaledTerm& unscaledOf(const Term& surface);
    Formula whereFlat(const Term& surface);
    /// If the store is full, all that it has handed out but these flows becomes invalid.
    void makeRoom(std::initializer_list<const Flow*> kept);

private:
    const Dynamics& dynamics_;
    std::unordered_map<std::string, Flow> flows_;
    std::unordered_map<Term, Tape, TermHash> tapes_;
    std::unordered_map<Term, ScaledTerm, TermHash> unscaled_;
};

} // namespace switchplane
