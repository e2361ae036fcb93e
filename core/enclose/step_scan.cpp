// Walks along a step in spans that shrink until the signs over them are calm, or until all would be calm but for one
// surface that is crossed with a rate of one sign. Newton's method for intervals then narrows the time.

#include "enclose/step_scan.h"

#include "base/collections.h"

namespace switchplane {

namespace {

BallSeries rateSeries(const BallSeries& series) {
    BallSeries rate(series.begin() + 1, series.end());
    for (size_t k = 0; k < rate.size(); ++k)
        arb_mul_ui(rate[k].get(), rate[k].get(), k + 1, Ball::precision);
    return rate;
}

Signs signsOverSpan(const SurfaceCourse& course, double from, double to) {
    if (course.series.empty())
        return course.lasting;
    // Dividing by a power of the time keeps the sign, and removes the zero at the start.
    const BallSeries series(course.series.begin() + static_cast<long>(course.zeroOrders), course.series.end());
    const Ball span = ballBetween(from, to);
    if (const Signs signs = sumAt(series, span).signs(); isDefinite(signs))
        return signs;
    const Ball middle = middleOf(span);
    Ball offset;
    arb_sub(offset.get(), span.get(), middle.get(), Ball::precision);
    Ball range = sumAt(series, middle);
    arb_addmul(range.get(), sumAt(rateSeries(series), span).get(), offset.get(), Ball::precision);
    return range.signs();
}

/// The sign before the crossing, if the term surely has exactly one zero in the span.
std::optional<Signs> signBeforeCrossing(const BallSeries& series, double from, double to) {
    const Signs before = sumAt(series, ballAt(from)).signs();
    const bool crosses = isDefinite(before) && sumAt(series, ballAt(to)).signs() == mirrored(before) &&
                         sumAt(rateSeries(series), ballBetween(from, to)).signs() == mirrored(before);
    return crosses ? std::optional(before) : std::nullopt;
}

/// Nothing unless it is strictly within the span.
std::optional<Ball> crossingTime(const BallSeries& series, double from, double to) {
    constexpr int mostRounds = 100;
    const BallSeries rate = rateSeries(series);
    Ball times = ballBetween(from, to);
    for (int round = 0; round < mostRounds; ++round) {
        const double before = mag_get_d(arb_radref(times.get()));
        const Ball middle = middleOf(times);
        Ball next = sumAt(series, middle);
        arb_div(next.get(), next.get(), sumAt(rate, times).get(), Ball::precision);
        arb_sub(next.get(), middle.get(), next.get(), Ball::precision);
        if (!next.isFinite() || arb_intersection(times.get(), times.get(), next.get(), Ball::precision) == 0)
            return std::nullopt;
        if (mag_get_d(arb_radref(times.get())) >= 0.9 * before)
            break;
    }
    const bool isWithin = arb_gt(times.get(), ballAt(from).get()) != 0 && arb_lt(times.get(), ballAt(to).get()) != 0;
    return isWithin ? std::optional(times) : std::nullopt;
}

} // namespace

ScanResult scanStep(const std::map<size_t, SurfaceCourse>& courses, double length, const ScanQuestions& questions) {
    // Not a half, so that no span ends on a crossing at a round time.
    constexpr double shrinking = 0.4371;
    constexpr double leastShare = 1e-14;
    constexpr int mostSpans = 600;
    double from = 0;
    double width = length;
    for (int spans = 0; spans < mostSpans && width > leastShare * length; ++spans) {
        const double to = std::min(from + width, length);
        SurfaceSigns signs;
        for (const auto& [surface, course] : courses)
            signs.emplace(surface, signsOverSpan(course, from, to));
        if (questions.isCalm(signs)) {
            if (to == length)
                return {ScanResult::Kind::Calm};
            from = to;
            width *= 2;
            continue;
        }
        SurfaceSigns crossed;
        for (const auto& [surface, course] : courses)
            if (const auto before =
                    signs.at(surface) == Signs::Any ? signBeforeCrossing(course.series, from, to) : std::nullopt)
                crossed.emplace(surface, *before);
        for (const auto& crossing : crossed) {
            const size_t surface = crossing.first;
            SurfaceSigns earlier = signs;
            for (const auto& [other, before] : crossed)
                if (other == surface || questions.meetTogether(surface, other))
                    earlier[other] = before;
            if (!questions.isCalm(earlier))
                continue;
            if (const auto times = crossingTime(courses.at(surface).series, from, to))
                return {.kind = ScanResult::Kind::Crossing, .surface = surface, .times = *times};
        }
        width = shrinking * (to - from);
    }
    return {ScanResult::Kind::Unclear};
}

} // namespace switchplane
