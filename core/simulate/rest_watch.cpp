// A rest that attracts from both sides mends any error. Two other kinds do not. One that repels magnifies what a long
// step makes of a small distance from it, which for an implicit step may even have the wrong sign: so steps are kept
// short against the growth. One that attracts from one side only, as 1 does for x' = (x - 1)^2, lets go of a run that
// an error has carried past it: so a step along which a rate falls to zero and rises again ends at the lowest point.

#include "simulate/rest_watch.h"

#include "base/collections.h"
#include "numeric/matrix.h"
#include "simulate/flow.h"

namespace switchplane {

namespace {

/// A move is in doubt if it is within this many estimated errors, or last digits.
constexpr double fewErrors = 1000;
constexpr double fewLastDigits = 256 * epsilon;
/// A step times the rate of growth. The methods follow this much with an error of about a ten-thousandth.
constexpr double longestGrowth = 1;

/// Where in [0, 1] a function with one valley is least, to the digits that a short move has.
template <class Function>
double lowestPoint(Function function) {
    constexpr int rounds = 64;
    Interval range{0, 1};
    for (int round = 0; round < rounds; ++round) {
        const Interval inner{range.low + range.width() / 3, range.high - range.width() / 3};
        const double left = function(inner.low);
        const double right = function(inner.high);
        range = {left >= right ? inner.low : range.low, left <= right ? inner.high : range.high};
    }
    return range.middle();
}

} // namespace

bool RestWatch::concerns(const SteppedField& field, const Step& step) {
    creeping_.clear();
    for (size_t i = 0; i < step.paths.size(); ++i) {
        const Step::Path& path = step.paths[i];
        const double move = std::abs(path.end - path.start);
        if (move <= fewErrors * path.error + fewLastDigits * std::abs(path.start) && move > 0 && field.feedsBack(i))
            creeping_.push_back(i);
    }
    return !creeping_.empty();
}

std::optional<double> RestWatch::lengthForGrowth(const SteppedField& field, const Step& step, double length,
                                                 bool isImplicit) const {
    // An explicit step shows growth: it sets out at less than half of its mean pace.
    const auto quickens = [&](size_t i) {
        const Step::Path& path = step.paths[i];
        return std::abs(path.bend[0] / (path.end - path.start) + 0.75) < 0.25;
    };
    if (!isImplicit && std::ranges::none_of(creeping_, quickens))
        return std::nullopt;
    const size_t dimension = step.paths.size();
    const Vector jacobian = field.jacobian(mapped(step.paths, &Step::Path::start));
    Matrix block = Matrix::zero(creeping_.size(), creeping_.size());
    // Gershgorin's bound spares most steps the eigenvalues.
    double bound = 0;
    for (size_t row = 0; row < block.rows; ++row) {
        double sum = 0;
        for (size_t column = 0; column < block.columns; ++column) {
            const double entry = block.at(row, column) = jacobian[creeping_[row] * dimension + creeping_[column]];
            sum += row == column ? entry : std::abs(entry);
        }
        bound = std::max(bound, sum);
    }
    if (bound * length <= longestGrowth)
        return std::nullopt;
    const std::vector<Eigenpair> pairs = eigenpairs(block);
    // A conserved quantity has the eigenvalue 0, which rounding moves by up to the root of the last digit.
    const double growth = pairs.empty() ? 0 : pairs.front().value.real();
    if (growth * length <= longestGrowth || growth <= std::sqrt(epsilon) * bound)
        return std::nullopt;
    // Part of a system may grow where the whole does not.
    const std::vector<Eigenpair> whole = eigenpairs({dimension, dimension, jacobian});
    if (whole.empty() || whole.front().value.real() * length <= longestGrowth)
        return std::nullopt;
    return longestGrowth / std::min(growth, whole.front().value.real()) / 2;
}

Vector RestWatch::partWay(const Step& step, double share) const {
    Vector state = mapped(step.paths, &Step::Path::end);
    for (const size_t i : creeping_)
        state[i] = std::lerp(step.paths[i].start, step.paths[i].end, share);
    return state;
}

std::optional<double> RestWatch::restOf(size_t variable, const SteppedField& field, const Step& step,
                                        const Vector& uncertainty) const {
    const double direction = math::sign(step.paths[variable].end - step.paths[variable].start);
    const auto paceAt = [&](double share) { return direction * field.values(partWay(step, share))[variable]; };
    const auto mayRestAt = [&](double share, const Vector* doubt) {
        std::vector<Interval> box;
        fillBox(box, partWay(step, share), doubt);
        std::vector<Interval> rates(box.size());
        field.tape().evaluate(box.data(), rates.data());
        return rates[variable].isFinite() && !rates[variable].excludesZero();
    };
    // Well before and well beyond the step the rate must lead onward, and be higher than on it.
    constexpr double aside = 64;
    const double first = paceAt(0);
    if (!(first > 0 && paceAt(aside) > 2 * first && paceAt(-aside) > 2 * first))
        return std::nullopt;
    const double lowest = lowestPoint(paceAt);
    const bool hasFallen = paceAt(lowest) < first / 2;
    return mayRestAt(lowest, hasFallen ? &uncertainty : nullptr) ? std::optional(lowest) : std::nullopt;
}

bool RestWatch::stopAtRest(const SteppedField& field, Step& step, const Vector& uncertainty) const {
    if (!field.tape().affineRows().empty())
        return false;
    bool hasStopped = false;
    const Step taken = step;
    for (const size_t i : creeping_) {
        if (const auto share = restOf(i, field, taken, uncertainty)) {
            step.paths[i].end = partWay(taken, *share)[i];
            step.paths[i].bend = {};
            hasStopped = true;
        }
    }
    return hasStopped;
}

} // namespace switchplane
