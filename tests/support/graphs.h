#pragma once

#include "support/models.h"

namespace switchplane {

inline Model graphModel(std::vector<std::string> variables, std::vector<Model::Mode> modes,
                        std::vector<Model::Transition> transitions) {
    return {.variables = std::move(variables),
            .switching = {.kind = SwitchingKind::Graph},
            .modes = std::move(modes),
            .transitions = std::move(transitions)};
}

} // namespace switchplane
