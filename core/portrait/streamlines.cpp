#include "portrait/streamlines.h"

#include "base/collections.h"

namespace switchplane {

namespace {

/// Jobard and Lefer's method: a line starts where no other is near, and ends where it comes too close to one.
class StreamlineSet {
public:
    StreamlineSet(const Tape& field, const Condition& domain, const Plane& plane, double spacing)
        : field_(field), domain_(domain), plane_(plane), spacing_(spacing) {}

    /// Empty if there is no room.
    Polyline through(Xy seed) {
        if (!isFree(seed, spacing_))
            return {};
        Polyline line = trace(seed, -step);
        std::ranges::reverse(line);
        line.pop_back();
        append(line, trace(seed, step));
        return static_cast<double>(line.size()) * step < spacing_ ? Polyline() : line;
    }

private:
    static constexpr double step = 4;

    [[nodiscard]] std::pair<int, int> cellOf(Xy pixel) const {
        return {static_cast<int>(pixel.x / spacing_), static_cast<int>(pixel.y / spacing_)};
    }

    [[nodiscard]] bool isFree(Xy pixel, double room) const {
        if (!plane_.shows(pixel) || !domain_.holdsAt(plane_.stateAt(pixel)))
            return false;
        const auto [column, row] = cellOf(pixel);
        for (int i = 0; i < 9; ++i)
            if (const auto cell = taken_.find({column + i % 3 - 1, row + i / 3 - 1}); cell != taken_.end())
                if (std::ranges::any_of(cell->second, [&](Xy other) { return (other - pixel).length() < room; }))
                    return false;
        return true;
    }

    Polyline trace(Xy seed, double length) {
        const auto heading = [&](Xy pixel) { return plane_.velocityOf(field_.values(plane_.stateAt(pixel))).unit(); };
        // A line's own points count as obstacles only from some way behind it and away from its seed.
        const auto lag = static_cast<size_t>(spacing_ / step);
        Polyline line{seed};
        for (;;) {
            const Xy first = heading(line.back());
            const Xy middle = heading(line.back() + first * (length / 2));
            const Xy next = line.back() + middle * length;
            if (!(first.dot(middle) > 0.9) || !isFree(next, line.size() > lag ? spacing_ / 2 : 0))
                break;
            line.push_back(next);
            if (line.size() > 2 * lag)
                taken_[cellOf(line[line.size() - lag])].push_back(line[line.size() - lag]);
        }
        for (const Xy pixel : line)
            taken_[cellOf(pixel)].push_back(pixel);
        return line;
    }

    const Tape& field_;
    const Condition& domain_;
    const Plane& plane_;
    double spacing_;
    std::map<std::pair<int, int>, Polyline> taken_;
};

} // namespace

std::vector<Polyline> streamlines(const Tape& field, const Condition& domain, const Plane& plane, double spacing) {
    StreamlineSet set(field, domain, plane, spacing);
    std::vector<Polyline> lines;
    for (const double apart : {4 * spacing, spacing / 2})
        for (const Xy seed : lattice(plane, apart))
            if (Polyline line = set.through(seed); !line.empty())
                lines.push_back(std::move(line));
    return lines;
}

} // namespace switchplane
