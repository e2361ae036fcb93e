#include "canvas/plot.h"
#include "formats/model_file.h"
#include "panels/verdict_words.h"
#include "window/exports.h"

#include <QAbstractTextDocumentLayout>
#include <QBuffer>
#include <QPdfWriter>
#include <QTextBlock>
#include <QTextDocument>

namespace switchplane {

namespace {

/// Writes plain text only, so that nothing of the user's can become markup.
class ReportWriter {
public:
    explicit ReportWriter(QTextDocument& document) : cursor_(&document) {}

    void title(const QString& text, int pixels) { write(text, pixels, true, false, 14); }
    void prose(const QString& text) { write(text, 13, false, false, 3); }
    void code(const QString& text) { write(text, 11, false, true, 3); }

    /// Leaves room, and returns the block that holds it.
    QTextBlock gap(QSize size) {
        QImage nothing(1, 1, QImage::Format_ARGB32);
        nothing.fill(Qt::transparent);
        cursor_.document()->addResource(QTextDocument::ImageResource, QUrl("gap"), nothing);
        QTextImageFormat format;
        format.setName("gap");
        format.setWidth(1);
        format.setHeight(size.height());
        cursor_.insertBlock();
        cursor_.insertImage(format);
        return cursor_.block();
    }

private:
    void write(const QString& text, int pixels, bool isBold, bool isCode, int margin) {
        if (text.isEmpty())
            return;
        QFont font = isCode ? formulaFont() : QFont();
        font.setPixelSize(pixels);
        font.setBold(isBold);
        QTextCharFormat letters;
        letters.setFont(font);
        letters.setForeground(lightTheme().ink);
        QTextBlockFormat block;
        block.setTopMargin(margin);
        if (!cursor_.atStart())
            cursor_.insertBlock(block);
        cursor_.insertText(QString(text).replace('\n', QChar::LineSeparator), letters);
    }

    QTextCursor cursor_;
};

void writeVerdicts(ReportWriter& writer, const Workspace& workspace) {
    const Snapshot& snapshot = *workspace.document.snapshot();
    const auto named = [&](const QString& text) { return withPiecesNamed(text, snapshot); };
    for (const CheckId id : workspace.verdicts.checks()) {
        const CheckResult* result = workspace.verdicts.result(id);
        const std::optional<Verdict> verdict = result != nullptr ? std::optional(result->verdict) : std::nullopt;
        const QString subject = named(qt(subjectOf(snapshot.system, id)));
        const QString title = id.isCondition()
                                  ? conditionTitle(id.kind, verdict) + (subject.isEmpty() ? "" : " (" + subject + ")")
                                  : subject;
        writer.title(title + ": " + verdictWord(verdict), 13);
        if (result == nullptr)
            continue;
        writer.prose(named(words(result->explanation)));
        writer.prose(verdict == Verdict::Proved ? words(describeConfirmation(result->isConfirmed)) : QString());
        writer.prose(verdict == Verdict::Proved && !id.isCondition() ? caveatText(workspace.verdicts) : QString());
        writer.code(named(detailsOf(*result)).replace("\n\n", "\n"));
    }
    if (const auto& stability = workspace.stability.result()) {
        writer.title(stabilityTitle(*stability), 13);
        writer.prose(named(stabilityText(*stability)));
        writer.prose(stability->verdict <= Stability::Stable ? caveatText(workspace.verdicts) : QString());
        writer.code(certificateText(snapshot, stability->functions, divergingSignalOf(*stability)));
    }
    if (const auto& dwell = workspace.stability.dwell()) {
        writer.title(capitalised(words("dwell time")), 13);
        writer.prose(words(dwell->explanation));
        writer.code(certificateText(snapshot, dwell->functions, dwell->signal));
    }
}

} // namespace

std::string reportOf(const Workspace& workspace) {
    QBuffer bytes;
    bytes.open(QIODevice::WriteOnly);
    QPdfWriter pdf(&bytes);
    pdf.setResolution(96);
    pdf.setCreator("Switchplane");
    pdf.setPageLayout({QPageSize(QPageSize::A4), QPageLayout::Portrait, {20, 20, 20, 20}, QPageLayout::Millimeter});
    const QSize page(pdf.width(), pdf.height());

    QTextDocument document;
    document.documentLayout()->setPaintDevice(&pdf);
    document.setPageSize(page);
    ReportWriter writer(document);
    Model model = workspace.document.model();
    writer.title(model.name.empty() ? words("Untitled") : translated(model.name), 22);
    writer.prose(translated(model.description));
    std::vector<std::tuple<FigureOf, QSize, QTextBlock>> figures;
    for (const auto& [subject, height] : {std::pair(FigureOf::Graph, 280), {FigureOf::Plane, 460}})
        if (const QSize size(page.width(), height);
            subject == FigureOf::Plane || workspace.document.system().switchesByGuards())
            figures.emplace_back(subject, size, writer.gap(size));
    writer.title(words("Verdicts"), 17);
    writeVerdicts(writer, workspace);
    writer.title(words("Model"), 17);
    model.runs.clear();
    model.description.clear();
    writer.code(qt(writeModel(model)));

    QCPPainter painter(&pdf);
    painter.setMode(QCPPainter::pmVectorized);
    painter.setMode(QCPPainter::pmNonCosmetic);
    for (int number = 0; number < document.pageCount(); ++number) {
        if (number > 0)
            pdf.newPage();
        const QRectF part(QPointF(0, number * page.height()), page);
        painter.save();
        painter.translate(-part.topLeft());
        document.drawContents(&painter, part);
        for (const auto& [subject, size, gap] : figures) {
            const double top = document.documentLayout()->blockBoundingRect(gap).bottom() - size.height();
            if (!part.contains(1, top + 10))
                continue;
            painter.save();
            painter.translate(0, top);
            pictureOf(workspace, subject, true)(painter, size);
            painter.restore();
        }
        painter.restore();
    }
    painter.end();
    return bytes.data().toStdString();
}

} // namespace switchplane
