#pragma once

#include "base/deadline.h"
#include "base/message.h"
#include "decide/problem.h"
#include "decide/proof.h"
#include "model/model.h"

namespace switchplane {

/// One way in which a claim could fail.
struct Violation {
    SignFormula formula;
    /// A polynomial that is zero wherever the formula holds.
    std::optional<size_t> boundary;
    /// The field that it is about.
    size_t field = 0;
};

/// Where a witness is preferred, by the name of the variable.
using Window = std::map<std::string, Range>;

/// A formula about polynomials that a verdict rests on.
struct Query {
    Formula formula;
    bool isSatisfiable = false;
};

struct Effort {
    Deadline deadline;
    Window window;
    /// Receives the queries, if it is given.
    std::vector<Query>* queries = nullptr;
    bool wantsSimpleWitness = true;
    /// Each `unsat` of Z3 goes to other methods at once. That is slow, and for when one has been disputed.
    bool doubtsZ3 = false;

    /// For a question whose witness and queries nobody will see.
    static Effort unseen(const Deadline& deadline) { return {.deadline = deadline, .wantsSimpleWitness = false}; }

    [[nodiscard]] Effort until(const Deadline& other) const {
        Effort part = *this;
        part.deadline = other;
        return part;
    }
    [[nodiscard]] Effort share(double fraction) const { return until(deadline.share(fraction)); }
};

enum class Verdict { Proved, Refuted, Unknown };

struct Decision {
    std::optional<Proof> proof;
    /// If refuted: a point, and the violation that holds there.
    PointPointer witness;
    Violation violation;
    /// If unknown.
    Message reason;

    [[nodiscard]] Verdict verdict() const {
        return witness ? Verdict::Refuted : proof ? Verdict::Proved : Verdict::Unknown;
    }
};

inline Message solversDisagree() {
    return say("Z3 finds no counterexample, but a second solver says that there is one.");
}

/// Proved if no violation holds anywhere. The proof goes to `seekAgreement` before a verdict rests on it.
Decision decide(Problem& problem, const std::vector<Violation>& violations, const Effort& effort);

/// Proved if `violation`, a formula over `names`, holds nowhere.
Decision decideFormula(const Formula& violation, const std::vector<std::string>& names, const Effort& effort);

/// True only if Z3 and a second method agree that `formula` holds nowhere.
bool isSurelyImpossible(const Formula& formula, const std::vector<std::string>& names, const Deadline& deadline);

} // namespace switchplane
