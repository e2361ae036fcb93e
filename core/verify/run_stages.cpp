// The piece and the inputs of each chord of the trace are those of its middle. That is only a guess: the cautious
// tests show that the whole chord is in that piece, so a jump that the simulator stepped over fails them.

#include "verify/run_stages.h"

#include "base/collections.h"
#include "model/hybrid_program.h"

namespace switchplane {

namespace {

class StageCutter {
public:
    explicit StageCutter(const SuspectRun& run)
        : run_(run), system_(run.simulator.system()), names_(system_.stateNames()),
          domains_(loopShape(system_).domains), changes_(inputPlanOf(run.request)) {}

    std::vector<RunStage> stages() {
        const TracedPlan plan = planFor(run_.violation, run_.trace, run_.events, system_);
        // The trace has no states between transitions at one instant.
        if (std::ranges::adjacent_find(plan.firstPoints) != plan.firstPoints.end())
            return {};
        for (size_t leg = 0; leg < plan.legs.size(); ++leg) {
            const size_t first = plan.firstPoints[leg];
            const size_t last = leg + 1 < plan.legs.size() ? plan.firstPoints[leg + 1] - 1 : run_.violation.point;
            const bool takesTime = timeAt(last) > timeAt(first);
            if (!takesTime && !addChord(leg, plan.legs[leg].mode, first, last))
                return {};
            for (size_t point = first; point < last; ++point)
                if (timeAt(point + 1) > timeAt(point) && !addChord(leg, plan.legs[leg].mode, point, point + 1))
                    return {};
        }
        return std::move(stages_);
    }

private:
    [[nodiscard]] double timeAt(size_t point) const { return std::min(run_.trace.times[point], run_.violation.time); }

    [[nodiscard]] Vector stateAt(size_t point) const {
        Vector state = point == run_.violation.point ? run_.violation.state : run_.trace.state(point);
        for (const auto& [name, value] : inputs_)
            state[indexOf(names_, name).value()] = toDouble(value.number());
        return state;
    }

    [[nodiscard]] std::optional<Piece> pieceAt(size_t mode, const Vector& state) const {
        Splitting splitting = system_.splitting();
        splitting.splitsSteps = true;
        std::vector<Term> rates = system_.stateRates(mode);
        if (!system_.flag.empty())
            rates.pop_back();
        std::optional<Piece> piece(std::in_place, rates, splitting, domains_[mode] & system_.region);
        while (const auto kink = piece ? piece->nextKink() : std::nullopt) {
            const double value = Tape({surfaceOf(*kink)}, names_).value(state);
            if (!std::isfinite(value))
                return std::nullopt;
            if (kink->isCallOf(Function::Floor))
                piece = pieceOn(*piece, std::floor(value));
            else
                piece = pieceOn(*piece, value == 0 && contains(piece->sides(), 0) ? 0 : std::copysign(1.0, value));
        }
        return piece;
    }

    bool addChord(size_t leg, size_t mode, size_t from, size_t to) {
        bool isNew = stages_.empty() || stages_.back().leg != leg;
        for (; change_ < changes_.size() && changes_[change_].time <= (timeAt(from) + timeAt(to)) / 2; ++change_) {
            for (const auto& [name, value] : changes_[change_].values)
                inputs_.insert_or_assign(name, value);
            isNew = true;
        }
        const Vector start = stateAt(from);
        const Vector end = stateAt(to);
        Vector middle = start;
        for (size_t i = 0; i < middle.size(); ++i)
            middle[i] = (start[i] + end[i]) / 2;
        if (isNew || !inPiece_.holdsAt(middle)) {
            const bool isUnsplit = system_.isUnsplit(mode);
            const std::optional<Piece> piece = isUnsplit ? pieceAt(mode, middle) : std::nullopt;
            if (isUnsplit && !piece)
                return false;
            inPiece_ = Condition(piece ? piece->condition() : Formula(true), names_);
            stages_.push_back({.leg = leg,
                               .mode = mode,
                               .piece = piece,
                               .inputs = inputs_,
                               .points = {start},
                               .times = {timeAt(from)}});
        }
        RunStage& stage = stages_.back();
        // The simulator may have moved the state in no time, and that move is tested too.
        if (stage.points.back() != start) {
            stage.points.push_back(start);
            stage.times.push_back(timeAt(from));
        }
        stage.points.push_back(end);
        stage.times.push_back(timeAt(to));
        return true;
    }

    const SuspectRun& run_;
    const System& system_;
    std::vector<std::string> names_;
    std::vector<Formula> domains_;
    InputPlan changes_;
    size_t change_ = 0;
    Substitution inputs_;
    Condition inPiece_;
    std::vector<RunStage> stages_;
};

} // namespace

std::vector<RunStage> stagesOf(const SuspectRun& run) {
    return StageCutter(run).stages();
}

} // namespace switchplane
