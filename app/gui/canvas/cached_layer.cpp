#include "canvas/cached_layer.h"

namespace switchplane {

void CachedLayer::repaint(const Scene& scene, const Plane& plane, const QFont& font, double pixelRatio) {
    const auto work = [=, this](const std::stop_token&) -> Background::Delivery {
        QImage& image = sheets_.at(nextSheet_++ % sheets_.size());
        if (const QSize size = (QSizeF(plane.width, plane.height) * pixelRatio).toSize(); image.size() != size)
            image = QImage(size, QImage::Format_ARGB32_Premultiplied);
        image.setDevicePixelRatio(pixelRatio);
        image.fill(Qt::transparent);
        Legend legend;
        if (QPainter painter(&image); scene.snapshot->portrait) {
            painter.setRenderHint(QPainter::Antialiasing);
            painter.setFont(font);
            // Only with a clip of its own does Qt write thin lines straight into the pixels.
            painter.setClipRect(QRect(0, 0, qCeil(plane.width), qCeil(plane.height)));
            painter_({painter, scene, plane, legend});
        }
        return [=, this] {
            image_ = image;
            painted_ = plane;
            legend_ = legend;
            onPainted_();
        };
    };
    // Painting cannot be interrupted, so even a late image is better shown than dropped.
    background_.start(work, 10'000);
}

void CachedLayer::forget() {
    background_.cancel();
    image_ = {};
    legend_ = {};
}

void CachedLayer::draw(QPainter& painter, const Plane& plane) const {
    if (image_.isNull() || painted_.up != plane.up || painted_.across != plane.across)
        return;
    const QRectF place(qt(plane.pixelOf(painted_.pointAt({0, 0}))),
                       qt(plane.pixelOf(painted_.pointAt({painted_.width, painted_.height}))));
    if (painted_ == plane)
        painter.drawImage(0, 0, image_);
    else if (place.width() < 20 * plane.width && place.height() < 20 * plane.height &&
             place.intersects({0, 0, plane.width, plane.height}))
        painter.drawImage(place, image_);
}

} // namespace switchplane
