#pragma once

#include "model/model.h"

#include <QSyntaxHighlighter>

#include <set>

namespace switchplane {

/// Colours formulas, programs and the model file, line by line, with the parser's own tokens.
class Highlighter : public QSyntaxHighlighter {
public:
    enum class Language { Formula, File };

    Highlighter(QTextDocument* document, Language language) : QSyntaxHighlighter(document), language_(language) {}

    /// Names that stand for a text get a colour of their own.
    void setDefined(const std::set<std::string>& names);

protected:
    void highlightBlock(const QString& text) override;

private:
    Language language_;
    std::set<std::string> defined_;
};

/// The place in `text` of a byte of its UTF-8.
int positionOfByte(const std::string& text, size_t offset);

} // namespace switchplane
