#pragma once

#include "stability/stability.h"
#include "verify/repair.h"

#include <variant>

namespace switchplane {

/// Work for a solver, in a form that can be sent to another process.
struct Job {
    enum class Kind { Check, Stability, Dwell, Repair, SmtLib, Version };
    Kind kind = Kind::Check;
    /// The text of a valid model file.
    std::string model;
    double seconds = 10;
    CheckId check;
    RepairRequest repair;
    /// Details for a check, and a sublevel set for stability.
    bool isForWindow = false;
    /// Without it, a check answers as soon as Z3 has.
    bool wantsConfirmation = true;
    /// Whether `check` counts the modes of `withAllPieces`.
    bool countsAllPieces = false;
};

/// The worker ran out of time or memory, or died.
struct Unanswered {
    Message reason;
};
/// The model is at fault, in the named field.
struct Refusal {
    Message cause;
    std::string field;
};
struct RepairedModel {
    std::string text;
    bool succeeded = false;
    std::vector<Message> changes;
    std::vector<Message> remaining;
};
struct PlainText {
    std::string text;
};
struct Progress {
    Message step;
};

using Bytes = std::vector<std::uint8_t>;
/// An encoded reply that stands if the worker gives no later one.
struct Interim {
    Bytes reply;
};

using Reply = std::variant<Unanswered, Refusal, CheckResult, StabilityResult, DwellResult, RepairedModel, PlainText,
                           Progress, Interim>;

/// The result, or an unknown one with the reason why there is none.
template <class Result>
Result resultIn(const Reply& reply) {
    if (const auto* result = std::get_if<Result>(&reply))
        return *result;
    Result unknown;
    const auto* refusal = std::get_if<Refusal>(&reply);
    unknown.explanation = refusal != nullptr ? say("The model cannot be checked: %1.", refusal->cause)
                                             : std::get<Unanswered>(reply).reason;
    return unknown;
}

Bytes encodeJob(const Job& job);
Job decodeJob(const Bytes& bytes);
Bytes encodeReply(const Reply& reply);
Reply decodeReply(const Bytes& bytes);

} // namespace switchplane
