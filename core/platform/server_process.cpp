#include "platform/server_process.h"

#include "platform/channel.h"

#include <fcntl.h>
#include <spawn.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <csignal>
#include <vector>

namespace switchplane {

ServerProcess::ServerProcess(const std::filesystem::path& program) {
    std::string name = program.string();
    std::string flag = "--serve";
    const std::array<char*, 3> arguments{name.data(), flag.data(), nullptr};
    // DSDP may load OpenBLAS, which reserves 128 MB for each core: more than the worker's cap on a large machine.
    std::string oneThread = "OPENBLAS_NUM_THREADS=1";
    std::vector<char*> environment{oneThread.data()};
    for (char** setting = environ; *setting != nullptr; ++setting)
        if (!std::string_view(*setting).starts_with("OPENBLAS_NUM_THREADS="))
            environment.push_back(*setting);
    environment.push_back(nullptr);
    std::array<int, 2> ends{};
    if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends.data()) != 0)
        throw std::system_error(errno, std::generic_category());
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_adddup2(&actions, ends[1], workerDescriptor);
    // DSDP and GMP print their troubles, which must not mix with the program's output.
    posix_spawn_file_actions_addopen(&actions, STDOUT_FILENO, "/dev/null", O_WRONLY, 0);
    posix_spawn_file_actions_adddup2(&actions, STDOUT_FILENO, STDERR_FILENO);
    const int cause = posix_spawn(&process_, name.c_str(), &actions, nullptr, arguments.data(), environment.data());
    posix_spawn_file_actions_destroy(&actions);
    close(ends[1]);
    if (cause != 0) {
        close(ends[0]);
        throw std::system_error(cause, std::generic_category());
    }
    channel_ = ends[0];
    // A process that stops in the middle of a message must not hold up this one.
    const timeval patience{2, 0};
    setsockopt(channel_, SOL_SOCKET, SO_RCVTIMEO, &patience, sizeof patience);
    setsockopt(channel_, SOL_SOCKET, SO_SNDTIMEO, &patience, sizeof patience);
}

ServerProcess::~ServerProcess() {
    close(channel_);
    kill(process_, SIGKILL);
    waitpid(process_, nullptr, 0);
}

} // namespace switchplane
