// From a mouse event to the finished picture, in a plane of 1200 by 800 pixels.
#include "base/deadline.h"
#include "document/run_actions.h"
#include "formats/model_file.h"
#include "gui/driver.h"

#include <QApplication>
#include <QTemporaryDir>
#include <benchmark/benchmark.h>
#include <fmt/format.h>

#include <fstream>
#include <numbers>

namespace switchplane {

namespace {

Model fourModes(int runs) {
    Model model{.variables = {"x", "y"},
                .parameters = {{"k", "0.1", "0", "0.4"}},
                .surfaces = {{"s", "x - y"}, {"r", "x + y"}}};
    model.modes = {{"A", "x' = -k*x - y, y' = 2*x - k*y", "s >= 0 & r >= 0"},
                   {"B", "x' = -k*x - 2*y, y' = x - k*y", "s <= 0 & r >= 0"},
                   {"C", "x' = -k*x - y, y' = x - k*y", "s <= 0 & r <= 0"},
                   {"D", "x' = -k*x - 2*y, y' = 2*x - k*y", "s >= 0 & r <= 0"}};
    for (int i = 0; i < runs; ++i)
        model.runs.push_back(
            {{2.5 * std::cos(2 * std::numbers::pi * i / runs), 2.5 * std::sin(2 * std::numbers::pi * i / runs)}});
    return model;
}

Model hundredModes() {
    Model model = fourModes(10);
    model.modes.clear();
    for (int i = 0; i < 100; ++i)
        model.modes.push_back(
            {fmt::format("M{}", i), fmt::format("x' = -k*x - {}*y, y' = x - k*y", 1 + i % 3),
             fmt::format("{} <= s <= {} & {} <= r <= {}", i % 10 - 5, i % 10 - 4, i / 10 - 5, i / 10 - 4)});
    return model;
}

class Frames : public Driver {
public:
    explicit Frames(const Model& model) {
        window.resize(window.size() + QSize(qRound(1200 - workspace.planeSize.x), qRound(800 - workspace.planeSize.y)));
        window.openText(writeModel(model));
        settle();
    }

    /// Drags from `start` in small steps, and waits for each picture.
    void measureDrag(benchmark::State& state, QPoint start, QPoint step, int steps = 100) {
        hover(start);
        QTest::mousePress(window.windowHandle(), Qt::LeftButton, Qt::ShiftModifier, start);
        Vector times;
        Stopwatch sinceMove;
        for (int i = 3; i < steps + 3; ++i) {
            sinceMove = {};
            QTest::mouseEvent(QTest::MouseMove, window.windowHandle(), Qt::NoButton, Qt::ShiftModifier,
                              start + step * i);
            waitUntil([&] { return window.planeView().isUpToDate(); });
            QCoreApplication::processEvents();
            times.push_back(sinceMove.seconds() * 1e3);
        }
        waitUntil([&] { return workspace.verdicts.pending() == 0; });
        state.counters["verdicts_ms"] = sinceMove.seconds() * 1e3;
        QTest::mouseRelease(window.windowHandle(), Qt::LeftButton, {}, start + step * steps);
        std::ranges::sort(times);
        state.counters["median_ms"] = times[times.size() / 2];
        state.counters["p95_ms"] = times[times.size() * 95 / 100];
        state.counters["longest_stall_ms"] = longestStall_ * 1e3;
    }

    /// From now on, notes the longest time for which the window could not have answered.
    void watchStalls() {
        QObject::connect(&pulse_, &QTimer::timeout,
                         [this] { longestStall_ = std::max(longestStall_, std::exchange(sincePulse_, {}).seconds()); });
        sincePulse_ = {};
        pulse_.start(1);
    }

private:
    QTimer pulse_;
    Stopwatch sincePulse_;
    double longestStall_ = 0;
};

void framesOf(benchmark::State& state, const Model& model, const std::string& gesture, int steps) {
    Frames frames(model);
    frames.watchStalls();
    while (state.KeepRunning()) {
        if (gesture == "surface")
            frames.measureDrag(state, frames.at(Xy{3.5, 3.5}), {2, 0}, steps);
        else if (gesture == "pan")
            frames.measureDrag(state, frames.at(Xy{5.5, 0.3}), {-2, 1}, steps);
        else
            frames.measureDrag(state, frames.at("parameters.k.slider") - QPoint(60, 0), {1, 0}, steps);
    }
}

void framesWhileZooming(benchmark::State& state) {
    Frames frames(fourModes(50));
    Vector times;
    while (state.KeepRunning()) {
        const Stopwatch watch;
        QWheelEvent turn({600, 400}, {}, {}, {0, times.size() % 20 < 10 ? 40 : -40}, {}, {}, Qt::NoScrollPhase, false);
        QApplication::sendEvent(&frames.window.planeView(), &turn);
        Driver::waitUntil([&] { return frames.window.planeView().isUpToDate(); });
        QCoreApplication::processEvents();
        times.push_back(watch.seconds() * 1e3);
    }
    std::ranges::sort(times);
    state.counters["p95_ms"] = times[times.size() * 95 / 100];
}

Model millionPoints() {
    Model model = fourModes(1);
    model.parameters[0].value = "0";
    model.runs[0].settings.until = 60'000;
    return model;
}

double residentMegabytes() {
    double pages = 0;
    std::ifstream("/proc/self/statm") >> pages >> pages;
    return pages * 4096 / 1e6;
}

void memoryOverEdits(benchmark::State& state) {
    Frames frames(fourModes(50));
    const auto edit = [&](int count) {
        const Gesture gesture = newGesture();
        for (int i = 0; i < count; ++i) {
            frames.workspace.document.edit(
                {},
                [&](const Model& model) {
                    return withField(model, "surfaces.s", fmt::format("x - y + {}/{}", i, count));
                },
                gesture);
            Driver::waitUntil([&] { return frames.window.planeView().isUpToDate(); });
        }
        frames.settle();
        return residentMegabytes();
    };
    while (state.KeepRunning()) {
        state.counters["warm_MB"] = edit(300);
        state.counters["after_1000_MB"] = edit(1000);
    }
}

BENCHMARK_CAPTURE(framesOf, surface, fourModes(50), "surface", 100)->Iterations(1);
BENCHMARK_CAPTURE(framesOf, pan, fourModes(50), "pan", 100)->Iterations(1);
BENCHMARK_CAPTURE(framesOf, slider, fourModes(50), "slider", 100)->Iterations(1);
BENCHMARK(framesWhileZooming)->Iterations(100);
BENCHMARK_CAPTURE(framesOf, hundred_modes, hundredModes(), "surface", 20)->Iterations(1);
BENCHMARK_CAPTURE(framesOf, thousand_runs, fourModes(1000), "slider", 10)->Iterations(1);
BENCHMARK_CAPTURE(framesOf, million_points, millionPoints(), "pan", 20)->Iterations(1);
BENCHMARK(memoryOverEdits)->Iterations(1);

} // namespace

} // namespace switchplane
