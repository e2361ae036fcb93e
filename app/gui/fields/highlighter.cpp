#include "fields/highlighter.h"

#include "language/lexer.h"
#include "language/notations.h"
#include "support/theme.h"
#include "support/words.h"

#include <QRegularExpression>

namespace switchplane {

int positionOfByte(const std::string& text, size_t offset) {
    return static_cast<int>(qt(std::string_view(text).substr(0, offset)).size());
}

void Highlighter::setDefined(const std::set<std::string>& names) {
    if (std::exchange(defined_, names) != names)
        rehighlight();
}

void Highlighter::highlightBlock(const QString& text) {
    // Colouring costs the square of a line's length, and nobody reads the end of such a line.
    const bool isProse = language_ == Language::File && (text.startsWith("name") || text.startsWith("description"));
    const std::string line = text.left(isProse ? 0 : 2000).toStdString();
    static const std::set<std::string> logic{"&", "|", "!", "->", "<->", "<", "<=", ">", ">=", "!=", "++", ":=", "?"};
    static const std::set<std::string> keywords{"if", "then", "else", "time", "true", "false", "pi"};
    const std::vector<Token> tokens = tokenize(line);
    for (size_t i = 0; i + 1 < tokens.size(); ++i) {
        const Token& token = tokens[i];
        const bool isCall = token.kind == Token::Kind::Name && tokens[i + 1].is("(") && !formOf(token.text).empty();
        const QColor colour = token.kind == Token::Kind::Number         ? theme().accent
                              : defined_.contains(token.text)           ? theme().good
                              : keywords.contains(token.text) || isCall ? theme().sliding
                              : logic.contains(token.text)              ? theme().warning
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
