#include "jobs/worker_process.h"

#include "jobs/channel.h"

#include <fcntl.h>
#include <poll.h>
#include <spawn.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <csignal>
#include <utility>

namespace switchplane {

std::filesystem::path defaultWorkerProgram() {
    std::error_code ignored;
    const std::filesystem::path folder = std::filesystem::read_symlink("/proc/self/exe", ignored).parent_path();
    const std::filesystem::path beside = folder / "switchplane-worker";
    return std::filesystem::exists(beside, ignored) ? beside
                                                    : folder / SWITCHPLANE_WORKER_FOLDER / "switchplane-worker";
}

bool WorkerProcess::start() {
    std::array<int, 2> ends{};
    if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends.data()) != 0)
        return false;
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_adddup2(&actions, ends[1], workerDescriptor);
    // DSDP and GMP print their troubles, which must not mix with the program's output.
    posix_spawn_file_actions_addopen(&actions, STDOUT_FILENO, "/dev/null", O_WRONLY, 0);
    posix_spawn_file_actions_adddup2(&actions, STDOUT_FILENO, STDERR_FILENO);
    std::string name = program_.string();
    std::string flag = "--serve";
    const std::array<char*, 3> arguments{name.data(), flag.data(), nullptr};
    const bool started = posix_spawn(&process_, name.c_str(), &actions, nullptr, arguments.data(), environ) == 0;
    posix_spawn_file_actions_destroy(&actions);
    close(ends[1]);
    socket_ = ends[0];
    // A process that stops in the middle of a message must not hold up this one.
    const timeval patience{2, 0};
    setsockopt(socket_, SOL_SOCKET, SO_RCVTIMEO, &patience, sizeof patience);
    setsockopt(socket_, SOL_SOCKET, SO_SNDTIMEO, &patience, sizeof patience);
    if (!started) {
        process_ = 0;
        end();
    }
    return started;
}

void WorkerProcess::end() {
    if (socket_ >= 0)
        close(std::exchange(socket_, -1));
    if (process_ > 0) {
        kill(process_, SIGKILL);
        waitpid(std::exchange(process_, 0), nullptr, 0);
    }
}

Reply WorkerProcess::ask(const Job& job, const std::function<bool()>& isCancelled, const ProgressListener& progress) {
    // Most jobs end within this, which is cheaper to wait for than a new process.
    constexpr double graceSeconds = 0.04;
    std::optional<Reply> standing;
    const auto abandon = [&](const Message& reason) {
        end();
        return standing.value_or(Unanswered{reason});
    };
    const Message died = say("The solver stopped unexpectedly, perhaps at its memory limit.");
    if (pollfd idle{socket_, POLLIN, 0}; process_ > 0 && poll(&idle, 1, 0) > 0)
        end();
    if (process_ == 0 && !start())
        return Unanswered{say("The solver's program %1 could not be started.", program_.string())};
    if (!sendMessage(socket_, encodeJob(job)))
        return abandon(died);
    Deadline deadline(job.seconds + 0.5);
    const Deadline withAnAnswer(0.95 * job.seconds);
    for (;;) {
        if (pollfd answer{socket_, POLLIN, 0}; poll(&answer, 1, 10) > 0) {
            const auto message = receiveMessage(socket_);
            if (!message)
                return abandon(died);
            Reply reply = decodeReply(*message);
            if (const auto* interim = std::get_if<Interim>(&reply))
                standing = decodeReply(interim->reply);
            else if (!std::holds_alternative<Progress>(reply))
                return std::holds_alternative<Unanswered>(reply) ? standing.value_or(reply) : reply;
            else if (progress)
                progress(std::get<Progress>(reply).step);
        }
        if (isCancelled())
            deadline = deadline.atMost(graceSeconds);
        if (deadline.passed() || (standing && withAnAnswer.passed()))
            return abandon(say("The solver ran out of time."));
    }
}

} // namespace switchplane
