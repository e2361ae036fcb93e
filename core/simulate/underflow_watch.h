#pragma once

#include "simulate/step.h"

namespace switchplane {

/// Keeps track of variables that have decayed below the range of doubles, for as long as 0 may stand in for them.
class UnderflowWatch {
public:
    /// False if what is lost of such a variable comes to matter in this step.
    bool allows(const SteppedField& field, const Step& step, double length) {
        for (size_t i = 0; i < step.paths.size(); ++i)
            if (std::abs(step.paths[i].end) < lostBelow && std::abs(step.paths[i].start) >= lostBelow)
                note(i, step.paths[i]);
        return lost_.empty() || staysNegligible(field, step, length);
    }
    /// A variable that a reset has given a new value has lost nothing.
    void afterReset(const Vector& state);
    [[nodiscard]] bool hasLost() const { return !lost_.empty(); }

private:
    /// From here down the steps no longer keep a variable's digits.
    static constexpr double lostBelow = 1e-283;
    struct Lost {
        size_t variable;
        /// The logarithm of the factor by which it has truly grown since.
        double growth = 0;
    };

    void note(size_t variable, const Step::Path& path);
    bool staysNegligible(const SteppedField& field, const Step& step, double length);
    bool regrows(const SteppedField& field, const Step& step, double length);
    [[nodiscard]] Vector withLostAt(const Step& step, double size) const;
    [[nodiscard]] bool decidesRate(const SteppedField& field, const Step& step, double length) const;

    std::vector<Lost> lost_;
    Vector middle_, direction_, slope_, ownRates_;
};

} // namespace switchplane
