#pragma once

#include <filesystem>

namespace switchplane {

/// A program of ours, started with `--serve` and its end of a channel. What it prints is dropped.
class ServerProcess {
public:
    /// Throws std::system_error.
    explicit ServerProcess(const std::filesystem::path& program);
    ServerProcess(const ServerProcess&) = delete;
    ServerProcess& operator=(const ServerProcess&) = delete;
    /// Ends it at once.
    ~ServerProcess();

    [[nodiscard]] int channel() const { return channel_; }

private:
    int process_ = 0;
    int channel_ = -1;
};

} // namespace switchplane
