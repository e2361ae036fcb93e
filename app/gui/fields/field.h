#pragma once

#include "document/workspace.h"
#include "fields/highlighter.h"
#include "fields/line_editor.h"
#include "support/widgets.h"

namespace switchplane {

/// Ties a text to a part of the model.
struct Binding {
    enum class Style { Formula, Lines, Prose };

    /// Names the editor. For a field of the file it is that field's path.
    std::string id;
    QString name;
    std::function<std::string(const Model&)> read;
    /// May throw InputError, with a span in the text.
    std::function<Model(Model, const std::string&)> write;
    QString placeholder;
    Style style = Style::Formula;
};

Binding pathBinding(const std::string& path, const QString& name, const QString& placeholder = {});
/// The right-hand side of one of a mode's equations.
Binding rateBinding(const Model& model, size_t mode, size_t variable);

/// All of a mode's equations.
Binding equationsBinding(const Model& model, size_t mode);

/// Edits the model at each key. Text that is not valid stays, with its error below it, while the model keeps the last
/// that was.
class Field : public QWidget {
public:
    Field(Workspace& workspace, Binding binding, const QString& caption = {});

    /// Called when the user comes into the field.
    Field* whenEntered(const Action& action);
    /// Called on Enter, if the text is valid.
    Field* whenFinished(const Action& action);
    /// See LineEditor::offerPastesTo.
    Field* whenPasted(std::function<bool(const QString&)> takes);
    /// So that the captions of several fields line up.
    Field* withCaptionWidth(int width);

private:
    void apply();
    void follow();
    void revert();
    void showError(const std::optional<InputError>& error);

    Workspace& workspace_;
    Binding binding_;
    QLabel* caption_;
    LineEditor* editor_;
    QLabel* error_;
    QLabel* hint_;
    Highlighter* highlighter_ = nullptr;
    QPushButton* declare_;
    Refresher* refresher_;
    std::string unknownName_;
    /// The model's text when the field last agreed with it.
    std::string agreed_;
    /// The editor's text when it was last set or applied. It can differ from the model's, as in no-break spaces.
    QString handled_;
    Gesture gesture_ = Gesture::None;
};

/// Adds a field for each binding to the layout of `card`, with captions of one width.
std::vector<Field*> addAlignedFields(Workspace& workspace, QWidget& card,
                                     const std::vector<std::pair<Binding, QString>>& rows);

/// A name, its field and a button, which stay on the first line when the field grows.
QWidget* namedRow(QWidget* name, Field* field, QWidget* extra);

/// A name, which is changed on Enter or on leaving, since half a name would rename too much.
QWidget* nameField(Workspace& workspace, const QString& id, const QString& description, const std::string& name,
                   const std::function<Model(Model, const std::string&)>& rename);

/// Builds its content anew whenever `outline` gives another text, and keeps the keyboard where it was.
QWidget* section(Workspace& workspace, const std::function<std::string()>& outline,
                 const std::function<void(QBoxLayout&)>& build);

} // namespace switchplane
