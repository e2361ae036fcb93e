#include "fields/value_slider.h"

#include "drawing/snap.h"
#include "support/words.h"

#include <QWheelEvent>

namespace switchplane {

namespace {

constexpr int notches = 400;

} // namespace

ValueSlider::ValueSlider(const QString& id, const QString& name, std::function<void(const Rational&)> onMoved)
    : QSlider(Qt::Horizontal) {
    setObjectName(id);
    setAccessibleName(name);
    setToolTip(plainTip(name));
    setFocusPolicy(Qt::StrongFocus);
    setRange(0, notches);
    setSingleStep(4);
    setPageStep(40);
    connect(this, &QSlider::valueChanged, this, [this, onMoved = std::move(onMoved)](int notch) {
        const Rational rounded =
            roundedTo(range_.at(static_cast<double>(notch) / notches), roundStep(range_.size() / notches));
        onMoved(std::clamp(rounded, shortestDecimal(range_.low), shortestDecimal(range_.high)));
    });
}

void ValueSlider::showValue(double value, const Range& range) {
    if (isSliderDown() || !std::isfinite(value + range.size()) || range.size() <= 0)
        return;
    range_ = range;
    const QSignalBlocker quiet(this);
    setValue(qRound(std::clamp((value - range.low) / range.size(), 0.0, 1.0) * notches));
}

void ValueSlider::wheelEvent(QWheelEvent* event) {
    // The wheel scrolls the panel, and must not change a number on its way.
    event->ignore();
}

} // namespace switchplane
