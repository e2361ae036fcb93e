#include "base/message.h"

#include <fmt/format.h>

namespace switchplane {

Message verbatim(std::string_view text) {
    return {std::string(text), {}, true};
}

Message withArguments(const char* pattern, std::initializer_list<Message> arguments) {
    return {pattern, arguments};
}

std::string shortNumber(double value) {
    return fmt::format("{:.6g}", value + 0.0); // adding zero turns -0 into 0
}

Message sentences(const std::vector<Message>& parts) {
    Message all;
    for (const Message& part : parts)
        if (!part.empty())
            all = all.empty() ? part : Message{"%1 %2", {all, part}};
    return all;
}

std::string render(const Message& message, const Translator& translator) {
    if (message.verbatim)
        return message.pattern;
    const std::string pattern = translator ? translator(message.pattern) : message.pattern;
    std::string text;
    for (size_t i = 0; i < pattern.size(); ++i) {
        const auto argument = static_cast<size_t>(pattern[i + 1] - '1');
        if (pattern[i] == '%' && argument < message.arguments.size()) {
            text += render(message.arguments[argument], translator);
            ++i;
        } else {
            text += pattern[i];
        }
    }
    return text;
}

} // namespace switchplane
