#include "platform/child_program.h"

#include "base/collections.h"

#include <poll.h>
#include <sys/prctl.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cmath>
#include <csignal>

namespace switchplane {

ChildProgram::ChildProgram(const std::vector<std::string>& command) {
    std::array<int, 2> ends{};
    if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends.data()) != 0)
        return;
    auto words = mapped(command, [](const std::string& word) { return const_cast<char*>(word.c_str()); }); // NOLINT
    words.push_back(nullptr);
    process_ = fork();
    if (process_ == 0) {
        // A worker is ended without warning, and must leave no solver running.
        prctl(PR_SET_PDEATHSIG, SIGKILL);
        setpgid(0, 0);
        for (const int stream : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO})
            dup2(ends[1], stream);
        closefrom(STDERR_FILENO + 1);
        execvp(words.front(), words.data());
        _exit(1);
    }
    close(ends[1]);
    socket_ = ends[0];
}

ChildProgram::~ChildProgram() {
    if (socket_ >= 0)
        close(socket_);
    if (process_ <= 0)
        return;
    // The group holds the programs that it started, once it has got that far.
    kill(-process_, SIGKILL);
    kill(process_, SIGKILL);
    waitpid(process_, nullptr, 0);
}

std::optional<std::string> ChildProgram::exchange(std::string_view input, std::string_view end,
                                                  const Deadline& deadline) {
    std::string output;
    std::array<char, 4096> buffer{};
    while (process_ > 0 && !deadline.passed()) {
        pollfd state{socket_, static_cast<short>(input.empty() ? POLLIN : POLLIN | POLLOUT), 0};
        if (poll(&state, 1, static_cast<int>(std::ceil(1000 * std::min(deadline.remaining(), 60.0)))) <= 0)
            continue;
        if (state.revents == POLLOUT) {
            const ssize_t sent = send(socket_, input.data(), input.size(), MSG_NOSIGNAL | MSG_DONTWAIT);
            input.remove_prefix(static_cast<size_t>(std::max<ssize_t>(sent, 0)));
            continue;
        }
        const ssize_t received = recv(socket_, buffer.data(), buffer.size(), 0);
        if (received <= 0)
            break;
        output.append(buffer.data(), static_cast<size_t>(received));
        if (const size_t place = output.find(end); place != std::string::npos)
            return output.substr(0, place);
    }
    return std::nullopt;
}

} // namespace switchplane
