#pragma once

#include "enclose/state_set.h"

namespace switchplane {

/// A field without kinks, compiled for Taylor steps.
struct SmoothField {
    SmoothField(const std::vector<Term>& terms, const std::vector<std::string>& names);

    std::vector<Term> rates;
    TaylorTape tape;
    /// Also has the rates of the derivatives of the state by its start.
    TaylorTape variations;
};

/// All solutions from a set of states, shown to exist for some time, as polynomials with a bounded remainder.
class TaylorStep {
public:
    /// Nothing if the field is not smooth there.
    static std::optional<TaylorStep> from(const StateSet& states, const SmoothField& field, double longest);

    [[nodiscard]] double length() const { return length_; }
    /// A term along the step. The last coefficient bounds the remainder, for the term and for its rate.
    [[nodiscard]] BallSeries seriesOf(const TaylorTape& term) const;
    /// `states` must be those that the step is from, and `time` within it.
    void advance(StateSet& states, const Ball& time) const;
    /// The same, but each state goes to where it meets a surface. It must do so within `times`.
    void advanceOnto(StateSet& states, const Ball& times, const TaylorTape& surface, const TaylorTape& gradient) const;

private:
    explicit TaylorStep(const SmoothField& field) : field_(&field) {}
    bool boundRemainder();
    [[nodiscard]] BallBox statesAt(const std::vector<BallSeries>& curve, const Ball& time) const;

    const SmoothField* field_;
    double length_ = 0;
    /// Series from the centre, from the whole set, and from anywhere that the step can get to.
    std::vector<BallSeries> fromCentre_;
    std::vector<BallSeries> fromSet_;
    std::vector<BallSeries> fromAnywhere_;
    std::vector<BallSeries> slopes_;
};

} // namespace switchplane
