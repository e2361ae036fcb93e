#include "document/snapshot.h"

#include "drawing/piece_names.h"
#include "formats/model_file.h"
#include "jobs/faults.h"
#include "model/resolve.h"

namespace switchplane {

RunRequest Snapshot::request(size_t run) const {
    RunRequest result = model.runs[run];
    result.settings = result.settings.over(model.simulation);
    return result;
}

size_t Snapshot::firstPieceOf(size_t mode) const {
    return static_cast<size_t>(std::ranges::find(system.modes, mode, &System::Mode::source) - system.modes.begin());
}

bool Snapshot::drawsSignals() const {
    return (followsSignals() && system.modes.size() > 1) ||
           std::ranges::any_of(system.inputs, [](const System::Input& input) { return !input.value; });
}

SnapshotPointer snapshotOf(Model model, const Snapshot* before) {
    auto snapshot = std::make_shared<Snapshot>();
    snapshot->system = resolve(model);
    snapshot->model = model;
    model.name = model.description = "";
    model.simulation = {};
    model.runs.clear();
    model.view.reset();
    for (Model::Mode& mode : model.modes)
        mode.position.reset();
    snapshot->essence = writeModel(model);
    snapshot->modeNames = before != nullptr && before->essence == snapshot->essence
                              ? before->modeNames
                              : shownModeNames(model, snapshot->system);
    try {
        const bool isSame = before != nullptr && before->portrait && before->essence == snapshot->essence;
        snapshot->portrait = isSame ? before->portrait : std::make_shared<Portrait>(snapshot->system);
    } catch (const std::exception& exception) {
        snapshot->whyNoPortrait = asInputError(exception).message;
    }
    return snapshot;
}

} // namespace switchplane
