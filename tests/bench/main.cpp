#include "gui/driver.h"

#include <QApplication>
#include <QTemporaryDir>
#include <benchmark/benchmark.h>

int main(int argc, char** argv) {
    benchmark::Initialize(&argc, argv);
    const QTemporaryDir home;
    switchplane::isolateFromDesktop(home.path());
    const QApplication application(argc, argv);
    switchplane::MainWindow::applyPreferences();
    return benchmark::RunSpecifiedBenchmarks() > 0 ? 0 : 1;
}
