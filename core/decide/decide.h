#pragma once

#include "base/deadline.h"
#include "base/message.h"
#include "decide/problem.h"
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

    [[nodiscard]] Effort share(double fraction) const {
        return {deadline.share(fraction), window, queries, wantsSimpleWitness};
    }
};

enum class Verdict { Proved, Refuted, Unknown };

struct Decision {
    Verdict verdict = Verdict::Proved;
    /// If refuted: a point, and the violation that holds there.
    PointPointer witness;
    Violation violation;
    /// If unknown.
    Message reason;
};

/// Proved if no violation holds anywhere. Every `proved` about formulas comes from here.
Decision decide(Problem& problem, const std::vector<Violation>& violations, const Effort& effort);

/// Proved if `violation`, a formula over `names`, holds nowhere.
Decision decideFormula(const Formula& violation, const std::vector<std::string>& names, const Effort& effort);

} // namespace switchplane
