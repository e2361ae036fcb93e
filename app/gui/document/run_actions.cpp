#include "document/run_actions.h"

#include "algebra/calculus.h"
#include "base/collections.h"
#include "base/text.h"
#include "document/drawn_sets.h"
#include "document/graph_actions.h"
#include "drawing/signal_edits.h"
#include "portrait/contour.h"
#include "portrait/failure.h"
#include "support/words.h"

#include <numbers>

namespace switchplane {

namespace {

void seed(Workspace& workspace, const Polyline& pixels) {
    const Plane plane = workspace.plane();
    std::vector<RunRequest> runs;
    for (const Xy pixel : pixels) {
        RunRequest run = runFrom(*workspace.document.snapshot(), plane.stateOf(snapped(plane, pixel, false).rough()));
        if (run.settings.seed)
            *run.settings.seed += std::ssize(runs);
        if (!contains(runs, run) && !(plane.isAgainstTime && contains(mapped(runs, &RunRequest::from), run.from)))
            runs.push_back(run);
    }
    addRuns(workspace, runs);
}

Model withValues(const Snapshot& snapshot, const std::vector<Coordinate>& values) {
    Model model = snapshot.model;
    const Substitution current = snapshot.portrait ? parameterValues(snapshot.system) : Substitution();
    for (const Coordinate& value : values) {
        const auto index = indexNamed(model.parameters, value.name);
        if (index && !(current.contains(value.name) && approximate(current.at(value.name)) == value.value))
            model.parameters[*index].value = toString(simplestNear(value.value, 1e-12 * std::abs(value.value)));
    }
    return model;
}

void playRun(Workspace& workspace, const Snapshot& base, const RunRequest& run, const View& viewBefore) {
    Model model = base.model;
    const size_t index = intern(model.runs, run);
    workspace.document.demonstrate(snapshotOf(model, &base), viewBefore);
    workspace.focus.set(&Selection::run, index);
    workspace.playback.seek(0);
    workspace.playback.play();
}

} // namespace

RunRequest runFrom(const Snapshot& snapshot, Vector state, bool isBackward) {
    state.resize(snapshot.system.variables.size());
    RunRequest run{state};
    if (snapshot.drawsSignals())
        run.settings.seed = std::ssize(snapshot.model.runs) + 1;
    if (isBackward)
        run.settings.until = -snapshot.model.simulation.until.value_or(defaultHorizon);
    return run;
}

RunRequest& selectedRunIn(Model& model, const Workspace& workspace) {
    const size_t run = workspace.focus->run.value();
    return run < model.runs.size() ? model.runs[run]
                                   : model.runs.emplace_back(workspace.document.demonstrated()->model.runs.at(run));
}

void addRuns(Workspace& workspace, const std::vector<RunRequest>& runs, Gesture gesture) {
    const auto add = [&](Model model) {
        append(model.runs, runs);
        return model;
    };
    if (!runs.empty() &&
        workspace.document.edit(runs.size() == 1 ? words("Add a run") : words("Add runs"), add, gesture))
        workspace.focus.set(&Selection::run, workspace.document.model().runs.size() - 1);
}

void changeSelectedRun(Workspace& workspace, const QString& label, const std::function<void(RunRequest&)>& change,
                       Gesture gesture) {
    if (workspace.focus->run)
        workspace.document.edit(
            label,
            [&](Model model) {
                change(selectedRunIn(model, workspace));
                return model;
            },
            gesture);
}

void moveSelectedRun(Workspace& workspace, const Plane& plane, Xy point, Gesture gesture) {
    changeSelectedRun(
        workspace, words("Move the run"),
        [&](RunRequest& run) {
            if (!plane.isAgainstTime)
                run.from[*plane.across] = point.x;
            run.from[plane.up] = point.y;
            run.mode.clear();
        },
        gesture);
}

void deleteSelectedRun(Workspace& workspace) {
    if (workspace.focus->run >= workspace.document.model().runs.size())
        workspace.document.endDemonstration();
    else if (const auto run = workspace.focus->run)
        workspace.document.edit(words("Delete the run"), [&](Model model) {
            eraseAt(model.runs, *run);
            return model;
        });
}

void continueSelectedRun(Workspace& workspace) {
    changeSelectedRun(workspace, words("Continue the run"), [&](RunRequest& run) {
        run.settings.until =
            2 * run.settings.over(workspace.document.model().simulation).until.value_or(defaultHorizon);
    });
}

void addReverseOfSelectedRun(Workspace& workspace) {
    if (!workspace.focus->run)
        return;
    RunRequest run = workspace.document.demonstrated()->model.runs[*workspace.focus->run];
    run.settings.until = -run.settings.over(workspace.document.model().simulation).until.value_or(defaultHorizon);
    addRuns(workspace, {run});
}

void seedGrid(Workspace& workspace) {
    seed(workspace, lattice(workspace.plane(), std::sqrt(workspace.planeSize.x * workspace.planeSize.y / 36)));
}

void seedCircle(Workspace& workspace) {
    constexpr int count = 16;
    const Xy centre = workspace.planeSize * 0.5;
    Polyline pixels;
    for (int i = 0; i < count; ++i) {
        const double angle = 2 * std::numbers::pi * (i + 0.5) / count;
        pixels.push_back(centre + Xy{std::cos(angle), std::sin(angle)} * (0.8 * std::min(centre.x, centre.y)));
    }
    seed(workspace, pixels);
}

void seedSet(Workspace& workspace) {
    const Snapshot& snapshot = *workspace.document.snapshot();
    const std::vector<DrawnSet> sets = drawnSets(snapshot);
    if (sets.empty())
        return emit workspace.document.remarked(words("Draw a set first."));
    const auto selected = std::ranges::find(sets, workspace.focus->shape, &DrawnSet::path);
    const Plane plane = workspace.plane();
    const Condition set((selected != sets.end() ? *selected : sets.front()).formula, plane.names);
    Polyline pixels;
    for (int spacing = 160; spacing > 4 && pixels.size() < 20; spacing = spacing * 3 / 4) {
        pixels = lattice(plane, spacing);
        std::erase_if(pixels,
                      [&](Xy pixel) { return !set.holdsAt(plane.stateOf(snapped(plane, pixel, false).rough())); });
    }
    if (pixels.empty())
        emit workspace.document.remarked(words("None of the set is in view."));
    seed(workspace, pixels);
}

void showFailure(Workspace& workspace, CheckId id) {
    const CheckResult* known = workspace.verdicts.result(id);
    if (known == nullptr || known->verdict != Verdict::Refuted)
        return;
    const CheckResult result = *known;
    if (std::ranges::any_of(result.witness, [](const Coordinate& part) { return !part.beyondDoubles.empty(); }))
        return emit workspace.document.remarked(words("The witness has a number too large or too small to be drawn."));
    const View viewBefore = workspace.document.view();
    try {
        const Snapshot& own = *workspace.document.snapshot();
        const SnapshotPointer atWitness = snapshotOf(withValues(own, result.witness), &own);
        if (!atWitness->portrait)
            return;
        const Vector witness = witnessState(result, atWitness->system);
        Plane plane = workspace.plane();
        View view = workspace.document.view();
        for (size_t i = 0; i < atWitness->system.variables.size(); ++i)
            if (i != plane.up && i != plane.across)
                view.slice[plane.names[i]] = witness[i];
        workspace.document.setView(view);
        if (const Xy pixel = plane.pixelOf(witness, plane.x.centre()); !plane.shows(pixel, -10)) {
            plane = plane.panned(workspace.planeSize * 0.5 - pixel);
            showPlane(workspace, plane);
        }
        workspace.focus.set(&Selection::failure, id);
        bringOnStage(workspace, Stage::Plane);
        if (const FailingPlace place = failingPlace(id, result); own.system.switchesByGuards()) {
            if (place.transition)
                selectTransition(workspace, *place.transition);
            else if (place.mode)
                selectMode(workspace, *place.mode);
        }
        playRun(workspace, *atWitness, runIntoWitness(*atWitness->portrait, result, plane), viewBefore);
    } catch (const InputError& error) {
        emit workspace.document.remarked(describe(error));
    }
}

void playDivergingRun(Workspace& workspace) {
    if (auto run = workspace.stability.divergingRun()) {
        // The divergence of a linear system shows at any scale, so the run starts well within the view.
        const auto& fields = workspace.document.snapshot()->portrait->simulator().dynamics().flows();
        const bool isLinear =
            workspace.document.snapshot()->followsSignals() &&
            std::ranges::none_of(fields, [](const Flow& flow) { return flow.field.affineRows().empty(); });
        const double scale = isLinear && norm(run->from) > 0
                                 ? toDouble(roundStep(workspace.plane().y.size() / 30 / norm(run->from)))
                                 : 1;
        run->from = mapped(run->from, [&](double value) { return value * scale; });
        playRun(workspace, *workspace.document.snapshot(), *run, workspace.document.view());
    }
}

void findPeriodicOrbit(Workspace& workspace) {
    const RunPointer shown = workspace.runs.at(workspace.focus->run);
    if (!shown)
        return;
    emit workspace.document.remarked(words("Looking for a periodic orbit…"));
    workspace.orbitSearch.start([&workspace, shown](const std::stop_token& stop) -> Background::Delivery {
        return [&workspace, shown,
                found = periodicOrbitFrom(shown->portrait->simulator(), shown->request, {.seconds = 5, .stop = stop})] {
            if (shown->portrait != workspace.document.snapshot()->portrait)
                return;
            const auto* orbit = std::get_if<PeriodicOrbit>(&found);
            workspace.focus.set(&Selection::orbit,
                                orbit != nullptr ? std::make_shared<PeriodicOrbit>(*orbit) : nullptr);
            emit workspace.document.remarked(words(orbit != nullptr ? describe(*orbit) : std::get<Message>(found)));
        };
    });
}

Signal selectedSignal(const Workspace& workspace) {
    const Snapshot& snapshot = *workspace.document.snapshot();
    const RunPointer shown = workspace.runs.at(workspace.focus->run);
    if (!shown || !snapshot.followsSignals())
        return {};
    const std::string& given = shown->request.signal;
    return given.empty() ? signalOf(shown->run.trace, dwellTime(snapshot.system)) : parseSignal(given, snapshot.system);
}

void setSelectedSignal(Workspace& workspace, const Signal& signal, Gesture gesture) {
    changeSelectedRun(
        workspace, words("Change the signal"),
        [&](RunRequest& run) {
            run.signal = signalText(signal, workspace.document.system());
            run.mode.clear();
            run.settings.seed.reset();
        },
        gesture);
}

void chooseMode(Workspace& workspace, size_t mode) {
    if (mode >= workspace.document.model().modes.size())
        return;
    workspace.focus.set(&Selection::mode, mode);
    if (const Signal signal = selectedSignal(workspace); workspace.playback.isPlaying() && !signal.empty()) {
        const double now = toDouble(
            roundedTo(*workspace.playback.elapsed(), roundStep(std::max(workspace.playback.length(), 1e-9) / 2000)));
        setSelectedSignal(workspace, withLastSwitch(signal, now, mode, dwellTime(workspace.document.system())));
    }
}

void zoomToFit(Workspace& workspace) {
    Plane plane = workspace.plane();
    Range x{infinity, -infinity};
    Range y = x;
    for (const RunPointer& shown : workspace.runs.all()) {
        if (!shown)
            continue;
        const Trace& trace = shown->run.trace;
        // A run that blows up would leave nothing else to see.
        const size_t end = shown->run.ending == Ending::BlowUp && trace.size() > 0
                               ? trace.pointAt(0.9 * shown->run.time)
                               : trace.size();
        for (size_t i = 0; i < end; ++i) {
            const Xy point = plane.pointOf(&trace.states[i * trace.dimension], trace.times[i]);
            x = {std::min(x.low, point.x), std::max(x.high, point.x)};
            y = {std::min(y.low, point.y), std::max(y.high, point.y)};
        }
    }
    const double larger = std::max(x.size(), y.size());
    const auto padded = [&](const Range& range) {
        const double margin = range.size() > 1e-6 * larger ? range.size() / 12 : larger / 4;
        return larger > 0 ? Range{range.low - margin, range.high + margin} : Range();
    };
    plane.x = padded(x);
    plane.y = padded(y);
    showPlane(workspace, plane);
}

void fitViewToComingRuns(Workspace& workspace) {
    // A run that goes further is taken to diverge, and would leave nothing else to see.
    constexpr double farthest = 1000;
    auto* once = new QObject(&workspace.runs);
    const auto fit = [once, &workspace, snapshot = workspace.document.snapshot(), view = workspace.document.view()] {
        if (workspace.runs.pending() > 0)
            return;
        once->deleteLater();
        const RunPointer shown = workspace.runs.at(0);
        if (!shown || workspace.document.snapshot() != snapshot || workspace.document.view() != view)
            return;
        const Plane plane = workspace.plane();
        const Trace& trace = shown->run.trace;
        bool leaves = false;
        for (size_t i = 0; i < trace.size(); ++i) {
            const Xy point = plane.pointOf(&trace.states[i * trace.dimension], trace.times[i]);
            if (!(point.length() < farthest))
                return;
            leaves = leaves || !plane.shows(plane.pixelOf(point), 1);
        }
        if (leaves)
            zoomToFit(workspace);
    };
    (new Refresher(once, fit))->following(workspace.runs);
}

void showPlane(Workspace& workspace, const Plane& plane) {
    // No more digits than a pixel can tell, since the view is saved as text.
    const auto rounded = [](const Range& range) {
        if (!(range.size() > 1e-100 && range.size() < 1e100))
            return range;
        const Rational step = roundStep(range.size() / 1e5);
        return Range{toDouble(roundedTo(range.low, step)), toDouble(roundedTo(range.high, step))};
    };
    View view = workspace.document.view();
    view.x = rounded(plane.x);
    view.y = rounded(plane.y);
    workspace.document.setView(view);
}

} // namespace switchplane
