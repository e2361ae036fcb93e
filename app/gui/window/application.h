#pragma once

#include <QApplication>

namespace switchplane {

/// An exception that nothing else catches costs one action, and neither the program nor the user's work.
class Application : public QApplication {
public:
    using QApplication::QApplication;

    bool notify(QObject* receiver, QEvent* event) override;
};

} // namespace switchplane
