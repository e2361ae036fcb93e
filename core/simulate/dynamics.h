#pragma once

#include "model/system.h"
#include "simulate/assignment.h"
#include "simulate/value_drawer.h"

#include <mutex>

namespace switchplane {

/// A system compiled for one direction of time. Shared by all its runs, on any thread.
class Dynamics {
public:
    /// A formula that is asked about at single places.
    struct Test {
        Condition condition;
        /// The formula, if it holds `floor`.
        std::optional<Formula> stepped;
        /// Tells it from the other tests of the transitions.
        size_t number = 0;
    };
    /// One way through `init` or the controller.
    struct Decision {
        /// What does not depend on the values of `a := *`.
        Test test;
        /// How many of those there are. They follow the state in what the other members read.
        size_t chosen = 0;
        ValueDrawer drawer;
        Assignment effect;
    };
    /// A transition of a mode graph.
    struct Arrow {
        size_t index = 0;
        size_t to = 0;
        double shortestStay = 0;
        /// The guard, and the target's domain after the reset.
        Test enabled;
        std::optional<Test> when;
        Assignment effect;
    };

    /// `system` has no parameters left. `direction` is +1 or -1. The inputs in `replayed` ignore their `value`.
    Dynamics(System system, int direction, const Names& replayed = {});

    [[nodiscard]] const System& system() const { return system_; }
    [[nodiscard]] const std::vector<std::string>& names() const { return names_; }
    [[nodiscard]] const std::vector<std::string>& movingNames() const { return movingNames_; }
    /// One for each mode. That of a lazy mode has the right values, but jumps.
    [[nodiscard]] const std::vector<Flow>& flows() const { return flows_; }
    [[nodiscard]] const Condition& region() const { return region_; }
    [[nodiscard]] const std::vector<Decision>& init() const { return init_; }
    [[nodiscard]] const std::vector<Decision>& controller() const { return controller_; }
    /// Of a mode graph, in the order of the file.
    [[nodiscard]] const std::vector<Arrow>& arrowsFrom(size_t mode) const { return arrows_[mode]; }
    /// Infinite if there is none.
    [[nodiscard]] double longestStay(size_t mode) const { return longestStays_[mode]; }
    [[nodiscard]] int direction() const { return direction_; }
    /// Whether a run builds the mode's pieces as it meets them.
    [[nodiscard]] bool isLazy(size_t mode) const { return isLazy_[mode]; }
    /// Also if only the formulas of transitions have endlessly many pieces.
    [[nodiscard]] bool hasLazyModes() const { return hasLazyModes_; }
    /// Whether some mode of the model has pieces, built beforehand or not.
    [[nodiscard]] bool hasPieces() const { return hasPieces_; }
    /// Whether the function has a piece on each side of its surface.
    [[nodiscard]] bool splits(Function function) const;
    /// Of the inputs that follow their `value`.
    [[nodiscard]] const Substitution& inputValues() const { return inputValues_; }
    /// As FlowTerms::rates, with the inputs by name.
    [[nodiscard]] const std::vector<Term>& ratesOf(size_t mode) const { return rates_[mode]; }
    /// `domain` is `terms.within`, compiled.
    [[nodiscard]] Flow compile(FlowTerms terms, Condition domain) const;
    /// A flow that only some runs need, made once for each key.
    const Flow& derivedFlow(const std::string& key, const std::function<Flow()>& make) const;

private:
    [[nodiscard]] Test testOf(const Formula& formula, size_t number = 0) const;
    [[nodiscard]] Decision decisionOf(const ProgramPath& path, bool entersMode) const;
    void addArrow(size_t index);

    System system_;
    int direction_;
    std::vector<std::string> names_;
    std::vector<std::string> movingNames_;
    Substitution inputValues_;
    std::vector<std::vector<Term>> rates_;
    std::vector<bool> isLazy_;
    bool hasLazyModes_ = false;
    bool hasPieces_ = false;
    std::vector<Flow> flows_;
    Condition region_;
    std::vector<Decision> init_;
    std::vector<Decision> controller_;
    std::vector<std::vector<Arrow>> arrows_;
    Vector longestStays_;
    mutable std::mutex mutex_;
    mutable std::map<std::string, Flow> derived_;
};

} // namespace switchplane
