#pragma once

#include "jobs/job.h"
#include "platform/server_process.h"

#include <filesystem>
#include <stop_token>

namespace switchplane {

/// Beside the running program, or where it is installed.
std::filesystem::path defaultWorkerProgram();

/// The reason that is given when a job's time is up.
Message solverOutOfTime();
/// The reason that is given when no job can be done under the cap on memory.
Message solverWithoutRoom();

/// One process that does jobs, started when it is needed and again after it had to be ended.
class WorkerProcess {
public:
    explicit WorkerProcess(std::filesystem::path program) : program_(std::move(program)) {}

    /// Returns soon after the job's time is up, or `isCancelled` turns true, whatever the process does.
    Reply ask(const Job& job, const std::function<bool()>& isCancelled, const ProgressListener& progress);

    void end() { process_.reset(); }

private:
    Reply converse(const Job& job, const std::function<bool()>& isCancelled, const ProgressListener& progress);
    [[nodiscard]] Message whyItEnded() const;

    std::filesystem::path program_;
    std::optional<ServerProcess> process_;
    /// Whether the process has reported that it is ready for jobs.
    bool hasStarted_ = false;
};

} // namespace switchplane
