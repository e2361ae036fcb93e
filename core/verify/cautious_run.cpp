// The tests for a run that cannot be enclosed. They prove nothing; each rules out one way in which rounding or a long
// step lets a simulation do what no execution can.

#include "verify/cautious_run.h"

#include "algebra/calculus.h"
#include "base/collections.h"
#include "verify/run_stages.h"

namespace switchplane {

namespace {

/// As shares of a coordinate's largest size: how far the true run is taken to be from the trace, and a nudge.
constexpr double clearance = 1e-6;
constexpr double nudgeShare = 1e-10;
constexpr double tightTolerance = 1e-11;

Vector halfway(Vector a, const Vector& b) {
    for (size_t i = 0; i < a.size(); ++i)
        a[i] = (a[i] + b[i]) / 2;
    return a;
}

/// Whether each rate is finite and within its bounds on the line between two states.
bool ratesStayWithin(const Tape& field, const Vector& a, const Vector& b, const std::vector<Interval>& bounds,
                     int& halvingsLeft) {
    std::vector<Interval> box;
    box.reserve(a.size());
    for (size_t i = 0; i < a.size(); ++i)
        box.push_back(Interval::between(a[i], b[i]));
    std::vector<Interval> rates(bounds.size());
    field.evaluate(box.data(), rates.data());
    if (std::ranges::equal(rates, bounds, [](Interval rate, Interval bound) {
            return rate.isFinite() && rate.low >= bound.low && rate.high <= bound.high;
        }))
        return true;
    const Vector middle = halfway(a, b);
    return --halvingsLeft > 0 && ratesStayWithin(field, a, middle, bounds, halvingsLeft) &&
           ratesStayWithin(field, middle, b, bounds, halvingsLeft);
}

/// A stiff rate is far off anywhere beside the run, so it cannot be held to its values along it. But as one coordinate
/// moves alone, it goes steadily from one value to the other, and a dip or a pulse does not.
bool hidesNothingBetween(const Tape& field, const Vector& a, const Vector& b, const Vector& harmlessRates) {
    constexpr int mostHalvings = 400;
    int halvingsLeft = mostHalvings;
    if (!ratesStayWithin(field, a, b, std::vector(a.size(), Interval(-infinity, infinity)), halvingsLeft))
        return false;
    const Vector before = field.values(a);
    std::vector<Interval> rounded(a.size());
    field.evaluate(std::vector<Interval>(a.begin(), a.end()).data(), rounded.data());
    for (size_t moving = 0; moving < a.size(); ++moving) {
        Vector moved = a;
        moved[moving] = b[moving];
        const Vector after = field.values(moved);
        std::vector<Interval> bounds;
        for (size_t i = 0; i < a.size(); ++i) {
            const Interval ends = Interval::between(before[i], after[i]);
            // However short, a dip of a coordinate's own rate is a barrier.
            const double room =
                clearance * ends.magnitude() + rounded[i].width() + (i == moving ? 0 : harmlessRates[i]);
            bounds.emplace_back(ends.low - std::abs(ends.low) / 2 - room, ends.high + std::abs(ends.high) / 2 + room);
        }
        halvingsLeft = mostHalvings;
        if (moved != a && !ratesStayWithin(field, a, moved, bounds, halvingsLeft))
            return false;
    }
    return true;
}

class ClearanceCheck {
public:
    ClearanceCheck(const SuspectRun& run, ExecutionRules& rules, const Deadline& deadline)
        : run_(run), rules_(rules), deadline_(deadline), peaks_(peaksBefore(run.violation, run.trace)) {}

    bool passes() {
        const System& system = run_.simulator.system();
        const TracedPlan plan = planFor(run_.violation, run_.trace, run_.events, system);
        const std::vector<RunStage> stages = stagesOf(run_);
        std::optional<KnownState> state = stages.empty() ? std::nullopt : rules_.begin(plan.legs[0], stages[0].inputs);
        if (!state)
            return false;
        parameters_ = state->set.box();
        for (size_t i = 0; state; ++i) {
            const RunStage& stage = stages[i];
            const RunStage* next = i + 1 < stages.size() ? &stages[i + 1] : nullptr;
            const PlannedLeg* nextLeg = next != nullptr && next->leg != stage.leg ? &plan.legs[next->leg] : nullptr;
            const auto end = enter(stage, *state) ? endOf(stage, next != nullptr, nextLeg) : std::nullopt;
            if (!end || !staysInside(stage.points, *state, *end) || !endsAsTriggersSay(*end, nextLeg))
                return false;
            if (next == nullptr)
                return true;
            state = rules_.withInputs(next->inputs, *end);
            if (state && nextLeg != nullptr)
                state = rules_.switchTo(*nextLeg, *state);
        }
        return false;
    }

private:
    /// The signs that a surface has from a leg's start or up to its end, for as long as its rate keeps one sign.
    struct Slope {
        size_t surface;
        TaylorTape rate;
        Signs rateSign;
        Signs signs;
    };

