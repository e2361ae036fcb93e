#pragma once

#include "document/workspace.h"
#include "model/signal.h"

namespace switchplane {

/// A run from a state. Where chance chooses the mode or an input, each run gets a seed of its own.
RunRequest runFrom(const Snapshot& snapshot, Vector state, bool isBackward = false);

/// There must be a selected run. One that is only demonstrated joins `model`, since the user is changing it.
RunRequest& selectedRunIn(Model& model, const Workspace& workspace);

/// Selects the last of them.
void addRuns(Workspace& workspace, const std::vector<RunRequest>& runs, Gesture gesture = Gesture::None);
void changeSelectedRun(Workspace& workspace, const QString& label, const std::function<void(RunRequest&)>& change,
                       Gesture gesture = Gesture::None);
/// Variables that are not on an axis keep their values.
void moveSelectedRun(Workspace& workspace, const Plane& plane, Xy point, Gesture gesture);
void deleteSelectedRun(Workspace& workspace);
/// Doubles its horizon.
void continueSelectedRun(Workspace& workspace);
void addReverseOfSelectedRun(Workspace& workspace);

void seedGrid(Workspace& workspace);
void seedCircle(Workspace& workspace);
/// The selected set, or else the first.
void seedSet(Workspace& workspace);

/// Marks where a refuted check fails, and plays a run into its witness.
void showFailure(Workspace& workspace, CheckId id);
void playDivergingRun(Workspace& workspace);
void findPeriodicOrbit(Workspace& workspace);

/// The selected run's signal: as it was given, or as chance made it.
Signal selectedSignal(const Workspace& workspace);
void setSelectedSignal(Workspace& workspace, const Signal& signal, Gesture gesture = Gesture::None);
/// A number key: switches to that mode during play, and otherwise selects it.
void chooseMode(Workspace& workspace, size_t mode);

/// Fits the view to the runs.
void zoomToFit(Workspace& workspace);
/// The same once the first run is made, if it leaves the view and the user has changed nothing by then.
void fitViewToComingRuns(Workspace& workspace);
void showPlane(Workspace& workspace, const Plane& plane);

} // namespace switchplane
