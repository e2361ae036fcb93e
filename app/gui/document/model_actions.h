#pragma once

#include "document/workspace.h"

namespace switchplane {

// Edits that both a menu and a panel offer.

void setKind(Workspace& workspace, SwitchingKind kind);
void addMode(Workspace& workspace);
void addSurface(Workspace& workspace);
void addParameter(Workspace& workspace);
void addDefinition(Workspace& workspace);
void addInput(Workspace& workspace);
void addInvariant(Workspace& workspace);
void addSafetyClaim(Workspace& workspace);
void deleteShape(Workspace& workspace, const std::string& path);
/// The selected transition, surface or set, or else the selected run.
void deleteSelection(Workspace& workspace);

void copySelectedMode(Workspace& workspace);
void moveSelectedMode(Workspace& workspace, bool isUp);
void deleteSelectedMode(Workspace& workspace);
/// An empty colour is the palette's.
void recolourSelectedMode(Workspace& workspace, const std::string& colour);
/// Whether a mode's equations are edited as one block of text.
bool isEditedAsText(const Workspace& workspace, size_t mode);
void editAsText(Workspace& workspace, size_t mode, bool isText);
/// Whether it is still what File > New gave, but for runs.
bool isBlank(Model model);
bool canSplit(const Snapshot& snapshot, size_t mode);
void splitSelectedMode(Workspace& workspace);

} // namespace switchplane