    [[nodiscard]] BallBox boxAround(const Vector& a, const Vector& b) const {
        BallBox box = parameters_;
        for (size_t i = 0; i < a.size() - (rules_.system().flag.empty() ? 0 : 1); ++i)
            box[i] =
                ballBetween(std::min(a[i], b[i]) - clearance * peaks_[i], std::max(a[i], b[i]) + clearance * peaks_[i]);
        return box;
    }

    [[nodiscard]] TaylorTape rateOf(size_t surface) const {
        return {{lieDerivative(rules_.surfaces()[surface].term, rules_.names(), rates_)}, rules_.names()};
    }

    /// Whether the stage can begin at the state.
    bool enter(const RunStage& stage, const KnownState& state) {
        const Piece whole = rules_.wholeOf(stage.mode);
        domain_ = rules_.domainOf(whole, stage.mode);
        rates_ = whole.terms();
        if (stage.piece) {
            // The piece is that of the simulated system, in which an irrational parameter is rounded.
            if (rules_.names().size() + (rules_.system().flag.empty() ? 0 : 1) != run_.trace.dimension)
                return false;
            domain_ = rules_.domainOf(*stage.piece, stage.mode);
            rates_ = stage.piece->terms();
        }
        triggers_ = rules_.triggersOf(stage.mode);
        course_ = domain_ & !SignFormula::any(mapped(triggers_, &Trigger::formula));
        if (triggers_.empty())
            return rules_.holds(domain_, state);
        // A `when` fires only at the end of a flow along which it is false.
        return stage.times.back() > stage.times.front() && rules_.holds(domain_, state);
    }

    /// Whether the next leg's `when` turns true at the end of a stage, and no other does.
    bool endsAsTriggersSay(const KnownState& end, const PlannedLeg* next) {
        for (const Trigger& trigger : triggers_) {
            SurfaceSigns beyond = rules_.signsFor(trigger.formula, end);
            for (auto& [surface, sign] : beyond)
                if (sign == Signs::Zero)
                    sign = rateOf(surface).over(end.set.box()).front().signs();
            const bool holds = rules_.holds(trigger.formula, end);
            const std::optional<bool> fires = holds ? true : truthFor(trigger.formula, beyond);
            if (fires != (next != nullptr && next->transition == trigger.transition))
                return false;
        }
        return true;
    }

    /// A stage may end near one surface, which it must be crossing. It is then taken to end exactly on it.
    std::optional<KnownState> endOf(const RunStage& stage, bool goesOn, const PlannedLeg* next) {
        const Vector& point = stage.points.back();
        KnownState end{.set = StateSet(boxAround(point, point)), .exact = stage.inputs};
        if (!rules_.system().flag.empty())
            end.exact.emplace(rules_.system().flag, Rational(point.back()));
        SurfaceSigns signs = rules_.signsFor(course_, end);
        if (next != nullptr)
            signs.merge(rules_.signsFor(rules_.passage(stage.mode, *next, end), end));
        for (const auto& [surface, sign] : signs) {
            if (isDefinite(sign))
                continue;
            if (!goesOn || !end.zeros.empty() || !isDefinite(rateOf(surface).over(end.set.box()).front().signs()))
                return std::nullopt;
            end.zeros.push_back(rules_.surfaces()[surface].term);
        }
        return rules_.holds(domain_, end) ? std::optional(end) : std::nullopt;
    }

    std::vector<Slope> slopesAt(const KnownState& state, bool isEnd) {
        std::vector<Slope> slopes;
        for (const auto& [surface, sign] : rules_.signsFor(course_, state)) {
            if (sign != Signs::Zero)
                continue;
            TaylorTape rate = rateOf(surface);
            if (const Signs rateSign = rate.over(state.set.box()).front().signs(); isDefinite(rateSign))
                slopes.push_back({surface, std::move(rate), rateSign, isEnd ? mirrored(rateSign) : rateSign});
        }
        return slopes;
    }

    /// Walks from each end for as long as it can. The two walks must meet.
    bool staysInside(std::vector<Vector> points, const KnownState& start, const KnownState& end) {
        if (points.size() <= 2)
            insertAt(points, 1, halfway(points.front(), points.back()));
        const size_t ahead = clearChords(points, slopesAt(start, false));
        std::ranges::reverse(points);
        points.resize(points.size() - ahead);
        return clearChords(points, slopesAt(end, true)) + 1 == points.size();
    }

    size_t clearChords(const std::vector<Vector>& points, std::vector<Slope> slopes) {
        size_t count = 0;
        while (count + 1 < points.size() && isClear(points[count], points[count + 1], slopes, 0))
            ++count;
        return count;
    }

