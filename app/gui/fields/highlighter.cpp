#include "fields/highlighter.h"

#include "algebra/term.h"
#include "language/lexer.h"
#include "support/theme.h"
#include "support/words.h"

#include <QRegularExpression>

namespace switchplane {

int positionOfByte(const std::string& text, size_t offset) {
    return static_cast<int>(qt(std::string_view(text).substr(0, offset)).size());
}

void Highlighter::highlightBlock(const QString& text) {
    // Colouring costs the square of a line's length, and nobody reads the end of such a line.
    const bool isProse = language_ == Language::File && (text.startsWith("name") || text.startsWith("description"));
    const std::string line = text.left(isProse ? 0 : 2000).toStdString();
    static const std::set<std::string> logic{"&", "|", "!", "->", "<->", "<", "<=", ">", ">=", "!=", "++", ":=", "?"};
    static const std::set<std::string> keywords{"if", "else", "true", "false", "pi"};
    for (const Token& token : tokenize(line)) {
        const bool isName = token.kind == Token::Kind::Name;
        const QColor colour = token.kind == Token::Kind::Number                                        ? theme().accent
                              : keywords.contains(token.text) || (isName && functionNamed(token.text)) ? theme().sliding
                              : logic.contains(token.text)                                             ? theme().warning
                                                                                                       : QColor();
        const int start = positionOfByte(line, token.span.offset);
        if (colour.isValid())
            setFormat(start, positionOfByte(line, token.span.end()) - start, colour);
    }
    const auto paint = [&](const QRegularExpression& pattern, const QColor& colour) {
        if (const auto found = pattern.match(text.left(2000)); found.hasMatch())
            setFormat(static_cast<int>(found.capturedStart(1)), static_cast<int>(found.capturedLength(1)), colour);
    };
    static const QRegularExpression key(R"(^\s*(\[.*\]|[\w.]+(?=\s*=)))");
    static const QRegularExpression fileComment(R"(^(?:[^"#]|"[^"]*")*(#.*))");
    static const QRegularExpression programComment(R"((/\*.*))");
    if (language_ == Language::File)
        paint(key, theme().good);
    paint(language_ == Language::File ? fileComment : programComment, theme().faint);
}

} // namespace switchplane
