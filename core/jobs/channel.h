#pragma once

#include "jobs/job.h"

namespace switchplane {

/// The descriptor on which a worker finds its end of the channel.
constexpr int workerDescriptor = 3;

// Whole messages over a stream socket. Both wait, and fail once the other end is gone.
bool sendMessage(int socket, const Bytes& message);
std::optional<Bytes> receiveMessage(int socket);

} // namespace switchplane
