#pragma once

#include <cstdint>
#include <optional>
#include <vector>

namespace switchplane {

/// The descriptor on which a worker finds its end of the channel.
constexpr int workerDescriptor = 3;

// Whole messages over a stream socket. Both wait, and fail once the other end is gone.
bool sendMessage(int socket, const std::vector<std::uint8_t>& message);
std::optional<std::vector<std::uint8_t>> receiveMessage(int socket);

/// Whether a message arrives within this time, or the other end is gone.
bool hasNews(int socket, int milliseconds);

/// From now on this process ends as soon as the other end is gone, whatever it is doing.
void endOnHangUp(int socket);

} // namespace switchplane
