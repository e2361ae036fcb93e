#pragma once

#include "document/workspace.h"

namespace switchplane {

// Edits of a mode graph. Each is one step of the history.

/// The centres of the nodes. An edit that is made in the picture saves them, so that the picture stays put.
using Places = std::vector<Xy>;

void selectMode(Workspace& workspace, size_t mode);
/// Its guard is then shown in the plane, and its source is the selected mode.
void selectTransition(Workspace& workspace, size_t transition);
/// Shows the plane or the graph, along with the other if that is shown.
void bringOnStage(Workspace& workspace, Stage view);

/// With no places, the graph is laid out anew whenever it changes.
void placeModes(Workspace& workspace, const Places& places, Gesture gesture = Gesture::None);
/// The last place is the new mode's. It gets a transition from `source`, if that is given. Selects what was added.
bool addModeAt(Workspace& workspace, const Places& places, std::optional<size_t> source = std::nullopt);
/// Selects it.
bool addTransition(Workspace& workspace, size_t from, size_t to, const Places& places);

// These need a selected transition.
void deleteSelectedTransition(Workspace& workspace);
void moveSelectedTransition(Workspace& workspace, bool isEarlier);
void redirectSelectedTransition(Workspace& workspace, size_t from, size_t to);

/// The transition before or after the selected one, among those that leave the same mode.
std::optional<size_t> rivalOfSelectedTransition(const Workspace& workspace, bool isEarlier);

void setStartMode(Workspace& workspace, std::optional<size_t> mode);
/// Only if the meaning is kept. Otherwise the status bar says why not.
bool convertToGraph(Workspace& workspace);

} // namespace switchplane
