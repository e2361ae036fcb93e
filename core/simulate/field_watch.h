#pragma once

#include "numeric/matrix.h"
#include "numeric/sweep.h"
#include "simulate/step_control.h"
#include "simulate/stepped_field.h"

namespace switchplane {

/// Finds what a field does between the few points at which a step has sampled it.
class FieldWatch {
public:
    explicit FieldWatch(const StepControl& control) : control_(control) {}

    void begin(const SteppedField& field);
    /// A quick test: the step lies in a known box in which the field hides nothing and all its roots have a value.
    bool isClear(const Step& step, double length);
    /// Nothing if the step follows the field up to `theta`. Otherwise the share of its length to try next.
    std::optional<double> examine(const Step& step, double length, double theta, bool isImplicit);
    /// The last step lay in a box in which the field hides nothing.
    [[nodiscard]] bool wasCalm() const { return !calmBox_.empty(); }

private:
    [[nodiscard]] bool isInCalmBox() const;
    bool findCalmBox();
    [[nodiscard]] bool hidesLittle(const std::vector<Sweep>& rates, double share) const;
    bool follows(Interval piece, int depth);
    bool agreesOn(Interval piece);
    bool isSmallDefect(double theta, double share);

    const StepControl& control_;
    const SteppedField* field_ = nullptr;
    const Step* step_ = nullptr;
    double length_ = 0;
    bool isImplicit_ = false;
    /// States around recent steps, and what the rates do there. Empty if there is none.
    std::vector<Interval> calmBox_;
    std::vector<Sweep> calmRates_;
    bool rootsHaveValues_ = false;
    /// How far each variable has lately moved in a step.
    Vector pace_;
    /// How many steps ahead the next calm box is tried.
    double foresight_ = 1;
    size_t pieces_ = 0;
    Interval failed_;
    std::vector<Sweep> states_, rates_;
    Vector point_, defect_;
    /// 1 - length × Jacobian, once an implicit step has needed it.
    Matrix damping_;
};

} // namespace switchplane
