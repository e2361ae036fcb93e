#include "portrait/areas.h"

#include "base/collections.h"
#include "portrait/quadtree.h"
#include "portrait/stairs.h"

#include <numeric>

namespace switchplane {

namespace {

class AreaCutter {
public:
    AreaCutter(const std::vector<Condition>& conditions, const Plane& plane)
        : conditions_(conditions), plane_(plane), stairs_(mapped(conditions, [&](const Condition& condition) {
              return Stairs(mapped(condition.guards, &Condition::Guard::term), plane.names);
          })) {}

    void visit(const Square& square, Members holding, const Members& candidates) {
        if (!square.touches(plane_))
            return;
        const std::vector<Interval> box = square.box(plane_);
        Members open;
        for (const size_t index : candidates)
            if (conditions_[index].mayHoldIn(box))
                (conditions_[index].mustHoldIn(box) ? holding : open).push_back(index);
        // Samples of steps that are finer than a leaf would show stripes that are not there.
        if (square.size == 1 &&
            std::ranges::any_of(open, [&](size_t index) { return stairs_[index].areCrowdedIn(box); }))
            return;
        if (square.size == 1 || haveFewStraightEdges(open))
            return cut(square, holding, open);
        for (const Square& quarter : square.quarters())
            visit(quarter, holding, open);
    }

    std::map<Members, std::vector<Polyline>> areas;

private:
    /// Such edges can be cut exactly in a square of any size.
    [[nodiscard]] bool haveFewStraightEdges(const Members& open) const {
        return open.size() <= 8 && std::ranges::all_of(open, [&](size_t index) {
                   const auto& guards = conditions_[index].guards;
                   return guards.size() <= 8 && std::ranges::none_of(guards, [](const Condition::Guard& guard) {
                              return guard.tape.affineRows().empty();
                          });
               });
    }

    void cut(const Square& square, const Members& holding, const Members& open) {
        std::vector<Polyline> pieces{mapped(square.corners(), [&](Xy corner) {
            return Xy{std::clamp(corner.x, 0.0, plane_.width), std::clamp(corner.y, 0.0, plane_.height)};
        })};
        for (const size_t index : open)
            for (const Condition::Guard& guard : conditions_[index].guards)
                for (size_t i = pieces.size(); i-- > 0;)
                    if (Polyline rest = cutOff(pieces[i], guard.tape, square.size); !rest.empty())
                        pieces.push_back(std::move(rest));
        for (Polyline& piece : pieces) {
            Members members = holding;
            const Vector middle = plane_.stateAt(std::accumulate(piece.begin(), piece.end(), Xy()) *
                                                 (1 / static_cast<double>(piece.size())));
            std::ranges::copy_if(open, std::back_inserter(members),
                                 [&](size_t index) { return conditions_[index].holdsAt(middle); });
            std::ranges::sort(members);
            areas[members].push_back(std::move(piece));
        }
    }

    /// Leaves the positive part in `polygon` and returns the negative one, or nothing if either would be a sliver.
    Polyline cutOff(Polyline& polygon, const Tape& guard, int leaves) const {
        const Vector values = mapped(polygon, [&](Xy pixel) { return guard.value(plane_.stateAt(pixel)); });
        const auto [least, most] = std::ranges::minmax(values);
        if (!allFinite(values) || std::min(-least, most) <= (most - least) / (50 * leaves))
            return {};
        Polyline positive;
        Polyline negative;
        for (size_t i = 0; i < polygon.size(); ++i) {
            const size_t next = (i + 1) % polygon.size();
            (values[i] < 0 ? negative : positive).push_back(polygon[i]);
            if ((values[i] < 0) != (values[next] < 0)) {
                positive.push_back(polygon[i] +
                                   (polygon[next] - polygon[i]) * (values[i] / (values[i] - values[next])));
                negative.push_back(positive.back());
            }
        }
        polygon = positive;
        return negative;
    }

    const std::vector<Condition>& conditions_;
    const Plane& plane_;
    std::vector<Stairs> stairs_;
};

} // namespace

std::map<Members, std::vector<Polyline>> areasOf(const std::vector<Condition>& conditions, const Plane& plane) {
    Members all(conditions.size());
    std::iota(all.begin(), all.end(), 0);
    AreaCutter cutter(conditions, plane);
    cutter.visit(Square::covering(plane), {}, all);
    return std::move(cutter.areas);
}

double areaOf(const std::vector<Polyline>& polygons) {
    double area = 0;
    for (const Polyline& polygon : polygons)
        for (size_t i = 2; i < polygon.size(); ++i)
            area += std::abs((polygon[i] - polygon[0]).dot((polygon[i - 1] - polygon[0]).turned())) / 2;
    return area;
}

Members membersAt(const std::vector<Condition>& conditions, const Vector& state) {
    Members members;
    for (size_t i = 0; i < conditions.size(); ++i)
        if (conditions[i].holdsAt(state))
            members.push_back(i);
    return members;
}

} // namespace switchplane
