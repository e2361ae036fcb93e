#include "canvas/scene.h"

#include "base/parallel.h"

namespace switchplane {

Scene sceneOf(const Workspace& workspace, const Theme& theme) {
    const SnapshotPointer& shown = workspace.document.shown();
    Scene scene{shown, theme, modeColours(shown->model, shown->system, theme), *workspace.focus, workspace.runs.all()};
    const CheckResult* marked = scene.selection.failure ? workspace.verdicts.result(*scene.selection.failure) : nullptr;
    if (marked != nullptr && marked->verdict == Verdict::Refuted && shown == workspace.document.demonstrated())
        scene.failure = *marked;
    if (scene.selection.layers.levelSets)
        scene.functions = workspace.stability.functions();
    return scene;
}

Scene sceneOf(const SnapshotPointer& snapshot, const Theme& theme) {
    Scene scene{snapshot, theme, modeColours(snapshot->model, snapshot->system, theme)};
    scene.runs.resize(snapshot->portrait ? snapshot->model.runs.size() : 0);
    parallelFor(scene.runs.size(), coreCount(), [&](size_t run) {
        scene.runs[run] = makeRun(snapshot->portrait, snapshot->request(run), scene.runs.size());
    });
    return scene;
}

} // namespace switchplane
