// A signal starts as a constant extreme, or as a square wave at one of the system's own frequencies, and is improved by
// the maximum principle. Time is cut into cells. The adjoint p, carried back from a point of the run, tells how a push
// in each cell moves that point toward the unsafe set, and the cell takes the inputs that make p·f greatest. For a
// linear system and a half-space that is the worst signal at once. Otherwise fewer and fewer cells are changed, those
// that promise most, until the run gets closer.

#include "verify/input_search.h"

#include "base/collections.h"
#include "model/signal.h"
#include "numeric/matrix.h"
#include "verify/input_choices.h"

#include <numbers>
#include <numeric>

namespace switchplane {

namespace {

/// A square wave whose changes are off by half a cell loses a thousandth of its effect.
constexpr double cellsPerRadian = 6;
/// An input must meet a moving bound all through its cell, which costs in proportion to the cell's length.
constexpr double finerForMovingBounds = 4;
constexpr double fewestCells = 120;
constexpr double mostCells = 12'000;
/// After this many time constants, less than a percent of a response is left even of a triple pole.
constexpr double timeConstantsOfMemory = 9;

/// The derivatives of the variables' rates by the variables, transposed.
Matrix adjointMatrix(const Tape& field, const Vector& state, size_t variables) {
    const Vector slopes = field.jacobian(state);
    Matrix matrix = Matrix::zero(variables, variables);
    for (size_t i = 0; i < variables; ++i)
        for (size_t j = 0; j < variables; ++j)
            matrix.at(j, i) = std::isfinite(slopes[i * state.size() + j]) ? slopes[i * state.size() + j] : 0;
    return matrix;
}

/// The rates of the linear parts of the first few modes.
struct Pace {
    double fastest = 0;
    /// Infinite if nothing decays.
    double slowestDecay = infinity;
    Vector frequencies;

    Pace(const System& system, const Vector& state) {
        constexpr size_t mostModes = 8;
        constexpr double negligible = 1e-9;
        for (size_t mode = 0; mode < std::min(system.modes.size(), mostModes); ++mode) {
            const Tape field(system.modes[mode].field, system.stateNames());
            const auto pairs = eigenpairs(adjointMatrix(field, state, system.variables.size()));
            for (const Eigenpair& pair : pairs)
                fastest = std::max(fastest, std::abs(pair.value));
            for (const Eigenpair& pair : pairs) {
                if (-pair.value.real() > negligible * fastest)
                    slowestDecay = std::min(slowestDecay, -pair.value.real());
                if (pair.value.imag() > std::abs(pair.value.real()) / 10)
                    frequencies.push_back(pair.value.imag());
            }
        }
    }

