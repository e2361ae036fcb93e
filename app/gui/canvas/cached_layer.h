#pragma once

#include "canvas/painters.h"
#include "support/background.h"

#include <QImage>

namespace switchplane {

/// A part of the plane that is painted off the window's thread. Until a new image is ready, the last one is shown,
/// stretched to where its states are now, so that no model is too heavy to pan.
class CachedLayer {
public:
    using Painter = void (*)(const Easel&);

    CachedLayer(Painter painter, std::function<void()> onPainted)
        : painter_(painter), onPainted_(std::move(onPainted)) {}

    void repaint(const Scene& scene, const Plane& plane, const QFont& font, double pixelRatio);
    void forget();
    void draw(QPainter& painter, const Plane& plane) const;
    [[nodiscard]] const Legend& legend() const { return legend_; }
    [[nodiscard]] bool isBusy() const { return background_.isBusy(); }

private:
    Painter painter_;
    std::function<void()> onPainted_;
    QImage image_;
    /// Painted on in turn, since fresh memory costs more than the painting. Only the work touches them.
    std::array<QImage, 3> sheets_;
    size_t nextSheet_ = 0;
    Plane painted_;
    Legend legend_;
    Background background_;
};

} // namespace switchplane
