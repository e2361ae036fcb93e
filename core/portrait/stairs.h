#pragma once

#include "portrait/plane.h"

namespace switchplane {

/// The calls of `floor` in some terms. A view may hold more of their steps than its pixels can show.
class Stairs {
public:
    Stairs(const std::vector<Term>& terms, const std::vector<std::string>& names);

    /// Whether steps lie closer together than a contour can follow, anywhere in the view.
    [[nodiscard]] bool areTooDense(const Plane& plane) const;
    /// Whether the box may hold two steps of one `floor`.
    [[nodiscard]] bool areCrowdedIn(const std::vector<Interval>& box) const;

private:
    std::vector<Tape> arguments_;
};

} // namespace switchplane
