#pragma once

#include "base/message.h"

#include <stdexcept>

namespace switchplane {

/// A stretch of text, in bytes.
struct Span {
    size_t offset = 0;
    size_t length = 0;

    [[nodiscard]] size_t end() const { return offset + length; }
};

/// Bad input. Each layer that it passes adds what it knows of the place.
struct InputError : std::runtime_error {
    explicit InputError(Message cause, Span where = {})
        : std::runtime_error(render(cause)), message(std::move(cause)), span(where) {}

    /// Sets the line, the column and the excerpt from a position in the whole file.
    InputError& locate(std::string_view text, size_t offset);

    Message message;
    /// Within the field's own text.
    Span span;
    /// The path of the model's field, such as `mode[1].domain`.
    std::string field;
    /// Set when declaring this name would mend the error.
    std::string unknownName;

    std::string file;
    /// From 1, or 0 if the error is not in a file.
    size_t line = 0;
    size_t column = 0;
    /// The line, shortened if long, with a caret below it.
    std::string excerpt;
};

} // namespace switchplane
