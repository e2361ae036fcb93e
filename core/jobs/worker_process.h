#pragma once

#include "jobs/job.h"

#include <sys/types.h>

#include <filesystem>
#include <stop_token>

namespace switchplane {

/// Beside the running program, or where it is installed.
std::filesystem::path defaultWorkerProgram();

/// One process that does jobs, started when it is needed and again after it had to be ended.
class WorkerProcess {
public:
    explicit WorkerProcess(std::filesystem::path program) : program_(std::move(program)) {}
    WorkerProcess(const WorkerProcess&) = delete;
    WorkerProcess& operator=(const WorkerProcess&) = delete;
    ~WorkerProcess() { end(); }

    /// Returns soon after the job's time is up, or `isCancelled` turns true, whatever the process does.
    Reply ask(const Job& job, const std::function<bool()>& isCancelled, const ProgressListener& progress);

    void end();

private:
    bool start();

    std::filesystem::path program_;
    pid_t process_ = 0;
    int socket_ = -1;
};

} // namespace switchplane
