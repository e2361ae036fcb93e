#include "portrait/contour.h"

#include "algebra/polynomial.h"
#include "base/collections.h"
#include "numeric/root.h"
#include "portrait/quadtree.h"

#include <numeric>

namespace switchplane {

namespace {

/// Infinite for what is no polynomial.
double degreeBound(const Term& term) {
    const Vector degrees = mapped(term.operands(), degreeBound);
    switch (term.kind()) {
    case Term::Kind::Number: return 0;
    case Term::Kind::Name: return 1;
    case Term::Kind::Sum: return std::ranges::max(degrees);
    case Term::Kind::Product: return std::accumulate(degrees.begin(), degrees.end(), 0.0);
    case Term::Kind::Power:
        return term.wholeExponent() > 0 ? degrees[0] * static_cast<double>(*term.wholeExponent()) : infinity;
    default: return infinity;
    }
}

void addFactors(const Term& term, std::vector<Term>& factors) {
    const Names names = namesIn(term);
    if (names.empty() || term.kind() == Term::Kind::Reciprocal)
        return;
    const bool isPositivePower =
        term.kind() == Term::Kind::Power && term.operand(1).isNumber() && term.operand(1).number() > 0;
    if (term.kind() == Term::Kind::Product) {
        for (const Term& operand : term.operands())
            addFactors(operand, factors);
    } else if (isPositivePower || term.isCallOf(Function::Abs) || term.isCallOf(Function::Sqrt)) {
        addFactors(term.operand(), factors);
    } else if (isSmallPolynomial(term)) {
        for (const auto& factor : toPolynomial(term, Ring({names.begin(), names.end()})).value().factorised().factors)
            intern(factors, factor.base.toTerm());
    } else {
        intern(factors, term);
    }
}

/// Marching squares, on only those leaves that interval arithmetic cannot rule out.
class Marcher {
public:
    Marcher(const Tape& function, const Plane& plane) : function_(function), plane_(plane), state_(plane.base) {
        visit(Square::covering(plane));
    }

    std::vector<Polyline> lines() {
        std::vector<Polyline> result;
        // Open curves first, so that none is begun in its middle.
        for (const size_t neighbours : {1U, 2U})
            for (auto& [edge, crossing] : crossings_)
                if (crossing.neighbours.size() == neighbours)
                    result.push_back(follow(edge));
        return result;
    }

private:
    /// Twice the column and row of the edge's middle.
    using Edge = std::pair<int, int>;
    struct Crossing {
        Xy pixel;
        bool isPole = false;
        std::vector<Edge> neighbours;
    };

    double valueAt(Xy pixel) {
        const Xy point = plane_.pointAt(pixel);
        if (plane_.across)
            state_[*plane_.across] = point.x;
        state_[plane_.up] = point.y;
        return function_.value(state_);
    }

    void visit(const Square& square) {
        if (!square.touches(plane_) || function_.value(square.box(plane_)).signs() != Signs::Any)
            return;
        if (square.size == 1)
            return march(square);
        for (const Square& quarter : square.quarters())
            visit(quarter);
    }

    void march(const Square& square) {
        const Polyline corners = square.corners();
        const Vector values = mapped(corners, [&](Xy corner) { return valueAt(corner); });
        if (!allFinite(values))
            return;
        const int column = 2 * square.column;
        const int row = 2 * square.row;
        const std::array<Edge, 4> edges{
            {{column + 1, row}, {column + 2, row + 1}, {column + 1, row + 2}, {column, row + 1}}};
        std::vector<Edge> crossed;
        for (size_t i = 0; i < 4; ++i) {
            const size_t next = (i + 1) % 4;
            if ((values[i] < 0) == (values[next] < 0))
                continue;
            const auto [entry, isNew] = crossings_.try_emplace(edges[i]);
            if (isNew)
                entry->second = crossingOn(corners[i], corners[next], values[i], values[next]);
            if (!entry->second.isPole)
                crossed.push_back(edges[i]);
        }
        // Of the two ways to join four crossings, the centre tells which corners belong together.
        if (crossed.size() == 4 && (valueAt((corners[0] + corners[2]) * 0.5) < 0) != (values[0] < 0))
            std::ranges::rotate(crossed, crossed.begin() + 1);
        for (size_t i = 0; i + 1 < crossed.size(); i += 2) {
            crossings_[crossed[i]].neighbours.push_back(crossed[i + 1]);
            crossings_[crossed[i + 1]].neighbours.push_back(crossed[i]);
        }
    }

