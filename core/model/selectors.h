#pragma once

#include "model/system.h"

namespace switchplane {

/// An input that says which piece of a term applies.
struct Selector {
    enum class Kind {
        /// 1 or -1, for the side of the surface.
        Kink,
        /// The same, or 0 where the surface is flat.
        Jump,
        /// The whole part of the surface's term. Nothing in the system says that it is whole.
        Step
    };
    Kind kind;
    std::string name;
    Term surface;
};

/// A system with smooth modes that has every execution of another. Without steps, it has no more.
struct SelectedSystem {
    System system;
    std::vector<Selector> selectors;

    [[nodiscard]] bool hasSteps() const;
};

bool hasUnsplitModes(const System& system);
/// However many pieces there are, this adds only one input for each surface.
SelectedSystem withSelectors(const System& system);
/// Whether a name is one of ours, which no user is shown.
inline bool isInternalName(const std::string& name) {
    return name.starts_with('#');
}

} // namespace switchplane
