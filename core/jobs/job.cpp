#include "jobs/job.h"

#include <nlohmann/json.hpp>

template <class Value>
struct nlohmann::adl_serializer<std::optional<Value>> {
    static void to_json(json& out, const std::optional<Value>& value) { // NOLINT(readability-identifier-naming)
        out = value ? json(*value) : json();
    }
    static void from_json(const json& in, std::optional<Value>& value) { // NOLINT(readability-identifier-naming)
        value = in.is_null() ? std::nullopt : std::optional(in.get<Value>());
    }
};

namespace switchplane {

NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Message, pattern, arguments, verbatim)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Coordinate, name, value, exact, beyondDoubles)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Range, low, high)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(RunSettings, until, sliding, policy, rtol, atol, seed)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(RunRequest, from, mode, signal, settings, inputs)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(CheckId, kind, index)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(RepairRequest, closeDomains, addSliding, hysteresis)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Job, kind, model, seconds, check, repair, isForWindow, wantsConfirmation,
                                   countsAllPieces)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Unanswered, reason)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Refusal, cause, field)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(CheckResult, verdict, explanation, witness, pitfall, modes, run, details, seconds,
                                   isConfirmed, isEnclosed, transition)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(StabilityResult, verdict, isGlobal, explanation, method, functions, signal, run,
                                   candidate, onlyAt, stabilisingPeriods, sublevelSet, isConfirmed, cycle)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(DwellResult, stableAbove, unstableBelow, hasUnstableMode, explanation, functions,
                                   signal, run, onlyAt, isConfirmed)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(RepairedModel, text, succeeded, changes, remaining)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(PlainText, text)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Progress, step)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Interim, reply)

namespace {

template <size_t Index = 0>
Reply replyOfKind(size_t kind, const nlohmann::json& content) {
    if constexpr (Index + 1 < std::variant_size_v<Reply>) {
        if (kind != Index)
            return replyOfKind<Index + 1>(kind, content);
    }
    return content.get<std::variant_alternative_t<Index, Reply>>();
}

} // namespace

// CBOR, because JSON's text has no infinities.
Bytes encodeJob(const Job& job) {
    return nlohmann::json::to_cbor(job);
}

Job decodeJob(const Bytes& bytes) {
    return nlohmann::json::from_cbor(bytes).get<Job>();
}

Bytes encodeReply(const Reply& reply) {
    return nlohmann::json::to_cbor(nlohmann::json::array(
        {reply.index(), std::visit([](const auto& content) { return nlohmann::json(content); }, reply)}));
}

Reply decodeReply(const Bytes& bytes) {
    const auto pair = nlohmann::json::from_cbor(bytes);
    return replyOfKind(pair.at(0).get<size_t>(), pair.at(1));
}

} // namespace switchplane
