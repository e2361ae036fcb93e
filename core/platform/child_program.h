#pragma once

#include "base/deadline.h"

#include <optional>
#include <string>
#include <vector>

namespace switchplane {

/// Another program, found on the PATH, with which text is exchanged. It ends with this object, or with this thread.
class ChildProgram {
public:
    /// The first word is the program's name.
    explicit ChildProgram(const std::vector<std::string>& command);
    ChildProgram(const ChildProgram&) = delete;
    ChildProgram& operator=(const ChildProgram&) = delete;
    ~ChildProgram();

    /// Sends `input`, and returns what the program prints before `end`. Nothing if it ends or the deadline passes
    /// first.
    std::optional<std::string> exchange(std::string_view input, std::string_view end, const Deadline& deadline);

private:
    int process_ = -1;
    int socket_ = -1;
};

} // namespace switchplane
