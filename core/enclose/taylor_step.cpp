// A validated Taylor step. Take a box a little wider than the Taylor polynomial's range. If the remainder term, bounded
// over that box, is less than the widening, no solution can reach the box's edge: so all exist, and the bound holds.

#include "enclose/taylor_step.h"

#include "base/collections.h"

#include <cmath>

namespace switchplane {

namespace {

/// With the accuracy below, a linear field is followed for about one time constant per step.
constexpr size_t taylorOrder = 18;
/// Relative errors of a step: the one aimed at, and the one accepted, since bounds over a box are too high.
constexpr double aimedError = 1e-18;
constexpr double acceptedError = 1e-14;

TaylorTape variationsOf(const std::vector<Term>& rates, const std::vector<std::string>& names) {
    const size_t size = names.size();
    const std::vector<Term> slopes = slopesOf(rates, names);
    std::vector<std::string> inputs = names;
    for (size_t i = 0; i < size * size; ++i)
        inputs.push_back("slope " + std::to_string(i));
    std::vector<Term> outputs = rates;
    for (size_t i = 0; i < size * size; ++i) {
        std::vector<Term> parts;
        parts.reserve(size);
        for (size_t k = 0; k < size; ++k)
            parts.push_back(slopes[i / size * size + k] * Term::named(inputs[size + k * size + i % size]));
        outputs.push_back(Term::sum(parts));
    }
    return {outputs, inputs};
}

/// What the errors of each coordinate are measured against: the largest term of its series.
std::vector<double> scalesOver(const std::vector<BallSeries>& curve, double length) {
    // A coordinate that is zero to a high order still needs some room.
    constexpr double leastShare = 1e-9;
    constexpr double leastScale = 1e-200;
    std::vector<double> scales = mapped(curve, [&](const BallSeries& series) {
        double scale = leastScale;
        double power = 1;
        for (size_t k = 0; k < taylorOrder / 2; ++k, power *= length)
            scale = std::max(scale, roughSize(series[k]) * power);
        return scale;
    });
    const double least = leastShare * std::ranges::max(scales);
    return mapped(scales, [&](double scale) { return std::max(scale, least); });
}

bool seemsAccurate(const std::vector<BallSeries>& curve, double length) {
    const std::vector<double> scales = scalesOver(curve, length);
    for (size_t i = 0; i < curve.size(); ++i)
        for (const size_t k : {taylorOrder, taylorOrder + 1})
            if (std::abs(roughValue(curve[i][k])) * std::pow(length, static_cast<double>(k)) > aimedError * scales[i])
                return false;
    return true;
}

} // namespace

SmoothField::SmoothField(const std::vector<Term>& terms, const std::vector<std::string>& names)
    : rates(terms), tape(terms, names), variations(variationsOf(terms, names)) {}

std::optional<TaylorStep> TaylorStep::from(const StateSet& states, const SmoothField& field, double longest) {
    constexpr double shrinking = 0.7;
    constexpr int mostGuesses = 200;
    constexpr int mostValidations = 60;
    const size_t size = states.box().size();
    TaylorStep step(field);
    step.fromCentre_ = field.tape.solutionsFrom(states.centre(), taylorOrder + 1);
    BallBox start = states.box();
    append(start, identityOfBalls(size));
    for (BallSeries& series : field.variations.solutionsFrom(start, taylorOrder - 1)) {
        if (!std::ranges::all_of(series, &Ball::isFinite))
            return std::nullopt;
        (step.fromSet_.size() < size ? step.fromSet_ : step.slopes_).push_back(std::move(series));
    }
    step.length_ = longest;
    for (int i = 0; i < mostGuesses && !seemsAccurate(step.fromCentre_, step.length_); ++i)
        step.length_ *= shrinking;
    for (BallSeries& series : step.fromCentre_)
        series.resize(taylorOrder);
    for (int i = 0; i < mostValidations; ++i, step.length_ *= shrinking)
        if (step.boundRemainder())
            return step;
    return std::nullopt;
}

bool TaylorStep::boundRemainder() {
    const Ball times = ballBetween(0, length_);
    const BallBox room =
        mapped(scalesOver(fromSet_, length_), [](double scale) { return ballAt(acceptedError * scale); });
    BallBox reach = mapped(fromSet_, [&](const BallSeries& series) { return sumAt(series, times); });
    for (size_t i = 0; i < reach.size(); ++i)
        arb_add_error(reach[i].get(), room[i].get());
    if (!std::ranges::all_of(reach, &Ball::isFinite))
        return false;
    fromAnywhere_ = field_->tape.solutionsFrom(reach, taylorOrder);
    Ball power;
    arb_pow_ui(power.get(), ballAt(length_).get(), taylorOrder, Ball::precision);
    for (size_t i = 0; i < reach.size(); ++i) {
        Ball error;
        arb_mul(error.get(), fromAnywhere_[i].back().get(), power.get(), Ball::precision);
        arb_abs(error.get(), error.get());
        if (!std::ranges::all_of(fromAnywhere_[i], &Ball::isFinite) || arb_lt(error.get(), room[i].get()) == 0)
            return false;
    }
    return true;
}

BallSeries TaylorStep::seriesOf(const TaylorTape& term) const {
    BallSeries series = term.along(fromSet_);
    const BallSeries anywhere = term.along(fromAnywhere_);
    series.push_back(anywhere.back());
    if (!std::ranges::all_of(anywhere, &Ball::isFinite))
        arb_indeterminate(series.back().get());
    return series;
}

BallBox TaylorStep::statesAt(const std::vector<BallSeries>& curve, const Ball& time) const {
    BallBox box;
    for (size_t i = 0; i < curve.size(); ++i) {
        BallSeries series = curve[i];
        series.push_back(fromAnywhere_[i].back());
        box.push_back(sumAt(series, time));
    }
    return box;
}

void TaylorStep::advance(StateSet& states, const Ball& time) const {
    states.map(statesAt(fromCentre_, time),
               mapped(slopes_, [&](const BallSeries& slope) { return sumAt(slope, time); }));
}

/// A state x near the centre c meets the surface g at y = x + d f, with f a mean of the field. With n a mean of the
/// gradient, 0 = g(c) + n (y - c), which gives d. So y is affine in x, and the set keeps its shape.
void TaylorStep::advanceOnto(StateSet& states, const Ball& times, const TaylorTape& surface,
                             const TaylorTape& gradient) const {
    constexpr long bits = Ball::precision;
    advance(states, middleOf(times));
    const size_t size = states.box().size();
    BallBox near = statesAt(fromSet_, times);
    for (size_t i = 0; i < size; ++i)
        near[i] = hullOf(near[i], states.box()[i]);
    BallBox direction = field_->tape.over(near);
    const BallBox normal = gradient.over(near);
    Ball approach;
    arb_dot(approach.get(), nullptr, 0, normal[0].get(), 1, direction[0].get(), 1, static_cast<long>(size), bits);
    const Ball height = surface.over(states.centre()).front();
    BallBox image = states.centre();
    std::vector<Ball> slopes = identityOfBalls(size);
    for (size_t i = 0; i < size; ++i) {
        arb_div(direction[i].get(), direction[i].get(), approach.get(), bits);
        arb_submul(image[i].get(), direction[i].get(), height.get(), bits);
        for (size_t j = 0; j < size; ++j)
            arb_submul(slopes[i * size + j].get(), direction[i].get(), normal[j].get(), bits);
    }
    states.map(image, slopes);
}

} // namespace switchplane
