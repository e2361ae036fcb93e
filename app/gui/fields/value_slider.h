#pragma once

#include "algebra/rational.h"
#include "model/model.h"

#include <QSlider>

namespace switchplane {

/// A slider over a range of numbers, which gives short exact values.
class ValueSlider : public QSlider {
public:
    ValueSlider(const QString& id, const QString& name, std::function<void(const Rational&)> onMoved);

    /// Does not call back. The range is left alone while the handle is held.
    void showValue(double value, const Range& range);

protected:
    void wheelEvent(QWheelEvent* event) override;

private:
    Range range_;
};

} // namespace switchplane