    [[nodiscard]] double highestFrequency() const { return frequencies.empty() ? 0 : std::ranges::max(frequencies); }
};

/// How far a state is in a set: positive inside, and negative outside.
struct Depth {
    double value = -infinity;
    /// The guard that decides it, and whether the depth rises or falls with it.
    size_t guard = 0;
    double sense = 0;
};

Depth depthIn(const SignFormula& part, const Condition& set, const Vector& state) {
    if (part.kind == SignFormula::Kind::Atom) {
        const double value = set.guards[part.index].tape.value(state);
        const bool above = overlap(part.signs, Signs::Positive);
        const bool isOneSided = above != overlap(part.signs, Signs::Negative);
        const double sense = (above ? 1 : -1) * (isOneSided ? 1 : std::copysign(1.0, value));
        return std::isfinite(value) ? Depth{sense * value, part.index, sense} : Depth();
    }
    const bool needsAll = part.kind == SignFormula::Kind::All;
    Depth depth{needsAll ? infinity : -infinity};
    for (const SignFormula& each : part.parts)
        if (const Depth other = depthIn(each, set, state); (other.value < depth.value) == needsAll)
            depth = other;
    return depth;
}

/// A staircase has no slope to follow.
Term withRamps(const Term& term) {
    return rewrite(term, [](const Term& part) {
        return part.isCallOf(Function::Floor) ? std::optional(withRamps(part.operand()) - fraction(1, 2))
                                              : std::nullopt;
    });
}

/// Multiplied out into alternatives, unless they are many. The cases of abs(x) > 1 then no longer meet at x = 0, where
/// a run would seem to be at the edge of the set.
SignFormula asAlternatives(const SignFormula& formula) {
    constexpr size_t mostAlternatives = 64;
    if (formula.kind != SignFormula::Kind::All)
        return formula.kind == SignFormula::Kind::Any ? SignFormula::any(mapped(formula.parts, asAlternatives))
                                                      : formula;
    const auto alternativesOf = [](const SignFormula& whole) {
        return whole.kind == SignFormula::Kind::Any ? whole.parts : std::vector{whole};
    };
    SignFormula result = SignFormula::constant(true);
    for (const SignFormula& part : formula.parts) {
        std::vector<SignFormula> products;
        for (const SignFormula& one : alternativesOf(asAlternatives(part)))
            for (const SignFormula& other : alternativesOf(result))
                products.push_back(one & other);
        if (products.size() > mostAlternatives)
            return formula;
        result = SignFormula::any(products);
    }
    return result;
}

class InputSearch {
public:
    InputSearch(const InputTask& task, const SignalPlayer& play)
        : task_(task), system_(task.system), play_(play), choices_(system_, task.start), pace_(system_, task.start),
          unsafe_(mapTerms(task.unsafe, withRamps), system_.stateNames()) {
        unsafe_.formula = asAlternatives(unsafe_.formula);
        cutIntoCells(task.request.settings.until.value());
    }

    void run(Dice& dice) {
        if (choices_.corners().empty())
            return;
        // A constant is the easiest signal to take in, so the first round tries each.
        constexpr size_t mostConstants = 8;
        const size_t corners = choices_.corners().size();
        // Every extreme may drive the run into a jump on which it is stuck.
        if (task_.round == 1 && !choices_.dependOnState())
            attempt({cellCount(), choices_.centre()}, nullptr);
        std::optional<Attempt> first;
        for (size_t i = 0; i < (task_.round == 0 ? std::min(corners, mostConstants) : 1); ++i)
            first = attempt(task_.round % 3 == 2 ? squareWave(dice) : constant((task_.round + i) % corners), nullptr);
        constexpr size_t partsOfRound = 2;
        const SignFormula& whole = unsafe_.formula;
        const std::vector<SignFormula> parts = whole.kind == SignFormula::Kind::Any ? whole.parts : std::vector{whole};
        for (size_t i = 0; first && i < std::min(parts.size(), partsOfRound); ++i) {
            const SignFormula& part = parts[(task_.round * partsOfRound + i) % parts.size()];
            // The deepest point of a poor signal is often an early one, which no signal makes much deeper.
            improved(improved(*first, {part, Aim::End}), {part, Aim::Deepest});
        }
    }

private:
    /// The inputs in each cell.
    using Cells = std::vector<Vector>;
    struct Attempt {
        Cells cells;
        Trace trace;
    };
    enum class Aim { End, Deepest };
    struct Goal {
        const SignFormula& part;
        Aim aim;
    };
    struct Reach {
        size_t point = 0;
        Depth depth;
    };
    /// For each cell up to the point that is aimed at: the adjoint in its middle.
    using Adjoints = std::vector<Vector>;

    /// Cells shrink toward the end, where the fast parts of a response still count.
    void cutIntoCells(double horizon) {
        constexpr double growth = 1.1;
        constexpr double widestRatio = 1e5;
        const double fineness = choices_.dependOnState() ? finerForMovingBounds : 1;
        const double count = fineness * std::max(fewestCells, horizon * pace_.highestFrequency() * cellsPerRadian);
        const double longest = horizon / std::min(count, mostCells);
        double length = std::clamp(1 / (cellsPerRadian * pace_.fastest), longest / widestRatio, longest);
        for (double time = horizon; time > length / 2; length = std::min(longest, growth * length)) {
            edges_.push_back(roundedFor(time, length, 2));
            time -= length;
        }
        edges_.push_back(0);
        std::ranges::reverse(edges_);
    }

