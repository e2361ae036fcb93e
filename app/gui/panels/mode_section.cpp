#include "base/collections.h"
#include "base/text.h"
#include "document/graph_actions.h"
#include "document/model_actions.h"
#include "fields/field.h"
#include "model/edits.h"
#include "panels/model_panel.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QListWidget>
#include <QMenu>
#include <QRegularExpression>

namespace switchplane {

namespace {

/// Beyond this many, the modes are a list with one of them open.
constexpr size_t mostOpenModes = 8;

QColor colourOfMode(const Workspace& workspace, size_t mode) {
    const Snapshot& snapshot = *workspace.document.snapshot();
    return modeColours(snapshot.model, snapshot.system, theme())[snapshot.firstPieceOf(mode)];
}

QToolButton* modeMenuButton(Workspace& workspace, size_t mode) {
    QToolButton* more = iconButton(qt(fieldPath("mode", mode, "menu")), "more", words("More for this mode"), {});
    QObject::connect(more, &QToolButton::clicked, more, [&workspace, more, mode] {
        selectMode(workspace, mode);
        more->window()->findChild<QMenu*>("mode-menu")->popup(more->mapToGlobal(more->rect().bottomLeft()));
    });
    return more;
}

/// Differential equations that are pasted into a new model replace it, whichever field has the keyboard.
bool startsModel(const Workspace& workspace, const QWidget& card, const QString& text) {
    static const QRegularExpression equation(R"(['′’][^\n]*=|/\s*dt\b|dot\w*\s*=)");
    if (!isBlank(workspace.document.model()) || !text.contains(equation) ||
        text != QGuiApplication::clipboard()->text())
        return false;
    QMetaObject::invokeMethod(card.window()->findChild<QAction*>("paste-equations"), &QAction::trigger,
                              Qt::QueuedConnection);
    return true;
}

QWidget* modeCard(Workspace& workspace, size_t mode) {
    const Model& model = workspace.document.model();
    const auto idOf = [mode](const std::string& key) { return qt(fieldPath("mode", mode, key)); };
    const auto select = [&workspace, mode] { selectMode(workspace, mode); };
    auto* card = new Card;
    QToolButton* colour = iconButton(idOf("colour"), {}, words("Change the colour"), [=] {
        select();
        card->window()->findChild<QAction*>("recolour-mode")->trigger();
    });
    card->add(
        row({colour,
             nameField(workspace, idOf("name"), words("Name of the mode"), model.modes[mode].name,
                       [mode](const Model& now, const std::string& name) { return withModeName(now, mode, name); }),
             nullptr, modeMenuButton(workspace, mode)}));

    const std::vector<Field*> fields = addAlignedFields(workspace, *card, modeRows(workspace, mode));
    for (Field* field : fields)
        field->whenEntered(select)->whenPasted(
            [card, &workspace](const QString& text) { return startsModel(workspace, *card, text); });
    // The block stays when its text passes through plain equations.
    if (isEditedAsText(workspace, mode))
        fields.front()->whenEntered([&workspace, mode] { editAsText(workspace, mode, true); });

    QPushButton* split = button(idOf("split"), words("Split into modes"), [=, &workspace] {
        select();
        splitSelectedMode(workspace);
    });
    card->add(split);
    split->hide();

    onEvent(card, QEvent::MouseButtonPress, select);
    (new Refresher(card, [=, &workspace] {
        const QColor own = colourOfMode(workspace, mode);
        if (colour->property("shown") != own)
            colour->setIcon(swatch(own));
        colour->setProperty("shown", own);
        card->setOutline(workspace.focus->mode == mode ? own : QColor());
        split->setVisible(canSplit(*workspace.document.snapshot(), mode));
    }))->following(workspace.document, workspace.focus);
    return card;
}

QWidget* modeList(Workspace& workspace) {
    auto* list = new QListWidget;
    list->setObjectName("mode-list");
    list->setAccessibleName(words("Modes"));
    list->setFixedHeight(150);
    const Snapshot& snapshot = *workspace.document.snapshot();
    const std::vector<QColor> colours = modeColours(snapshot.model, snapshot.system, theme());
    for (size_t mode = 0; mode < snapshot.model.modes.size(); ++mode) {
        list->addItem(qt(snapshot.model.modes[mode].name));
        list->item(asInt(mode))->setData(Qt::DecorationRole, colours[snapshot.firstPieceOf(mode)]);
    }
    QObject::connect(list, &QListWidget::currentRowChanged, list,
                     [&workspace](int row) { workspace.focus.set(&Selection::mode, static_cast<size_t>(row)); });
    (new Refresher(list, [=, &workspace] {
        list->setCurrentRow(asInt(workspace.focus->mode));
    }))->following(workspace.focus);
    return list;
}

} // namespace

std::vector<std::pair<Binding, QString>> modeRows(const Workspace& workspace, size_t mode) {
    const Model& model = workspace.document.model();
    std::vector<std::pair<Binding, QString>> rows;
    const bool isText = isEditedAsText(workspace, mode);
    if (isText)
        rows.emplace_back(equationsBinding(model, mode), QString());
    for (size_t variable = 0; !isText && variable < model.variables.size(); ++variable)
        rows.emplace_back(rateBinding(model, mode, variable), qt(model.variables[variable] + "′ ="));
    if (hasDomains(model.switching.kind))
        rows.emplace_back(pathBinding(fieldPath("mode", mode, "domain"),
                                      words("Domain of mode %1", model.modes[mode].name), words("everywhere")),
                          words("where"));
    if (model.switching.kind == SwitchingKind::Periodic)
        rows.emplace_back(
            pathBinding(fieldPath("mode", mode, "duration"), words("Duration of mode %1", model.modes[mode].name)),
            words("lasts"));
    if (model.switching.kind == SwitchingKind::Graph)
        rows.emplace_back(pathBinding(fieldPath("mode", mode, "longest"),
                                      words("The longest stay in mode %1", model.modes[mode].name), words("for ever")),
                          words("at most"));
    return rows;
}

QWidget* modeSection(Workspace& workspace) {
    const auto outline = [&workspace] {
        const Model& model = workspace.document.model();
        return std::to_string(static_cast<int>(model.switching.kind)) + joined(model.variables, " ") + "\n" +
               joined(mapped(model.modes, &Model::Mode::name), "\n");
    };
    const auto openModes = [&workspace] {
        const size_t count = workspace.document.model().modes.size();
        const size_t first = count > mostOpenModes ? std::min(workspace.focus->mode, count - 1) : 0;
        return std::pair(first, count > mostOpenModes ? first + 1 : count);
    };
    auto* result = new QWidget;
    QVBoxLayout* layout = column(result, 0, 5);
    layout->addWidget(section(workspace, outline, [&workspace](QBoxLayout& into) {
        into.addWidget(heading(words("Modes"), iconButton("add-mode-button", "add", words("Add a mode"),
                                                          [&workspace] { addMode(workspace); })));
        if (workspace.document.model().modes.size() > mostOpenModes)
            into.addWidget(modeList(workspace));
    }));
    layout->addWidget(section(
        workspace,
        [=, &workspace] {
            std::string text = outline() + "\n" + std::to_string(openModes().first);
            for (size_t mode = openModes().first; mode < openModes().second; ++mode)
                text += isEditedAsText(workspace, mode) ? " text" : " rates";
            return text;
        },
        [=, &workspace](QBoxLayout& into) {
            for (size_t mode = openModes().first; mode < openModes().second; ++mode)
                into.addWidget(modeCard(workspace, mode));
        }));
    return result;
}

} // namespace switchplane
