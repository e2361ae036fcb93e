#pragma once

#include "portrait/plane.h"

#include <bit>

namespace switchplane {

/// A square of a quadtree over the plane, counted in leaves.
struct Square {
    /// Pixels along a leaf. A chord this short stays within a quarter pixel of any circle that is large enough to see.
    static constexpr double leaf = 5;

    int column = 0;
    int row = 0;
    int size = 1;

    static Square covering(const Plane& plane) {
        return {0, 0,
                static_cast<int>(std::bit_ceil(static_cast<unsigned>(std::max(plane.width, plane.height) / leaf + 2)))};
    }

    /// The odd shift keeps corners off the axes and diagonals, where drawn surfaces tend to lie.
    static Xy corner(int atColumn, int atRow) { return {(atColumn - 0.6180339) * leaf, (atRow - 0.2718281) * leaf}; }

    [[nodiscard]] bool touches(const Plane& plane) const {
        return corner(column, row).x < plane.width && corner(column, row).y < plane.height;
    }
    [[nodiscard]] std::vector<Interval> box(const Plane& plane) const {
        return plane.boxAt(corner(column, row), size * leaf);
    }
    /// Clockwise from the top left.
    [[nodiscard]] Polyline corners() const {
        return {corner(column, row), corner(column + size, row), corner(column + size, row + size),
                corner(column, row + size)};
    }
    [[nodiscard]] std::array<Square, 4> quarters() const {
        const int half = size / 2;
        return {{{column, row, half},
                 {column + half, row, half},
                 {column, row + half, half},
                 {column + half, row + half, half}}};
    }
};

} // namespace switchplane
