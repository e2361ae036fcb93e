#include "gui/driver.h"

#include <QApplication>
#include <QTemporaryDir>
#include <gmock/gmock.h>

int main(int argc, char** argv) {
    testing::InitGoogleMock(&argc, argv);
    const QTemporaryDir home;
    switchplane::isolateFromDesktop(home.path());
    const QApplication application(argc, argv);
    switchplane::MainWindow::applyPreferences();
    return RUN_ALL_TESTS();
}
