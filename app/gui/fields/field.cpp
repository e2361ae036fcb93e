#include "fields/field.h"

#include "base/collections.h"
#include "base/text.h"
#include "drawing/written_forms.h"
#include "fields/vocabulary.h"
#include "model/edits.h"
#include "model/model_scope.h"

#include <QApplication>
#include <QLineEdit>
#include <QToolTip>

namespace switchplane {

namespace {

std::set<std::string> definedNames(const Model& model) {
    std::set<std::string> names;
    for (const Model::Definition& definition : model.definitions)
        names.insert(nameOf(definition));
    return names;
}

Model withDeclared(Model model, const std::string& name) {
    insertAt(model.parameters, 0, {name, "1", "-5", "5"});
    return model;
}

} // namespace

Binding pathBinding(const std::string& path, const QString& name, const QString& placeholder) {
    return {path, name, [path](const Model& model) { return fieldText(model, path); },
            [path](const Model& model, const std::string& text) { return withField(model, path, text); }, placeholder};
}

Binding rateBinding(const Model& model, size_t mode, size_t variable) {
    return {fieldPath("mode", mode, "rate." + model.variables[variable]),
            words("Rate of %1 in mode %2", model.variables[variable], model.modes[mode].name),
            [=](const Model& now) { return rateTexts(now, mode)[variable]; },
            [=](const Model& now, const std::string& text) {
                // Read alone first, so that an error lies within this text, and a comma cannot start another equation.
                parseRate(text, scopeOf(now));
                std::vector<std::string> rates = rateTexts(now, mode);
                rates[variable] = replaceAll(text, "\n", " ");
                return withRates(now, mode, rates);
            }};
}

Binding equationsBinding(const Model& model, size_t mode) {
    Binding binding = pathBinding(fieldPath("mode", mode, "ode"),
                                  words("Equations of mode %1, one on each line", model.modes[mode].name));
    binding.style = Binding::Style::Lines;
    return binding;
}

Field::Field(Workspace& workspace, Binding binding, const QString& caption)
    : workspace_(workspace), binding_(std::move(binding)), caption_(label(caption, Tone::Faint)),
      error_(paragraph({}, Tone::Bad)), hint_(paragraph({}, Tone::Faint)) {
    const bool isProse = binding_.style == Binding::Style::Prose;
    const std::function<QStringList()> names = [&workspace] { return vocabularyOf(workspace); };
    editor_ = new LineEditor(binding_.style != Binding::Style::Formula, isProse ? nullptr : names);
    editor_->setObjectName(qt(binding_.id));
    editor_->setAccessibleName(binding_.name);
    editor_->setToolTip(plainTip(binding_.name));
    editor_->setPlaceholderText(binding_.placeholder);
    if (isProse) {
        editor_->setFrameShape(QFrame::NoFrame);
        editor_->viewport()->setAutoFillBackground(false);
    } else {
        editor_->setFont(formulaFont());
        highlighter_ = new Highlighter(editor_->document(), Highlighter::Language::Formula);
    }
    declare_ = button(qt(binding_.id + ".declare"), {}, [this] {
        workspace_.document.edit(words("Add a parameter"),
                                 [this](const Model& model) { return withDeclared(model, unknownName_); });
    });
    error_->setObjectName(qt(binding_.id + ".error"));
    hint_->setObjectName(qt(binding_.id + ".hint"));
    caption_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    caption_->setMaximumWidth(110);
    QVBoxLayout* layout = column(this, 0, 2);
    QWidget* line = row({caption_, editor_});
    caption_->setFixedHeight(editor_->fontMetrics().height() + 8);
    line->layout()->setAlignment(caption_, Qt::AlignTop);
    layout->addWidget(line);
    layout->addWidget(hint_);
    layout->addWidget(error_);
    layout->addWidget(declare_, 0, Qt::AlignLeft);
    caption_->setVisible(!caption.isEmpty());
    revert();

    connect(editor_, &LineEditor::entered, this, [this] { gesture_ = newGesture(); });
    connect(editor_, &LineEditor::revertRequested, this, &Field::revert);
    connect(
        editor_, &QTextEdit::textChanged, this,
        [this] {
            if (editor_->toPlainText() != handled_)
                apply();
        },
        Qt::QueuedConnection);
    refresher_ = (new Refresher(this, [this] { follow(); }))->following(workspace.document, workspace.focus);
    connect(&workspace.document, &Document::replaced, this, [this] { agreed_ = "\n"; });
}

Field* Field::whenEntered(const Action& action) {
    connect(editor_, &LineEditor::entered, this, action);
    return this;
}

Field* Field::whenFinished(const Action& action) {
    connect(editor_, &LineEditor::finished, this, [this, action] {
        apply();
        if (error_->text().isEmpty())
            action();
    });
    return this;
}

Field* Field::whenPasted(std::function<bool(const QString&)> takes) {
    editor_->offerPastesTo(std::move(takes));
    return this;
}

Field* Field::withCaptionWidth(int width) {
    caption_->setFixedWidth(std::min(width, caption_->maximumWidth()));
    return this;
}

void Field::apply() {
    handled_ = editor_->toPlainText();
    const std::string text = handled_.toStdString();
    if (refresher_->isStopped())
        return;
    const auto error = text == agreed_ ? std::nullopt
                                       : workspace_.document.tryEdit(
                                             words("Typing"),
                                             [&](const Model& model) { return binding_.write(model, text); }, gesture_);
    if (!error && !refresher_->isStopped())
        agreed_ = binding_.read(workspace_.document.model());
    showError(error);
}

void Field::follow() {
    if (highlighter_ != nullptr)
        highlighter_->setDefined(definedNames(workspace_.document.model()));
    if (binding_.read(workspace_.document.model()) != agreed_)
        revert();
    else if (!unknownName_.empty() && scopeOf(workspace_.document.model()).declares(unknownName_))
        apply();
}

void Field::revert() {
    agreed_ = binding_.read(workspace_.document.model());
    editor_->setPlainText(qt(agreed_));
    handled_ = editor_->toPlainText();
    if (editor_->hasFocus())
        editor_->moveCursor(QTextCursor::End);
    showError(std::nullopt);
}

void Field::showError(const std::optional<InputError>& error) {
    unknownName_ = error ? error->unknownName : "";
    showText(error_, error ? capitalised(words(error->message)) : QString());
    editor_->setAccessibleDescription(error_->text());
    // Only along with an error, so that a click into a field moves nothing.
    const QString call =
        error ? openCallIn(editor_->toPlainText().left(editor_->textCursor().position()), workspace_) : QString();
    showText(hint_, error_->text().contains(call) ? QString() : call);
    declare_->setText(plainMenuText(words("Make %1 a parameter", unknownName_)));
    declare_->setVisible(!unknownName_.empty());
    const std::string text = editor_->toPlainText().toStdString();
    const bool isHere = error && (error->field.empty() || error->field == binding_.id) && error->span.end() > 0;
    const int start = isHere ? positionOfByte(text, error->span.offset) : 0;
    editor_->underline(
        start, !error ? 0 : std::max(1, positionOfByte(text, isHere ? error->span.end() : text.size()) - start));
}

std::vector<Field*> addAlignedFields(Workspace& workspace, QWidget& card,
                                     const std::vector<std::pair<Binding, QString>>& rows) {
    int width = 0;
    for (const auto& entry : rows)
        width = std::max(width, card.fontMetrics().horizontalAdvance(entry.second));
    return mapped(rows, [&](const auto& entry) {
        Field* field = (new Field(workspace, entry.first, entry.second))->withCaptionWidth(width + 2);
        card.layout()->addWidget(field);
        return field;
    });
}

QWidget* namedRow(QWidget* name, Field* field, QWidget* extra) {
    QWidget* result = row({name, field, extra});
    name->setFixedHeight(QFontMetrics(formulaFont()).height() + 8);
    for (QWidget* part : std::initializer_list<QWidget*>{name, field, extra})
        result->layout()->setAlignment(part, Qt::AlignTop);
    return result;
}

QWidget* nameField(Workspace& workspace, const QString& id, const QString& description, const std::string& name,
                   const std::function<Model(Model, const std::string&)>& rename) {
    auto* editor = new QLineEdit(qt(name));
    editor->setObjectName(id);
    editor->setAccessibleName(description);
    editor->setToolTip(plainTip(description));
    editor->setFrame(false);
    editor->setAcceptDrops(false);
    editor->setCursorPosition(0);
    QFont font = editor->font();
    font.setBold(true);
    editor->setFont(font);
    const auto fit = [editor] {
        editor->setFixedWidth(std::clamp(editor->fontMetrics().horizontalAdvance(editor->text()) + 12, 26, 130));
    };
    fit();
    QObject::connect(editor, &QLineEdit::textChanged, editor, fit);
    QObject::connect(editor, &QLineEdit::editingFinished, editor, [=, &workspace] {
        const std::string typed = editor->text().trimmed().toStdString();
        editor->setText(qt(name));
        if (typed == name)
            return;
        if (const auto error =
                workspace.document.tryEdit(words("Rename"), [&](const Model& model) { return rename(model, typed); })) {
            QToolTip::showText(editor->mapToGlobal(QPoint(0, 8)), plainTip(describe(*error)), editor);
            emit workspace.document.remarked(describe(*error));
        }
    });
    return editor;
}

QWidget* section(Workspace& workspace, const std::function<std::string()>& outline,
                 const std::function<void(QBoxLayout&)>& build) {
    auto* result = new QWidget;
    QVBoxLayout* layout = column(result, 0, 5);
    const auto update = [=, built = std::make_shared<std::optional<std::string>>()] {
        const std::string wanted = outline();
        if (std::exchange(*built, wanted) == wanted)
            return;
        const QWidget* focused = QApplication::focusWidget();
        const QString focusName = result->isAncestorOf(focused) ? focused->objectName() : QString();
        // What is about to go must not act on a model that it no longer fits.
        for (Refresher* old : result->findChildren<Refresher*>())
            old->stop();
        for (QWidget* old : result->findChildren<QWidget*>()) {
            old->blockSignals(true);
            old->setObjectName({});
        }
        clear(layout);
        build(*layout);
        // An empty section would still take the spacing around it. One without a parent must not show as a window.
        if (layout->count() == 0 || result->parentWidget() != nullptr)
            result->setHidden(layout->count() == 0);
        for (int i = 0; i < layout->count() && result->isVisible(); ++i)
            if (QWidget* part = layout->itemAt(i)->widget(); !part->testAttribute(Qt::WA_WState_ExplicitShowHide))
                part->show();
        if (auto* successor = focusName.isEmpty() ? nullptr : result->findChild<QWidget*>(focusName))
            successor->setFocus();
    };
    update();
    QObject::connect(&workspace.document, &Document::changed, result, update);
    QObject::connect(&workspace.focus, &Focus::changed, result, update);
    return result;
}

} // namespace switchplane
