#pragma once

#include "model/system.h"
#include "simulate/flow.h"

#include <mutex>

namespace switchplane {

/// A system compiled for one direction of time. Shared by all its runs, on any thread.
class Dynamics {
public:
    /// One way through `init` or the controller.
    struct Decision {
        Condition condition;
        /// The clock and the flag afterwards.
        Tape assigned;
    };

    /// `system` has no parameters left. `direction` is +1 or -1.
    Dynamics(System system, int direction);

    [[nodiscard]] const System& system() const { return system_; }
    [[nodiscard]] const std::vector<Flow>& flows() const { return flows_; }
    [[nodiscard]] const Condition& region() const { return region_; }
    [[nodiscard]] const std::vector<Decision>& init() const { return init_; }
    [[nodiscard]] const std::vector<Decision>& controller() const { return controller_; }
    [[nodiscard]] int direction() const { return direction_; }
    /// A mode's rates for the whole state, in this direction of time.
    [[nodiscard]] std::vector<Term> rates(size_t mode) const;
    [[nodiscard]] Flow compile(const Motion& motion, const std::vector<Term>& rates, const Formula& domain) const;
    /// A flow that only some runs need, made once for each key.
    const Flow& derivedFlow(const std::string& key, const std::function<Flow()>& make) const;

private:
    System system_;
    int direction_;
    std::vector<Flow> flows_;
    Condition region_;
    std::vector<Decision> init_;
    std::vector<Decision> controller_;
    mutable std::mutex mutex_;
    mutable std::map<std::string, Flow> derived_;
};

} // namespace switchplane
