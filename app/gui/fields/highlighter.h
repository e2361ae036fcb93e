#pragma once

#include "model/model.h"

#include <QSyntaxHighlighter>

namespace switchplane {

/// Colours formulas, programs and the model file, line by line, with the parser's own tokens.
class Highlighter : public QSyntaxHighlighter {
public:
    enum class Language { Formula, File };

    Highlighter(QTextDocument* document, Language language) : QSyntaxHighlighter(document), language_(language) {}

protected:
    void highlightBlock(const QString& text) override;

private:
    Language language_;
};

/// The place in `text` of a byte of its UTF-8.
int positionOfByte(const std::string& text, size_t offset);

} // namespace switchplane