    bool isClear(const Vector& a, const Vector& b, std::vector<Slope>& slopes, int depth) {
        // Beyond this a piece of a chord is smaller than the clearance around it.
        constexpr int deepest = 22;
        if (deadline_.passed() || !allFinite(a) || !allFinite(b))
            return false;
        const BallBox box = boxAround(a, b);
        SurfaceSigns signs;
        for (const size_t surface : surfacesIn(course_))
            signs.emplace(surface, rules_.surfaces()[surface].value.over(box).front().signs());
        std::vector<size_t> spent;
        for (const Slope& slope : slopes) {
            if (slope.rate.over(box).front().signs() == slope.rateSign)
                signs[slope.surface] = slope.signs;
            else
                spent.push_back(slope.surface);
        }
        if (truthFor(course_, signs).value_or(false)) {
            std::erase_if(slopes, [&](const Slope& slope) { return contains(spent, slope.surface); });
            return true;
        }
        const Vector middle = halfway(a, b);
        return depth < deepest && isClear(a, middle, slopes, depth + 1) && isClear(middle, b, slopes, depth + 1);
    }

    const SuspectRun& run_;
    ExecutionRules& rules_;
    const Deadline& deadline_;
    Vector peaks_;
    /// A box whose last coordinates hold the irrational parameters.
    BallBox parameters_;
    /// Of the stage at hand.
    SignFormula domain_;
    std::vector<Trigger> triggers_;
    /// The domain, where each trigger is false.
    SignFormula course_;
    std::vector<Term> rates_;
};

/// Infinite if the run ends before that time, and nothing if it cannot start.
std::optional<Vector> stateOfRunAt(const Simulator& simulator, RunRequest request, double time, const Budget& budget) {
    // Random switching takes its pace from the horizon, which must then stay.
    const bool keepsHorizon = request.settings.policy == Policy::Random;
    if (!keepsHorizon)
        request.settings.until = time;
    const Run run = simulator.run(request, {0, 20'000}, budget);
    if (run.time < time * (1 - 1e-7) || run.trace.size() == 0)
        return run.time == 0 && run.ending != Ending::Limit ? std::nullopt
                                                            : std::optional(Vector(run.state.size(), infinity));
    return keepsHorizon ? run.trace.stateAt(time) : run.state;
}

} // namespace

bool switchesClearly(const SuspectRun& run, ExecutionRules& rules, const Deadline& deadline) {
    return ClearanceCheck(run, rules, deadline).passes();
}

bool stepsOverNothing(const SuspectRun& run, const Deadline& deadline) {
    // A rate may stray by what moves its coordinate by this share of its size within the step.
    constexpr double harmlessShare = 1e-3;
    const System& system = run.simulator.system();
    const Vector peaks = peaksBefore(run.violation, run.trace);
    const std::vector<RunStage> stages = stagesOf(run);
    for (const RunStage& stage : stages) {
        std::vector<Term> rates = stage.piece ? stage.piece->terms() : system.stateRates(stage.mode);
        rates.resize(run.trace.dimension);
        const Tape field(rates, system.stateNames());
        for (size_t i = 1; i < stage.points.size(); ++i) {
            const double duration = stage.times[i] - stage.times[i - 1];
            const Vector harmlessRates = mapped(peaks, [&](double size) { return harmlessShare * size / duration; });
            if (deadline.passed() ||
                (duration > 0 && !hidesNothingBetween(field, stage.points[i - 1], stage.points[i], harmlessRates)))
                return false;
        }
    }
    return !stages.empty();
}

bool survivesNudges(const SuspectRun& run, const Budget& budget, const Deadline& deadline) {
    const System& system = run.simulator.system();
    const Vector peaks = peaksBefore(run.violation, run.trace);
    const size_t variables = system.variables.size();
    const double largest = *std::max_element(peaks.begin(), peaks.begin() + static_cast<long>(variables));
    RunRequest finer = run.request;
    finer.settings.rtol = tightTolerance;
    const auto survives = [&](const Simulator& simulator, const RunRequest& request, bool mustStart) {
        const auto outcome = stateOfRunAt(simulator, request, run.violation.time, budget);
        if (!outcome)
            return !mustStart;
        Vector radius = mapped(peaks, [](double size) { return 1e-7 * size; });
        for (size_t i = 0; i < variables; ++i)
            radius[i] = std::max(radius[i], 10 * std::abs((*outcome)[i] - run.violation.state[i]));
        return !deadline.passed() && isUnsafeAround(run.unsafe, system, *outcome, radius);
    };
    if (!survives(run.simulator, finer, true))
        return false;
    for (size_t i = 0; i < variables; ++i) {
        // A coordinate that stays at 0 has no size of its own.
        const double size = peaks[i] > 0 ? peaks[i] : (largest > 0 ? largest : 1);
        for (const double nudge : {nudgeShare * size, -nudgeShare * size}) {
            RunRequest moved = finer;
            moved.from[i] += nudge;
            System pushed = system;
            for (System::Mode& mode : pushed.modes)
                mode.field[i] = mode.field[i] + shortestDecimal(nudge / run.violation.time);
            // A start on the edge of a domain cannot be moved both ways.
            if (!survives(run.simulator, moved, false) || !survives(Simulator(pushed), finer, true))
                return false;
        }
    }
    return true;
}

} // namespace switchplane
