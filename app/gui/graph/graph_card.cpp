#include "graph/graph_card.h"

#include "base/collections.h"
#include "base/text.h"
#include "document/graph_actions.h"
#include "document/model_actions.h"
#include "fields/field.h"
#include "model/edits.h"
#include "panels/model_panel.h"

#include <QCheckBox>
#include <QLineEdit>

namespace switchplane {

namespace {

QWidget* transitionHead(Workspace& workspace, size_t index) {
    const Model& model = workspace.document.model();
    const size_t from = indexNamed(model.modes, model.transitions[index].from).value();
    const size_t to = indexNamed(model.modes, model.transitions[index].to).value();
    QStringList names;
    for (const Model::Mode& mode : model.modes)
        names.append(qt(mode.name));
    QComboBox* source = choice("card.from", words("The mode that it leaves"), names,
                               [&workspace, to](size_t mode) { redirectSelectedTransition(workspace, mode, to); });
    QComboBox* target = choice("card.to", words("The mode that it enters"), names,
                               [&workspace, from](size_t mode) { redirectSelectedTransition(workspace, from, mode); });
    source->setCurrentIndex(asInt(from));
    target->setCurrentIndex(asInt(to));
    for (QComboBox* end : {source, target})
        end->setMaximumWidth(104);
    QLabel* number = label(QString::number(index + 1), Tone::Strong);
    number->setToolTip(
        plainTip(words("Of the transitions that are enabled, a run takes the one with the lowest number")));
    return row({number, source, label("→"), target, nullptr,
                iconButton("card.delete", "bin", words("Delete the transition"),
                           [&workspace] { deleteSelectedTransition(workspace); })});
}

QWidget* modeHead(Workspace& workspace, size_t mode) {
    const Model& model = workspace.document.model();
    QWidget* head =
        row({nameField(workspace, "card.name", words("Name of the mode"), model.modes[mode].name,
                       [mode](const Model& now, const std::string& name) { return withModeName(now, mode, name); }),
             nullptr});
    if (workspace.document.system().switchesByGuards()) {
        auto* start = new QCheckBox(words("start here"));
        start->setObjectName("card.start");
        start->setChecked(model.switching.start == model.modes[mode].name);
        // Tab goes from the name to the equations. The model panel and the menu choose the start by key.
        start->setFocusPolicy(Qt::NoFocus);
        QObject::connect(start, &QCheckBox::clicked, start, [&workspace, mode](bool isOn) {
            setStartMode(workspace, isOn ? std::optional(mode) : std::nullopt);
        });
        head->layout()->addWidget(start);
    }
    return head;
}

std::vector<std::pair<Binding, QString>> transitionRows(size_t index) {
    const auto bound = [index](const std::string& key, const QString& name, const QString& placeholder) {
        return pathBinding(fieldPath("transition", index, key), name, placeholder);
    };
    return {{bound("guard", words("It may be taken while this holds"), words("always")), words("guard")},
            {bound("when", words("It must be taken as this turns true, and only then"), words("never forced")),
             words("when")},
            {bound("after", words("The shortest stay in the mode before it"), "0"), words("after")},
            {bound("reset", words("New values, such as v := -v, n := n + 1"), words("nothing")), words("reset")}};
}

std::string headOutline(const Workspace& workspace) {
    const Model& model = workspace.document.model();
    const std::optional<size_t> transition = workspace.focus->transition;
    return joined({transition ? fieldPath("transition", *transition, model.transitions[*transition].to) : "",
                   std::to_string(workspace.focus->mode), std::to_string(static_cast<int>(model.switching.kind)),
                   model.switching.start, joined(mapped(model.modes, &Model::Mode::name), "\n")},
                  "\n");
}

/// Without the names of modes, so that the keyboard can go on from a new name into the fields.
std::string fieldsOutline(const Workspace& workspace) {
    const Model& model = workspace.document.model();
    if (workspace.focus->transition)
        return fieldPath("transition", *workspace.focus->transition, "");
    return joined({std::to_string(workspace.focus->mode), std::to_string(static_cast<int>(model.switching.kind)),
                   joined(model.variables, " "), isEditedAsText(workspace, workspace.focus->mode) ? "text" : "rates"},
                  "\n");
}

} // namespace

GraphCard::GraphCard(Workspace& workspace, QWidget& host, const Action& done) {
    setObjectName("graph-card");
    setParent(&host);
    setCursor(Qt::ArrowCursor);
    setOutline(theme().accent);
    setFixedWidth(21 * fontMetrics().height());
    add(section(
        workspace, [&workspace] { return headOutline(workspace); },
        [&workspace](QBoxLayout& into) {
            const Selection& selection = *workspace.focus;
            into.addWidget(selection.transition ? transitionHead(workspace, *selection.transition)
                                                : modeHead(workspace, selection.mode));
        }));
    add(section(
        workspace, [&workspace] { return fieldsOutline(workspace); },
        [&workspace, done](QBoxLayout& into) {
            const std::optional<size_t> transition = workspace.focus->transition;
            const size_t mode = workspace.focus->mode;
            const std::vector<Field*> fields = addAlignedFields(
                workspace, *into.parentWidget(), transition ? transitionRows(*transition) : modeRows(workspace, mode));
            for (Field* field : fields)
                field->whenFinished(done);
            if (!transition && isEditedAsText(workspace, mode))
                fields.front()->whenEntered([&workspace, mode] { editAsText(workspace, mode, true); });
        }));
    onEvent(this, QEvent::LayoutRequest, [this] { fitContent(); });
    onEvent(this, QEvent::Show, [this] { fitContent(); });
}

void GraphCard::fitContent() {
    resize(width(), layout()->hasHeightForWidth() ? layout()->totalHeightForWidth(width()) : sizeHint().height());
    move(keptWithin(*parentWidget(), pos(), size()));
}

void GraphCard::takeKeyboard() {
    QWidget* name = findChild<QLineEdit*>("card.name");
    (name != nullptr ? name : findChild<LineEditor*>())->setFocus(Qt::TabFocusReason);
}

QPoint keptWithin(const QWidget& host, QPoint corner, QSize size) {
    constexpr int margin = 4;
    return {std::max(margin, std::min(corner.x(), host.width() - size.width() - margin)),
            std::max(margin, std::min(corner.y(), host.height() - size.height() - margin))};
}

} // namespace switchplane