    [[nodiscard]] size_t cellCount() const { return edges_.size() - 1; }
    [[nodiscard]] double middleOfCell(size_t cell) const { return (edges_[cell] + edges_[cell + 1]) / 2; }
    [[nodiscard]] double lengthOfCell(size_t cell) const { return edges_[cell + 1] - edges_[cell]; }

    [[nodiscard]] Cells constant(size_t corner) const { return {cellCount(), choices_.corners()[corner]}; }

    [[nodiscard]] Cells squareWave(Dice& dice) const {
        const Vector& own = pace_.frequencies;
        // A gain pumps at twice the frequency, and a large swing is slower than a small one.
        const double frequency = own.empty() ? 100 * dice.uniform() / edges_.back()
                                             : own[dice.below(own.size())] *
                                                   std::array{1.0, 1.0, 2.0, 0.5 + dice.uniform()}.at(dice.below(4));
        const std::vector<Vector>& values = choices_.corners();
        const Vector& one = values[dice.below(values.size())];
        const Vector other = choices_.best(values, [&](const Vector& each) { return distance(each, one); });
        Cells cells;
        for (size_t cell = 0; cell < cellCount(); ++cell)
            cells.push_back(std::sin(frequency * middleOfCell(cell)) >= 0 ? one : other);
        return cells;
    }

    const Tape& fieldOf(size_t mode) {
        auto field = fields_.find(mode);
        if (field == fields_.end())
            field = fields_.emplace(mode, Tape(system_.stateRates(mode), system_.stateNames())).first;
        return field->second;
    }

    [[nodiscard]] RunRequest requestFor(const Cells& cells) const {
        RunRequest request = task_.request;
        for (size_t i = 0; i < system_.inputs.size(); ++i) {
            std::vector<InputSegment> segments;
            for (size_t from = 0, to = 1; to <= cells.size(); ++to) {
                if (to < cells.size() && cells[to][i] == cells[from][i])
                    continue;
                segments.push_back({choices_.exactly(cells[from][i]),
                                    toDouble(shortestDecimal(edges_[to]) - shortestDecimal(edges_[from]))});
                from = to;
            }
            request.inputs.emplace(system_.inputs[i].name, inputSignalText(segments));
        }
        return request;
    }

    /// The mode at a state of a forecast, which takes its clock and flag from an earlier run.
    size_t modeAt(Vector& state, double time, const Trace* earlier) {
        size_t mode = 0;
        if (earlier != nullptr) {
            mode = earlier->motionOf(earlier->pointAt(time)).mode;
            if (!system_.flag.empty())
                std::copy_n(earlier->stateAt(time).rbegin(), 2, state.rbegin());
        }
        if (!system_.switchesByDomains())
            return mode;
        if (domains_.empty())
            domains_ = mapped(system_.modes,
                              [&](const System::Mode& each) { return Condition(each.domain, system_.stateNames()); });
        const auto holds = [&](const Condition& domain) { return domain.holdsAt(state); };
        const auto other = std::ranges::find_if(domains_, holds);
        return holds(domains_[mode]) || other == domains_.end() ? mode : static_cast<size_t>(other - domains_.begin());
    }

    /// One step of the classical Runge-Kutta method.
    static Vector forecast(const Tape& field, const Vector& state, double length) {
        Vector end = state;
        Vector rate(state.size());
        for (const auto& [lead, weight] : {std::pair(0.0, 1), {0.5, 2}, {0.5, 2}, {1.0, 1}}) {
            Vector at = state;
            for (size_t i = 0; i < at.size(); ++i)
                at[i] += lead * length * rate[i];
            rate = field.values(at);
            for (size_t i = 0; i < at.size(); ++i)
                end[i] += weight * length * rate[i] / 6;
        }
        return end;
    }

