#include "document/commands.h"

namespace switchplane {

Commands::Commands(Workspace& workspace) {
    auto* refresher = new Refresher(this, [this] { refresh(); });
    refresher->following(workspace.document, workspace.focus, workspace.runs, workspace.verdicts, workspace.stability);
    connect(&workspace.document, &Document::viewChanged, refresher, &Refresher::schedule);
}

QAction* Commands::add(QMenu* menu, const Command& command) {
    auto* action = new QAction(command.text, this);
    action->setObjectName(command.id);
    action->setShortcuts(QKeySequence::listFromString(command.shortcut));
    action->setCheckable(command.isChecked != nullptr);
    const QString keys = action->shortcut().toString(QKeySequence::NativeText);
    action->setToolTip(plainTip(action->iconText() + (keys.isEmpty() ? "" : " (" + keys + ")")));
    if (!command.iconName.isEmpty())
        action->setIcon(icon(command.iconName));
    connect(action, &QAction::triggered, this, [this, command] {
        if (!command.isEnabled || command.isEnabled())
            command.run();
        refresh();
    });
    menu->addAction(action);
    commands_.emplace_back(action, command);
    return action;
}

QAction* Commands::action(const QString& id) const {
    return findChild<QAction*>(id);
}

bool Commands::trigger(const QString& id) const {
    refresh();
    QAction* found = action(id);
    if (found == nullptr || !found->isEnabled())
        return false;
    found->trigger();
    return true;
}

void Commands::refresh() const {
    for (const auto& [action, command] : commands_) {
        if (command.isEnabled)
            action->setEnabled(command.isEnabled());
        if (command.isChecked)
            action->setChecked(command.isChecked());
    }
}

} // namespace switchplane
