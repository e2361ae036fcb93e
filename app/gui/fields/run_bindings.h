#pragma once

#include "fields/field.h"

namespace switchplane {

// The selected run, as text. Typing a start while there is no run makes one.
Binding startBinding(Workspace& workspace);
Binding horizonBinding(Workspace& workspace);
Binding signalBinding(Workspace& workspace);

/// One number of the settings for all runs.
Binding settingBinding(const std::string& key, const QString& name, std::optional<double> RunSettings::*member,
                       const QString& placeholder);

} // namespace switchplane
