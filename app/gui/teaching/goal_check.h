#pragma once

#include "document/workspace.h"
#include "lessons/lesson.h"

namespace switchplane {

/// Judged from current results only: never from a preview, or from a run or verdict that is still pending.
bool isMet(const Goal& goal, const Workspace& workspace);

} // namespace switchplane
