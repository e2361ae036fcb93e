#include "window/application.h"

#include "jobs/faults.h"
#include "window/main_window.h"

namespace switchplane {

bool Application::notify(QObject* receiver, QEvent* event) {
    try {
        return QApplication::notify(receiver, event);
    } catch (const std::exception& exception) {
        const QString remark = words("That cannot be done: %1", asInputError(exception).message);
        for (QWidget* top : topLevelWidgets())
            if (auto* window = dynamic_cast<MainWindow*>(top))
                emit window->workspace().document.remarked(remark);
        return true;
    }
}

} // namespace switchplane