    /// Each cell gets the choice that goes furthest in the wanted direction. The signal ends where there is none.
    Cells withinMovingBounds(const Cells& wanted, const Trace* earlier) {
        Cells cells;
        Vector state = task_.start;
        for (size_t cell = 0; cell < wanted.size() && allFinite(state); ++cell) {
            const Tape& field = fieldOf(modeAt(state, edges_[cell], earlier));
            // The way depends on the choice, which is therefore made twice.
            for (int pass = 0; pass < 2; ++pass) {
                const auto choices = choices_.between(state, forecast(field, state, lengthOfCell(cell)));
                if (choices.empty())
                    return cells;
                const auto progress = [&](const Vector& each) { return dot(each, wanted[cell]); };
                state = choices_.withInputs(state, choices_.best(choices, progress));
            }
            cells.push_back(choices_.inputsOf(state));
            state = forecast(field, state, lengthOfCell(cell));
        }
        return cells;
    }

    /// Where the bounds move, a cell holds the direction in which its inputs are pushed, and not their values.
    std::optional<Attempt> attempt(Cells cells, const Trace* earlier) {
        if (isOver_)
            return std::nullopt;
        const Cells values = choices_.dependOnState() ? withinMovingBounds(cells, earlier) : cells;
        if (values.empty())
            return std::nullopt;
        RunRequest request = requestFor(values);
        if (values.size() < cells.size())
            request.settings.until = edges_[values.size()];
        auto trace = play_(request);
        isOver_ = !trace;
        if (isOver_ || trace->size() < 2)
            return std::nullopt;
        return Attempt{std::move(cells), std::move(*trace)};
    }

    [[nodiscard]] Reach reachOf(const Trace& trace, const Goal& goal) const {
        Reach reach;
        for (size_t point = goal.aim == Aim::End ? trace.size() - 1 : 1; point < trace.size(); ++point)
            if (const Depth depth = depthIn(goal.part, unsafe_, trace.state(point)); depth.value >= reach.depth.value)
                reach = {point, depth};
        return reach;
    }

    Adjoints adjointsFor(const Trace& trace, const Reach& reach) {
        const size_t variables = system_.variables.size();
        const double end = trace.times[reach.point];
        Vector adjoint = unsafe_.guards[reach.depth.guard].tape.jacobian(trace.state(reach.point));
        adjoint.resize(variables);
        for (double& part : adjoint)
            part *= reach.depth.sense;
        const auto count = static_cast<size_t>(std::ranges::lower_bound(edges_, end) - edges_.begin());
        Adjoints adjoints(std::min(count, cellCount()));
        // Most cells of a linear system share their exponential.
        Matrix matrix;
        std::map<double, Matrix> halfSteps;
        for (size_t cell = adjoints.size(); cell-- > 0;) {
            const double length = std::min(edges_[cell + 1], end) - edges_[cell];
            const double time = edges_[cell] + length / 2;
            Matrix here =
                adjointMatrix(fieldOf(trace.motionOf(trace.pointAt(time)).mode), trace.stateAt(time), variables);
            if (here.entries != matrix.entries)
                halfSteps.clear();
            matrix = std::move(here);
            if (!halfSteps.contains(length))
                halfSteps.emplace(length, exponential(matrix, length / 2));
            adjoints[cell] = halfSteps.at(length) * adjoint;
            adjoint = halfSteps.at(length) * adjoints[cell];
        }
        return adjoints;
    }

    struct Proposal {
        size_t cell;
        Vector inputs;
        /// By how much the depth should grow.
        double gain;
    };

