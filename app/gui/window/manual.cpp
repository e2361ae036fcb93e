#include "support/widgets.h"
#include "window/dialogs.h"

#include <QDialog>
#include <QTextBlock>
#include <QTextBrowser>
#include <QTextTable>

namespace switchplane {

namespace {

/// Shows the bundled pages, and follows no link that leads out of them.
class ManualBrowser : public QTextBrowser {
public:
    ManualBrowser() {
        setObjectName("manual-page");
        setOpenLinks(false);
        document()->setDocumentMargin(20);
        connect(this, &QTextBrowser::anchorClicked, this, [this](const QUrl& link) {
            if (const QUrl target = source().resolved(link); target.scheme() == "qrc" && target.path().endsWith(".md"))
                setSource(target.adjusted(QUrl::RemoveFragment));
        });
        connect(this, &QTextBrowser::sourceChanged, this, [this] { tidy(); });
    }

private:
    void fitPicture(const QTextBlock& block) {
        QTextImageFormat format =
            block.length() == 2 ? block.begin().fragment().charFormat().toImageFormat() : QTextImageFormat();
        const QImage whole(":" + source().resolved(format.name()).path());
        if (whole.isNull())
            return;
        constexpr int room = 760;
        const QUrl fitted("fitted:" + format.name());
        document()->addResource(QTextDocument::ImageResource, fitted,
                                whole.scaledToWidth(qRound(room * devicePixelRatioF()), Qt::SmoothTransformation));
        format.setName(fitted.toString());
        format.setWidth(room);
        QTextCursor cursor(block);
        cursor.movePosition(QTextCursor::EndOfBlock, QTextCursor::KeepAnchor);
        cursor.setCharFormat(format);
    }

    /// Qt's Markdown leaves headings and cells without any room.
    void tidy() {
        for (QTextBlock block = document()->begin(); block.isValid(); block = block.next()) {
            fitPicture(block);
            QTextCursor cursor(block);
            QTextBlockFormat format = block.blockFormat();
            if (format.headingLevel() > 0) {
                format.setTopMargin(16);
                format.setBottomMargin(6);
            }
            if (format.hasProperty(QTextFormat::BlockCodeLanguage))
                format.setBackground(theme().panel);
            cursor.setBlockFormat(format);
            if (QTextTable* table = cursor.currentTable(); table != nullptr && table->format().cellPadding() < 4) {
                QTextTableFormat cells = table->format();
                cells.setCellPadding(4);
                cells.setBorderCollapse(true);
                cells.setBorder(1);
                cells.setBorderBrush(theme().line);
                table->setFormat(cells);
            }
        }
    }
};

} // namespace

void showManual(QWidget& parent, const QString& page) {
    auto* dialog = new QDialog(&parent);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(words("Manual"));
    dialog->resize(860, 660);
    auto* browser = new ManualBrowser;
    QVBoxLayout* layout = column(dialog, 6);
    layout->addWidget(
        row({button("manual-back", words("Back"), [browser] { browser->backward(); }),
             button("manual-contents", words("Contents"), [browser] { browser->setSource(QUrl("qrc:/README.md")); }),
             nullptr}));
    layout->addWidget(browser);
    browser->setSource(QUrl("qrc:/" + page));
    browser->setFocus();
    dialog->show();
}

} // namespace switchplane
