// An estimate of a step's error sees the field at a few points, so a pulse, a dip or a pole between them goes
// unnoticed. Here the field is bounded along the step (see Sweep). If it can hide nothing that matters, the estimate
// stands. Otherwise the step is halved into pieces that hide nothing, and on each the field is compared with the path's
// slope. Most steps cost less than that: one bound serves for a box that holds many of them.

#include "simulate/field_watch.h"

#include "base/collections.h"

namespace switchplane {

namespace {

/// The slope of a good step's path is itself off by some tolerances, being of a lower order than its end.
constexpr double defectsPerTolerance = 10;
/// However briefly, the field may not differ from the slope by this share of a variable's whole move: a weak pole or a
/// narrow dip adds little to the integral, and yet no run passes it.
constexpr double largestDefect = 0.01;
/// θ runs out of digits here.
constexpr int deepestPiece = 50;
/// Beyond this it is cheaper to shorten the step. It is enough to reach the deepest piece at a few places.
constexpr size_t mostPieces = 1000;
/// A box for more steps than this saves nothing more.
constexpr double farthestForesight = 64;
/// What a variable's pace in one box counts for in the next.
constexpr double paceKept = 0.7;
/// Foresight grows slowly and falls fast, so that about one box in seven is tried in vain.
constexpr double foresightGain = 1.1;
constexpr double foresightLoss = 0.6;

Sweep sweepOf(const Step::Path& path, Interval piece) {
    const std::array<double, 3>& bend = path.bend;
    std::array<double, 5> factors{path.start, path.end - path.start + bend[0], bend[1] - bend[0], bend[2] - bend[1],
                                  -bend[2]};
    // Horner's scheme, repeated, moves the quartic's origin to the middle of the piece.
    for (size_t done = 0; done < 4; ++done)
        for (size_t k = 4; k > done; --k)
            factors[k - 1] += piece.middle() * factors[k];
    const double half = piece.width() / 2;
    const double square = half * half;
    return Sweep::along(
        factors[0], {factors[1] * half, factors[2] * square, factors[3] * square * half, factors[4] * square * square});
}

} // namespace

void FieldWatch::begin(const SteppedField& field) {
    field_ = &field;
    calmBox_.clear();
}

bool FieldWatch::isClear(const Step& step, double length) {
    step_ = &step;
    length_ = length;
    return rootsHaveValues_ && isInCalmBox() && hidesLittle(calmRates_, 1);
}

std::optional<double> FieldWatch::examine(const Step& step, double length, double theta, bool isImplicit) {
    step_ = &step;
    length_ = length;
    if (theta == 0 || (isInCalmBox() && hidesLittle(calmRates_, 1)) || findCalmBox())
        return std::nullopt;
    isImplicit_ = isImplicit;
    damping_.entries.clear();
    pieces_ = 0;
    if (follows({0, theta}, 0))
        return std::nullopt;
    // Up to the piece that failed, but clearly shorter, in case that the step as a whole was at fault.
    constexpr double longestRetry = 0.8;
    return std::min(longestRetry, failed_.low > 0 ? failed_.low : failed_.middle());
}

bool FieldWatch::isInCalmBox() const {
    for (size_t i = 0; i < calmBox_.size(); ++i)
        if (const Interval range = step_->paths[i].range();
            range.low < calmBox_[i].low || range.high > calmBox_[i].high)
            return false;
    return !calmBox_.empty();
}

bool FieldWatch::findCalmBox() {
    calmBox_.clear();
    // Where boxes keep failing, one is tried only now and then.
    if (foresight_ < 1) {
        foresight_ *= foresightGain;
        return false;
    }
    states_.clear();
    pace_.resize(step_->paths.size());
    for (size_t i = 0; i < pace_.size(); ++i) {
        const Step::Path& path = step_->paths[i];
        const Interval range = path.range();
        // A variable that is turning hardly moves, and would leave a box of that size at once.
        pace_[i] = std::max(range.width(), pace_[i] * paceKept);
        const double ahead = foresight_ * pace_[i];
        const double behind = foresight_ * (pace_[i] - range.width());
        calmBox_.push_back(path.end > path.start ? Interval(range.low - behind, range.high + ahead)
                                                 : Interval(range.low - ahead, range.high + behind));
        states_.push_back(Sweep::within(calmBox_.back()));
    }
    calmRates_.resize(states_.size());
    field_->tape().evaluate(states_.data(), calmRates_.data());
    const bool isCalm = hidesLittle(calmRates_, 1);
    foresight_ = isCalm ? std::min(foresight_ * foresightGain, farthestForesight) : foresight_ * foresightLoss;
    if (!isCalm)
        calmBox_.clear();
    rootsHaveValues_ = isCalm && field_->rootDomain().mustHoldIn(calmBox_);
    return isCalm;
}

bool FieldWatch::hidesLittle(const std::vector<Sweep>& rates, double share) const {
    for (size_t i = 0; i < rates.size(); ++i) {
        if (rates[i].hidden == 0)
            continue;
        const double allowed = control_.allowedError(*step_, i, length_);
        const double move = rates[i].hidden * length_;
        if (!(move * share <= allowed && move <= allowed + largestDefect * step_->paths[i].range().width()))
            return false;
    }
    return true;
}

bool FieldWatch::follows(Interval piece, int depth) {
    failed_ = piece;
    if (++pieces_ > mostPieces)
        return false;
    states_.clear();
    for (const Step::Path& path : step_->paths)
        states_.push_back(sweepOf(path, piece));
    rates_.resize(states_.size());
    field_->tape().evaluate(states_.data(), rates_.data());
    if (depth == deepestPiece || hidesLittle(rates_, piece.width()))
        return depth == 0 || agreesOn(piece);
    return follows({piece.low, piece.middle()}, depth + 1) && follows({piece.middle(), piece.high}, depth + 1);
}

bool FieldWatch::agreesOn(Interval piece) {
    step_->fill(point_, piece.middle());
    defect_.resize(point_.size());
    field_->tape().evaluate(point_.data(), defect_.data());
    if (isSmallDefect(piece.middle(), piece.width()))
        return true;
    field_->evaluate(point_.data(), defect_.data());
    return isSmallDefect(piece.middle(), piece.width());
}

bool FieldWatch::isSmallDefect(double theta, double share) {
    Dual along = theta;
    along[1] = 1;
    for (size_t i = 0; i < defect_.size(); ++i)
        defect_[i] = defect_[i] * length_ - step_->paths[i].at(along)[1];
    // A stiff field turns a tiny error of the path into a large defect, and damps it again as much.
    if (isImplicit_ && damping_.entries.empty()) {
        damping_ = Matrix::identity(defect_.size());
        const Vector jacobian = field_->jacobian(mapped(step_->paths, &Step::Path::start));
        for (size_t k = 0; k < jacobian.size(); ++k)
            damping_.entries[k] -= length_ * jacobian[k];
    }
    if (isImplicit_)
        defect_ = solved(damping_, defect_);
    for (size_t i = 0; i < defect_.size(); ++i) {
        const double allowed = defectsPerTolerance * control_.allowedError(*step_, i, length_);
        const double defect = std::abs(defect_[i]);
        if (!(defect * share <= allowed && defect <= allowed + largestDefect * step_->paths[i].range().width()))
            return false;
    }
    return true;
}

} // namespace switchplane
