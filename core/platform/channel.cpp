#include "platform/channel.h"

#include <poll.h>
#include <sys/socket.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <span>
#include <thread>

namespace switchplane {

namespace {

template <class Byte, class Move>
bool moveAll(std::span<Byte> bytes, Move move) {
    while (!bytes.empty()) {
        const ssize_t moved = move(bytes.data(), bytes.size());
        if (moved <= 0 && (moved == 0 || errno != EINTR))
            return false;
        bytes = bytes.subspan(static_cast<size_t>(std::max<ssize_t>(moved, 0)));
    }
    return true;
}

} // namespace

bool sendMessage(int socket, const std::vector<std::uint8_t>& message) {
    const std::array<size_t, 1> length{message.size()};
    const auto write = [&](const std::byte* data, size_t size) { return send(socket, data, size, MSG_NOSIGNAL); };
    return moveAll(std::as_bytes(std::span<const size_t>(length)), write) &&
           moveAll(std::as_bytes(std::span(message)), write);
}

std::optional<std::vector<std::uint8_t>> receiveMessage(int socket) {
    constexpr size_t longest = size_t{1} << 30;
    std::array<size_t, 1> length{};
    const auto read = [&](std::byte* data, size_t size) { return recv(socket, data, size, 0); };
    if (!moveAll(std::as_writable_bytes(std::span<size_t>(length)), read) || length[0] > longest)
        return std::nullopt;
    std::vector<std::uint8_t> message(length[0]);
    return moveAll(std::as_writable_bytes(std::span(message)), read) ? std::optional(message) : std::nullopt;
}

bool hasNews(int socket, int milliseconds) {
    pollfd channel{socket, POLLIN, 0};
    return poll(&channel, 1, milliseconds) > 0;
}

void endOnHangUp(int socket) {
    std::thread([socket] {
        pollfd channel{socket, POLLRDHUP, 0};
        while (poll(&channel, 1, -1) <= 0) {
        }
        _exit(0);
    }).detach();
}

} // namespace switchplane
