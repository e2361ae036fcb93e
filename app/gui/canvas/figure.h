#pragma once

#include "canvas/scene.h"

#include <QImage>

class QCPPainter;
namespace switchplane {

/// Paints itself at any size, on any device.
using Picture = std::function<void(QCPPainter&, QSize)>;

/// The plane with its axes, and the legend below them if the scene asks for one.
Picture planePicture(Scene scene, const View& view);

QImage imageOf(const Picture& picture, QSize size, double scale);
/// PNG, SVG or PDF, by the ending. A pixel of `size` is 1/96 inch. Throws InputError.
void saveFigure(const Picture& picture, QSize size, const QString& path);

/// A small picture without axes or words.
QImage thumbnailOf(const Scene& scene, const View& view, QSize size, double pixelRatio);

} // namespace switchplane
