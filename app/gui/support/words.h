#pragma once

#include "base/input_error.h"

#include <QString>

namespace switchplane {

inline QString qt(std::string_view text) {
    return QString::fromUtf8(text.data(), static_cast<qsizetype>(text.size()));
}

/// In the user's language. Text without a translation, such as a teacher's own lesson, stays as it is.
QString translated(const std::string& english);
QString words(const Message& message);

/// `pattern` must be a string literal, because translations are collected from the source.
template <class... Arguments>
QString words(const char* pattern, const Arguments&... arguments) {
    [[maybe_unused]] const auto plain = [](const auto& argument) {
        if constexpr (std::is_same_v<decltype(argument), const QString&>)
            return argument.toStdString();
        else
            return argument;
    };
    return words(say(pattern, plain(arguments)...));
}

QString capitalised(QString text);
/// The cause, after the line and column if the error has them.
QString describe(const InputError& error);
/// For places where Qt would take a user's text for markup.
QString plainTip(const QString& text);
QString plainMenuText(QString text);

/// `code` is "en", "de", "zh_CN", or empty for the system's language.
void useLanguage(const QString& code);

} // namespace switchplane
