#include "canvas/figure.h"

#include "canvas/overlay.h"
#include "canvas/painters.h"
#include "canvas/plot.h"
#include "formats/files.h"
#include "support/paths.h"
#include "support/words.h"

#include <QBuffer>
#include <QPdfWriter>
#include <QRegularExpression>
#include <QSvgGenerator>

namespace switchplane {

namespace {

Legend paintScene(QPainter& painter, const Scene& scene, const Plane& plane) {
    Legend legend;
    if (scene.snapshot->portrait) {
        paintModel({painter, scene, plane, legend});
        paintRuns({painter, scene, plane, legend});
    }
    return legend;
}

void paintAsVectors(const Picture& picture, QSize size, QPaintDevice& device) {
    QCPPainter painter(&device);
    painter.setMode(QCPPainter::pmVectorized);
    painter.setMode(QCPPainter::pmNonCosmetic);
    picture(painter, size);
}

/// Qt copies a name into the SVG even if it has characters that XML forbids.
QByteArray wellFormed(const QByteArray& svg) {
    static const QRegularExpression forbidden(R"([\x00-\x08\x0B\x0C\x0E-\x1F\x{FFFE}\x{FFFF}])");
    return QString::fromUtf8(svg).replace(forbidden, " ").toUtf8();
}

} // namespace

Picture planePicture(Scene scene, const View& view) {
    scene.selection.shape.clear();
    scene.selection.transition.reset();
    if (!scene.selection.layers.fan)
        scene.selection.run.reset();
    return [scene, view](QCPPainter& painter, QSize size) {
        const auto planeWithin = [&](QMargins margins) {
            const QSize inner = size.shrunkBy(margins).expandedTo({20, 20});
            return Plane::of(scene.snapshot->system, view, inner.width(), inner.height());
        };
        QMargins margins = Plot::planeMargins;
        Plot plot(scene.theme, margins);
        const QFont font = plot.xAxis->tickLabelFont();
        // The legend's entries are known only once the plane is painted, so there is a rehearsal.
        QImage rehearsal(1, 1, QImage::Format_ARGB32_Premultiplied);
        QPainter unseen(&rehearsal);
        const Legend legend =
            scene.selection.layers.legend ? paintScene(unseen, scene, planeWithin(margins)) : Legend();
        const double legendWidth = size.width() - margins.left() - margins.right();
        const int legendHeight = qCeil(legend.size(QFontMetricsF(font), legendWidth).height()) + 2;
        margins.setBottom(margins.bottom() + legendHeight);
        const Plane plane = planeWithin(margins);
        plot.axisRect()->setMargins(margins);
        plot.showAxesOf(plane);
        plot.addDrawing("main", [&](QPainter& within) {
            paintScene(within, scene, plane);
            paintSliceNote(within, scene, plane);
        });
        plot.toPainter(&painter, size.width(), size.height());
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setFont(font);
        legend.paint(painter, QPointF(margins.left(), size.height() - legendHeight), legendWidth, scene.theme);
    };
}

QImage imageOf(const Picture& picture, QSize size, double scale) {
    QImage image(size * scale, QImage::Format_RGB32);
    if (image.isNull())
        throw std::bad_alloc();
    image.fill(Qt::white);
    QCPPainter painter(&image);
    painter.setMode(QCPPainter::pmNonCosmetic);
    painter.scale(scale, scale);
    picture(painter, size);
    painter.end();
    const int dotsPerMetre = qRound(96 * scale / 0.0254);
    image.setDotsPerMeterX(dotsPerMetre);
    image.setDotsPerMeterY(dotsPerMetre);
    return image;
}

void saveFigure(const Picture& picture, QSize size, const QString& path) {
    QBuffer bytes;
    bytes.open(QIODevice::WriteOnly);
    const QString ending = QFileInfo(path).suffix().toLower();
    if (ending == "png") {
        if (!imageOf(picture, size, 3).save(&bytes, "PNG"))
            throw std::bad_alloc();
    } else if (ending == "svg") {
        QSvgGenerator svg;
        svg.setOutputDevice(&bytes);
        svg.setResolution(96);
        svg.setSize(size);
        svg.setViewBox(QRect({}, size));
        svg.setTitle("Switchplane");
        svg.setDescription({});
        paintAsVectors(picture, size, svg);
        bytes.buffer() = wellFormed(bytes.data());
    } else if (ending == "pdf") {
        QPdfWriter pdf(&bytes);
        pdf.setResolution(96);
        pdf.setCreator("Switchplane");
        pdf.setPageLayout(
            {QPageSize(QSizeF(size) * 0.75, QPageSize::Point, {}, QPageSize::ExactMatch), QPageLayout::Portrait, {}});
        paintAsVectors(picture, size, pdf);
    } else {
        throw InputError(say("a figure's name must end in .png, .svg or .pdf"));
    }
    writeFileAtomically(nativePath(path), bytes.data().toStdString());
}

QImage thumbnailOf(const Scene& scene, const View& view, QSize size, double pixelRatio) {
    // Painted larger and shrunk, so that marks and arrows are in proportion.
    constexpr double shrink = 0.62;
    QImage image(size * pixelRatio, QImage::Format_RGB32);
    image.setDevicePixelRatio(pixelRatio);
    image.fill(scene.theme.paper);
    QPainter painter(&image);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.scale(shrink, shrink);
    paintScene(painter, scene, Plane::of(scene.snapshot->system, view, size.width() / shrink, size.height() / shrink));
    return image;
}

} // namespace switchplane
