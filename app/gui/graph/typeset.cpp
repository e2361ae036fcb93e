#include "graph/typeset.h"

#include "support/words.h"

#include <QRegularExpression>

namespace switchplane {

namespace {

/// In letters. Beyond these a node or a label would crowd out the rest.
constexpr qsizetype comfortableLine = 26;
constexpr qsizetype longestLine = 44;
constexpr qsizetype mostLines = 6;

QString withSymbols(QString text) {
    static const std::vector<std::pair<QString, QString>> symbols{
        {"<->", "↔"}, {"->", "→"}, {"<=", "≤"}, {">=", "≥"}, {"!=", "≠"}, {"==", "="}, {"&&", "∧"}, {"&", "∧"},
        {"||", "∨"},  {"|", "∨"},  {"!", "¬"},  {"**", "^"}, {"*", "·"},  {"-", "−"},  {"'", "′"}};
    static const QRegularExpression square(R"(\^2(?![\w.^]))");
    static const QRegularExpression cube(R"(\^3(?![\w.^]))");
    for (const auto& [typed, printed] : symbols)
        text.replace(typed, printed);
    return text.replace(square, "²").replace(cube, "³").simplified();
}

/// Cuts before each of `marks` that is outside all brackets.
QStringList cutOutsideBrackets(const QString& text, QStringView marks) {
    QStringList parts{QString()};
    int depth = 0;
    for (const QChar letter : text) {
        depth += QStringView(u"([{").contains(letter) ? 1 : QStringView(u")]}").contains(letter) ? -1 : 0;
        if (depth == 0 && marks.contains(letter))
            parts.append(QString());
        parts.back() += letter;
    }
    return parts;
}

QStringList cutShort(QStringList lines) {
    lines.removeAll(QString());
    if (lines.size() > mostLines)
        lines = lines.mid(0, mostLines - 1) << "…";
    for (QString& line : lines)
        line = line.size() > longestLine ? line.left(longestLine - 1) + "…" : line;
    return lines;
}

} // namespace

QStringList typesetList(const std::string& text) {
    static const QRegularExpression separator("^[,;]");
    QStringList lines = cutOutsideBrackets(qt(text), u",;\n");
    for (QString& line : lines)
        line = withSymbols(line.remove(separator));
    return cutShort(lines);
}

QStringList typesetFormula(const std::string& text) {
    QStringList lines;
    for (const QString& part : cutOutsideBrackets(withSymbols(qt(text)), u"∧∨")) {
        if (lines.isEmpty() || lines.back().size() + part.size() > comfortableLine)
            lines.append(QString());
        lines.back() += part;
    }
    for (QString& line : lines)
        line = line.trimmed();
    return lines == QStringList{"true"} ? QStringList() : cutShort(lines);
}

} // namespace switchplane
