// Mode graphs: dragging a node, verdicts after an edit, and what the transitions of other modes cost a run.
#include "base/deadline.h"
#include "formats/model_file.h"
#include "graph/graph_view.h"
#include "gui/driver.h"
#include "model/resolve.h"

#include <benchmark/benchmark.h>
#include <fmt/format.h>

namespace switchplane {

namespace {

/// Each mode leads to the next and to one further on, and halves the speed on that way.
Model ringOfModes(size_t count) {
    Model model{.variables = {"x", "v"}, .switching = {.kind = SwitchingKind::Graph, .start = "M0"}};
    const auto nameAt = [count](size_t mode) { return fmt::format("M{}", mode % count); };
    for (size_t i = 0; i < count; ++i) {
        model.modes.push_back(
            {.name = nameAt(i), .ode = fmt::format("x' = v, v' = -x - v/{}", 20 + i), .longest = "2"});
        model.transitions.push_back({.from = nameAt(i), .to = nameAt(i + 1), .after = "1"});
        model.transitions.push_back({.from = nameAt(i), .to = nameAt(i + 7), .guard = "x >= 1", .reset = "v := v/2"});
    }
    model.invariants = {{"energy", "x^2 + v^2 <= 9"}};
    model.runs = {{{2, 0}}};
    return model;
}

void reportTimes(benchmark::State& state, Vector milliseconds) {
    std::ranges::sort(milliseconds);
    state.counters["median_ms"] = milliseconds[milliseconds.size() / 2];
    state.counters["p95_ms"] = milliseconds[milliseconds.size() * 95 / 100];
}

void graphDragAmongFiftyModes(benchmark::State& state) {
    Driver driver("", {1800, 1100});
    driver.window.openText(writeModel(ringOfModes(50)));
    driver.command("stage-graph");
    driver.settle();
    GraphView& view = driver.window.graphView();
    const Places before = view.diagram().places();
    const QPoint start = view.mapTo(&driver.window, view.positionOf(before[25])).toPoint();
    QWindow* window = driver.window.windowHandle();
    QTest::mousePress(window, Qt::LeftButton, {}, start);
    Vector times;
    QPoint pointer = start;
    // Around its own place, since over another node it would stand still.
    for (double angle = 0; state.KeepRunning(); angle += 0.2) {
        pointer = start + (QPointF(std::cos(angle), std::sin(angle)) * 20).toPoint();
        const Stopwatch watch;
        QTest::mouseEvent(QTest::MouseMove, window, Qt::NoButton, Qt::ShiftModifier, pointer);
        // The scene tells the view what has changed, and the view then paints.
        for (int round = 0; round < 3; ++round)
            QCoreApplication::processEvents();
        times.push_back(watch.seconds() * 1e3);
    }
    const Stopwatch drop;
    QTest::mouseRelease(window, Qt::LeftButton, {}, pointer);
    QCoreApplication::processEvents();
    state.counters["drop_ms"] = drop.seconds() * 1e3;
    if (view.diagram().places() == before)
        state.SkipWithError("the node did not move");
    reportTimes(state, times);
}

void graphVerdictsAmongFiveModes(benchmark::State& state) {
    Driver driver;
    driver.window.openText(writeModel(ringOfModes(5)));
    Vector times;
    while (state.KeepRunning()) {
        // Long enough for the pause between two requests to the solvers to be over.
        QTest::qWait(150);
        driver.settle();
        const Stopwatch watch;
        driver.workspace.document.edit({}, [&](const Model& model) {
            return withField(model, "transition[1].reset", fmt::format("v := v/{}", 3 + times.size()));
        });
        Driver::waitUntil([&] { return driver.workspace.verdicts.pending() == 0; });
        times.push_back(watch.seconds() * 1e3);
    }
    if (driver.verdict(CheckId::Kind::Invariant) != Verdict::Proved)
        state.SkipWithError("the invariant was not proved");
    reportTimes(state, times);
}

/// The best of five runs in two modes, beside a third that is never entered and has so many transitions.
double secondsPerStepBeside(size_t transitions) {
    Model model = ringOfModes(2);
    model.modes.push_back({.name = "Unreached", .ode = "x' = 0, v' = 0"});
    for (size_t i = 0; i < transitions; ++i)
        model.transitions.push_back({.from = "Unreached", .to = "M0", .when = fmt::format("x*v >= {}", i)});
    const Simulator simulator(resolve(model));
    double best = infinity;
    for (int round = 0; round < 5; ++round) {
        const Stopwatch watch;
        const Run run = simulator.run({.from = {2, 0}, .settings = {.until = 400}}, {.mostEvents = 0});
        best = std::min(best, watch.seconds() / static_cast<double>(run.steps));
    }
    return best;
}

void graphStepBesideOtherTransitions(benchmark::State& state) {
    while (state.KeepRunning()) {
        const double alone = secondsPerStepBeside(0);
        state.counters = {{"step_us", alone * 1e6}, {"1000/0_transitions", secondsPerStepBeside(1000) / alone}};
    }
}

BENCHMARK(graphDragAmongFiftyModes)->Iterations(100);
BENCHMARK(graphVerdictsAmongFiveModes)->Iterations(20);
BENCHMARK(graphStepBesideOtherTransitions)->Iterations(1);

} // namespace

} // namespace switchplane
