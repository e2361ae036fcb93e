#pragma once

#include <QWidget>

namespace switchplane {

class MainWindow;

/// The first page: examples with their pictures, recent files and lessons.
QWidget* galleryPage(MainWindow& window, bool canReturn);

} // namespace switchplane