    Crossing crossingOn(Xy from, Xy to, double first, double last) {
        const auto along = [&](double fraction) { return valueAt(from + (to - from) * fraction); };
        const double root = rootBetween(along, 0, 1, first, last);
        return {from + (to - from) * root, !(std::abs(along(root)) < std::abs(first - last) / 8)};
    }

    Polyline follow(Edge edge) {
        Polyline line{crossings_[edge].pixel};
        while (!crossings_[edge].neighbours.empty()) {
            const Edge next = crossings_[edge].neighbours.back();
            crossings_[edge].neighbours.pop_back();
            std::erase(crossings_[next].neighbours, edge);
            edge = next;
            line.push_back(crossings_[edge].pixel);
        }
        return line;
    }

    const Tape& function_;
    const Plane& plane_;
    Vector state_;
    std::map<Edge, Crossing> crossings_;
};

} // namespace

bool isSmallPolynomial(const Term& term) {
    return term.size() < 2000 && degreeBound(term) <= (namesIn(term).size() <= 3 ? 16 : 4);
}

std::vector<Term> simpleFactors(const Term& term) {
    std::vector<Term> factors;
    addFactors(term, factors);
    return factors;
}

std::vector<Polyline> signChanges(const Tape& function, const Plane& plane) {
    return Marcher(function, plane).lines();
}

std::vector<Polyline> contours(const Term& term, const Plane& plane) {
    std::vector<Polyline> lines;
    for (const Term& factor : simpleFactors(term))
        append(lines, signChanges(Tape({factor}, plane.names), plane));
    return lines;
}

std::vector<Polyline> partsWhere(const std::vector<Polyline>& lines, const std::function<bool(Xy)>& isKept) {
    const auto lastKept = [&](Xy kept, Xy dropped) {
        for (int round = 0; round < 5; ++round) {
            const Xy middle = (kept + dropped) * 0.5;
            (isKept(middle) ? kept : dropped) = middle;
        }
        return kept;
    };
    std::vector<Polyline> parts;
    for (const Polyline& line : lines) {
        bool wasKept = false;
        for (size_t i = 0; i < line.size(); ++i) {
            const bool kept = isKept(line[i]);
            if (kept && !wasKept)
                parts.push_back(i == 0 ? Polyline() : Polyline{lastKept(line[i], line[i - 1])});
            if (kept || wasKept)
                parts.back().push_back(kept ? line[i] : lastKept(line[i - 1], line[i]));
            wasKept = kept;
        }
    }
    return parts;
}

std::vector<Polyline> outlineOf(const Condition& set, const Plane& plane) {
    std::vector<Polyline> lines;
    for (size_t edge = 0; edge < set.guards.size(); ++edge)
        append(lines, partsWhere(contours(set.guards[edge].term, plane), [&](Xy pixel) {
                   const Vector state = plane.stateAt(pixel);
                   const auto holdsWith = [&](Signs sign) {
                       return set.formula.holds([&](size_t guard, Signs signs) {
                           return overlap(signs, guard == edge ? sign : signOf(set.guards[guard].tape.value(state)));
                       });
                   };
                   return holdsWith(Signs::Zero) != holdsWith(Signs::Positive) ||
                          holdsWith(Signs::Zero) != holdsWith(Signs::Negative);
               }));
    return lines;
}

} // namespace switchplane
