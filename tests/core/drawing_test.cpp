#include "base/collections.h"
#include "drawing/curve_fit.h"
#include "drawing/figures.h"
#include "drawing/shape.h"
#include "drawing/signal_edits.h"
#include "language/parser.h"
#include "language/printer.h"
#include "simulate/switcher.h"

#include <gmock/gmock.h>

#include <numbers>

namespace switchplane {

namespace {

const Plane sheet{.names = {"x", "y"}, .base = {0, 0}, .across = 0, .up = 1, .width = 800, .height = 800};

std::string fitted(const std::function<Xy(double)>& pointAt, double from, double to, const Plane& plane = sheet) {
    Dice hand(5);
    Polyline stroke;
    for (int i = 0; i <= 100; ++i)
        stroke.push_back(plane.pixelOf(pointAt(from + (to - from) * i / 100)) +
                         Xy{hand.uniform() - 0.5, hand.uniform() - 0.5} * 4);
    return surfaceText(curveAlong(plane, stroke).value());
}

TEST(CurveFit, AShakyStrokeGivesTheSimplestCurve) {
    EXPECT_EQ(fitted([](double t) { return Xy{t, 1.02 * t + 0.03}; }, -3, 3), "x - y");
    EXPECT_EQ(fitted([](double t) { return Xy{t, t * t - 2}; }, -2, 2), "-x^2 + y + 2");
    EXPECT_EQ(fitted([](double t) { return Xy{1 + 2 * std::cos(t), 2 * std::sin(t)}; }, 0, 6), "(x - 1)^2 + y^2 - 4");
    EXPECT_EQ(fitted([](double t) { return Xy{t, t * t * t - 3 * t}; }, -2.1, 2.1), "-x^3 + 3*x + y");
    EXPECT_EQ(fitted(
                  [](double t) {
                      return Xy{t, 0.002};
                  },
                  -0.003, 0.003, sheet.zoomed(1e-3, {400, 400})),
              "y - 0.002");
}

TEST(Polygons, TheFormulaAgreesWithTheWindingOfRandomStars) {
    Dice dice(9);
    for (int round = 0; round < 100; ++round) {
        std::vector<ExactXy> corners;
        const int count = 4 + static_cast<int>(dice.below(8));
        for (int i = 0; i < count; ++i) {
            const double angle = 2 * std::numbers::pi * (i + 0.8 * dice.uniform()) / count;
            const double radius = 0.5 + 3 * dice.uniform();
            corners.push_back({roundedTo(radius * std::cos(angle), fraction(1, 100)),
                               roundedTo(radius * std::sin(angle), fraction(1, 100))});
        }
        const Condition inside(polygonFormula(ringOf(sheet), corners).value(), sheet.names);
        for (int sample = 0; sample < 200; ++sample) {
            const Xy point = sheet.pointAt({800 * dice.uniform(), 800 * dice.uniform()});
            double turned = 0;
            for (size_t i = 0; i < corners.size(); ++i) {
                const Xy from = corners[i].rough() - point;
                const Xy to = corners[(i + 1) % corners.size()].rough() - point;
                turned += std::atan2(from.turned().dot(to), from.dot(to));
            }
            ASSERT_EQ(inside.holdsAt({point.x, point.y}), turned > 1) << round;
        }
    }
    EXPECT_FALSE(polygonFormula(ringOf(sheet), {{0, 0}, {1, 1}, {1, 0}, {0, 1}}));
}

TEST(Shapes, ALineKeepsItsSidesWhenItIsTurned) {
    const Shape line = shapeOfSurface(parseTerm("y - x"), sheet, {{-2, -2}, {2, 2}});
    EXPECT_EQ(line.reshaped(1, {2, -2}), "y + 2");
    EXPECT_EQ(line.reshaped(1, {-2, 2}), "-x - 2");
    EXPECT_EQ(shapeOfSurface(parseTerm("y - k*x"), sheet).moved({0, 1}),
              toString(expanded(parseTerm("y - 1 - k*x"), {"x", "y"})));
}

TEST(SignalEdits, NoEditBreaksTheDwellTime) {
    const Signal signal{{0, 2}, {1, 3}, {0, 2}};
    EXPECT_EQ(withSwitchMoved(signal, 1, 2.5, 2), (Signal{{0, 2}, {1, 2}, {0, 2}}));
    EXPECT_EQ(withLastSwitch(signal, 2.1, 0, 2), (Signal{{0, 2}, {1, 2}, {0, 2}}));
    EXPECT_EQ(withSegmentMode(signal, 1, 0), (Signal{{0, 7}}));
}

} // namespace

} // namespace switchplane
