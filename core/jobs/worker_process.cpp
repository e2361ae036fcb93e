#include "jobs/worker_process.h"

#include "jobs/faults.h"
#include "platform/channel.h"
#include "platform/this_process.h"

namespace switchplane {

namespace {

/// A worker starts in 100 MB, or in about 300 MB where the system's BLAS is OpenBLAS.
bool isMemoryTight() {
    return memoryCap() < size_t{400} << 20;
}

} // namespace

std::filesystem::path defaultWorkerProgram() {
    std::error_code ignored;
    const std::filesystem::path folder = programFolder();
    const std::filesystem::path beside = folder / "switchplane-worker";
    return std::filesystem::exists(beside, ignored) ? beside
                                                    : folder / SWITCHPLANE_WORKER_FOLDER / "switchplane-worker";
}

Message solverOutOfTime() {
    return say("The solver ran out of time.");
}

Message solverWithoutRoom() {
    return say("The solver cannot start with memory capped at %1 MB.", memoryCap() >> 20);
}

Message WorkerProcess::whyItEnded() const {
    if (!hasStarted_ && isMemoryTight())
        return solverWithoutRoom();
    return hasStarted_ ? say("The solver stopped unexpectedly, perhaps at its memory limit.")
                       : say("The solver's program %1 ended as soon as it was started.", program_.string());
}

Reply WorkerProcess::ask(const Job& job, const std::function<bool()>& isCancelled, const ProgressListener& progress) {
    // An idle process has nothing to say, unless that it is gone.
    if (process_ && hasNews(process_->channel(), 0))
        end();
    try {
        if (!process_) {
            hasStarted_ = false;
            process_.emplace(program_);
        }
        return converse(job, isCancelled, progress);
    } catch (const std::exception& exception) {
        const bool wasRunning = process_.has_value();
        end();
        return Unanswered{wasRunning
                              ? say("The solver's answer could not be read: %1.", asInputError(exception).message)
                              : say("The solver's program %1 could not be started: %2.",
                                    program_.lexically_normal().string(), exception.what())};
    }
}

Reply WorkerProcess::converse(const Job& job, const std::function<bool()>& isCancelled,
                              const ProgressListener& progress) {
    // Most jobs end within this, which is cheaper to wait for than a new process.
    constexpr double graceSeconds = 0.04;
    std::optional<Reply> standing;
    const auto abandon = [&](const Message& reason) {
        end();
        return standing.value_or(Unanswered{reason});
    };
    const int channel = process_->channel();
    if (!sendMessage(channel, encodeJob(job)))
        return abandon(whyItEnded());
    Deadline deadline(job.seconds + 0.5);
    const Deadline withAnAnswer(0.95 * job.seconds);
    // Without room OpenBLAS does not fail to load, but tries for ever.
    const Deadline forStarting(3);
    for (;;) {
        if (hasNews(channel, 10)) {
            const auto message = receiveMessage(channel);
            if (!message)
                return abandon(whyItEnded());
            hasStarted_ = true;
            if (message->empty())
                continue;
            Reply reply = decodeReply(*message);
            if (const auto* interim = std::get_if<Interim>(&reply))
                standing = decodeReply(interim->reply);
            else if (!std::holds_alternative<Progress>(reply))
                return std::holds_alternative<Unanswered>(reply) ? standing.value_or(reply) : reply;
            else if (progress)
                progress(std::get<Progress>(reply).step);
        }
        if (!hasStarted_ && forStarting.passed() && isMemoryTight())
            return abandon(solverWithoutRoom());
        if (isCancelled())
            deadline = deadline.atMost(graceSeconds);
        if (deadline.passed() || (standing && withAnAnswer.passed()))
            return abandon(solverOutOfTime());
    }
}

} // namespace switchplane
