#pragma once

#include "document/workspace.h"
#include "support/widgets.h"

#include <QMenu>

namespace switchplane {

/// The window's actions, each under an id by which buttons, lessons and tests find it.
class Commands : public QObject {
public:
    using Predicate = std::function<bool()>;

    struct Command {
        QString id;
        QString text;
        Action run;
        QString shortcut;
        QString iconName;
        /// Absent for always, and for an action without a tick.
        Predicate isEnabled;
        Predicate isChecked;
    };

    explicit Commands(Workspace& workspace);

    QAction* add(QMenu* menu, const Command& command);
    [[nodiscard]] QAction* action(const QString& id) const;
    /// False if there is no such action, or it is not enabled.
    [[nodiscard]] bool trigger(const QString& id) const;
    /// Brings ticks and greying up to date.
    void refresh() const;

private:
    std::vector<std::pair<QAction*, Command>> commands_;
};

} // namespace switchplane