    /// What each cell had better hold, the greatest gain first.
    std::vector<Proposal> proposalsFor(const Attempt& attempt, const Reach& reach) {
        const Adjoints adjoints = adjointsFor(attempt.trace, reach);
        std::vector<Proposal> proposals;
        for (size_t cell = 0; cell < adjoints.size(); ++cell) {
            const double time = std::min(middleOfCell(cell), attempt.trace.times[reach.point]);
            const Vector state = attempt.trace.stateAt(time);
            const Tape& field = fieldOf(attempt.trace.motionOf(attempt.trace.pointAt(time)).mode);
            const auto push = [&](const Vector& inputs) {
                const Vector rates = field.values(choices_.withInputs(state, inputs));
                return std::inner_product(adjoints[cell].begin(), adjoints[cell].end(), rates.begin(), 0.0);
            };
            Proposal proposal = choices_.dependOnState() ? steepest(push, choices_.inputsOf(state), attempt.cells[cell])
                                                         : strongest(push, attempt.cells[cell]);
            proposal.cell = cell;
            proposal.gain *= lengthOfCell(cell);
            if (proposal.gain > 0)
                proposals.push_back(std::move(proposal));
        }
        std::ranges::sort(proposals, std::greater(), &Proposal::gain);
        return proposals;
    }

    Proposal strongest(const std::function<double(const Vector&)>& push, const Vector& held) const {
        const Vector best = choices_.best(choices_.steady(), push);
        return {0, best, push(best) - push(held)};
    }

    static Proposal steepest(const std::function<double(const Vector&)>& push, const Vector& inputs,
                             const Vector& direction) {
        const double nudge = 1e-6 * (norm(inputs) + 1e-3);
        Vector slope;
        for (size_t i = 0; i < inputs.size(); ++i) {
            Vector nudged = inputs;
            nudged[i] += nudge;
            slope.push_back((push(nudged) - push(inputs)) / nudge);
        }
        const double along = norm(direction) > 0 ? dot(slope, direction) / norm(direction) : 0;
        return {0, slope, norm(slope) - along - 1e-9 * norm(slope)};
    }

    Attempt improved(Attempt best, const Goal& goal) {
        constexpr int mostRuns = 14;
        constexpr size_t shrinking = 3;
        // Of the depth that is missing. A smaller gain is not worth a run.
        constexpr double leastGain = 1e-3;
        Reach reach = reachOf(best.trace, goal);
        for (int runs = 0; runs < mostRuns && !isOver_ && reach.depth.sense != 0;) {
            std::vector<Proposal> proposals = proposalsFor(best, reach);
            for (;; proposals.resize(proposals.size() / shrinking)) {
                Cells cells = best.cells;
                double gain = 0;
                for (const Proposal& proposal : proposals) {
                    cells[proposal.cell] = proposal.inputs;
                    gain += proposal.gain;
                }
                if (gain <= leastGain * std::abs(reach.depth.value) || runs++ == mostRuns || isOver_)
                    return best;
                auto next = attempt(std::move(cells), &best.trace);
                if (const Reach further = next ? reachOf(next->trace, goal) : Reach();
                    further.depth.value > reach.depth.value) {
                    best = std::move(*next);
                    reach = further;
                    break;
                }
            }
        }
        return best;
    }

    const InputTask& task_;
    const System& system_;
    const SignalPlayer& play_;
    InputChoices choices_;
    Pace pace_;
    Condition unsafe_;
    Vector edges_;
    std::map<size_t, Tape> fields_;
    std::vector<Condition> domains_;
    bool isOver_ = false;
};

} // namespace

void searchInputs(const InputTask& task, const SignalPlayer& play, Dice& dice) {
    InputSearch(task, play).run(dice);
}

std::optional<double> memoryOf(const System& system, const Vector& state) {
    const Pace pace(system, state);
    if (!std::isfinite(pace.slowestDecay))
        return std::nullopt;
    const double memory =
        std::min(timeConstantsOfMemory / pace.slowestDecay, mostCells / (cellsPerRadian * pace.highestFrequency()));
    return roundedFor(memory, memory, 2);
}

} // namespace switchplane
