#pragma once

#include "portrait/areas.h"
#include "portrait/stairs.h"
#include "simulate/simulator.h"

namespace switchplane {

/// A system compiled for drawing and running, at its parameters' values. Safe to share among threads.
class Portrait {
public:
    /// Throws InputError if a parameter has no value.
    explicit Portrait(const System& system);

    [[nodiscard]] const Simulator& simulator() const { return simulator_; }
    /// Without parameters.
    [[nodiscard]] const System& system() const { return simulator_.system(); }
    [[nodiscard]] size_t modeCount() const { return domains_.size(); }
    [[nodiscard]] const Tape& field(size_t mode) const { return simulator_.dynamics().flows()[mode].field; }
    /// For each mode, within the region, and with the flag holding that mode.
    [[nodiscard]] const std::vector<Condition>& domains() const { return domains_; }
    [[nodiscard]] const Condition& region() const { return simulator_.dynamics().region(); }
    /// The smooth pieces of all named surfaces, of the edges of all domains, and of the kinks and jumps of all fields,
    /// each once. One stands for all steps of a `floor`.
    [[nodiscard]] const std::vector<Tape>& surfaces() const { return surfaces_; }
    [[nodiscard]] bool isNamed(size_t surface) const { return surface < namedCount_; }
    /// Whether the mode's field or domain has a kink or a jump at the surface.
    [[nodiscard]] bool cuts(size_t surface, size_t mode) const { return cutModes_[surface].contains(mode); }
    /// In pixels. None if the steps of a `floor` are too close to be shown.
    [[nodiscard]] std::vector<Polyline> curvesOf(size_t surface, const Plane& plane) const;

    /// A term or formula over the model's names, with parameters and surfaces written out.
    [[nodiscard]] Term valued(const Term& term) const { return substitute(term, values_); }
    [[nodiscard]] Formula valued(const Formula& formula) const { return substitute(formula, values_); }

private:
    Simulator simulator_;
    Substitution values_;
    std::vector<Condition> domains_;
    std::vector<Tape> surfaces_;
    std::vector<std::set<size_t>> cutModes_;
    std::vector<Stairs> stairs_;
    size_t namedCount_ = 0;
};

} // namespace switchplane
