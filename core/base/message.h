#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

namespace switchplane {

/// Words for a person, kept as pattern and arguments so that the window can translate them.
struct Message {
    /// English with %1 to %9 for the arguments, or the user's own text if `verbatim`.
    std::string pattern;
    std::vector<Message> arguments;
    bool verbatim = false;

    [[nodiscard]] bool empty() const { return pattern.empty(); }
    bool operator==(const Message&) const = default;
};

Message verbatim(std::string_view text);

/// Six significant digits: enough to recognise a value in a sentence.
std::string shortNumber(double value);

template <class Value>
Message asMessage(const Value& value) {
    if constexpr (std::is_same_v<Value, Message>)
        return value;
    else if constexpr (std::is_integral_v<Value>)
        return verbatim(std::to_string(value));
    else if constexpr (std::is_floating_point_v<Value>)
        return verbatim(shortNumber(value));
    else
        return verbatim(value);
}

Message withArguments(const char* pattern, std::initializer_list<Message> arguments);

/// `pattern` must be a string literal, because translations are collected from the source.
template <class... Arguments>
Message say(const char* pattern, const Arguments&... arguments) {
    return withArguments(pattern, {asMessage(arguments)...});
}

/// The sentences one after another. Empty ones are left out.
Message sentences(const std::vector<Message>& parts);

using Translator = std::function<std::string(const std::string& pattern)>;

std::string render(const Message& message, const Translator& translator = {});

} // namespace switchplane
