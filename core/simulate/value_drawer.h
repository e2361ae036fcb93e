#pragma once

#include "base/dice.h"
#include "simulate/flow.h"

namespace switchplane {

/// Draws values for some parts of a state, so that a formula holds: those of inputs, or of `a := *`.
class ValueDrawer {
public:
    ValueDrawer() = default;
    ValueDrawer(const Formula& wanted, const std::vector<std::string>& names, std::vector<size_t> slots);

    [[nodiscard]] const Condition& wanted() const { return wanted_; }
    /// Which values are tried first.
    enum class Taste { Any, Middle, Ends };
    /// With a field, the formula must also go on holding along it. False if no values were found.
    bool draw(Place& place, Dice& dice, Taste taste, const Tape* field = nullptr) const;

private:
    Vector candidatesFor(size_t slot, const Vector& state, Dice& dice, Taste taste) const;

    Condition wanted_;
    std::vector<Condition> parts_;
    std::vector<size_t> slots_;
    /// Those that name the value of each slot.
    std::map<size_t, std::vector<Tape>> guardsOf_;
};

} // namespace switchplane
