#pragma once

#include "formats/model_file.h"
#include "model/resolve.h"
#include "stability/stability.h"

namespace switchplane {

/// A model, and the verdicts on claims about it.
struct Claimed {
    Model model;
    double seconds = 30;

    static Claimed graph(std::vector<std::string> variables, std::vector<Model::Mode> modes,
                         std::vector<Model::Transition> transitions, const std::string& start = "") {
        return {{.variables = std::move(variables),
                 .switching = {.kind = SwitchingKind::Graph, .start = start},
                 .modes = std::move(modes),
                 .transitions = std::move(transitions)}};
    }

    /// One mode, named Hold, which the controller restarts at least once in each `period`.
    static Claimed sampled(std::vector<std::string> variables, const std::string& ode, const std::string& assignments,
                           const std::string& period) {
        return {{.variables = std::move(variables),
                 .switching = {.kind = SwitchingKind::Controlled,
                               .init = "t := 0; u := Hold;",
                               .controller = "t := 0; " + assignments},
                 .modes = {{.name = "Hold", .ode = ode, .domain = "t <= " + period}}}};
    }

    [[nodiscard]] System system() const { return withFixedValues(resolve(model)); }

    [[nodiscard]] CheckResult goesOn(size_t mode) const {
        return runCheck(system(), {CheckId::Kind::NoStuckStates, mode}, {Deadline(seconds)});
    }

    [[nodiscard]] CheckResult invariant(const std::string& formula) const {
        Claimed with = *this;
        with.model.invariants = {{"claim", formula}};
        return runCheck(with.system(), {CheckId::Kind::Invariant, 0}, {Deadline(seconds)});
    }

    [[nodiscard]] System withSafety(const std::string& initial, const std::string& safe,
                                    const std::string& invariant = "") const {
        Claimed with = *this;
        with.model.safeties = {{"claim", initial, safe, invariant}};
        return with.system();
    }

    [[nodiscard]] CheckResult safety(const std::string& initial, const std::string& safe,
                                     const std::string& invariant = "") const {
        return runCheck(withSafety(initial, safe, invariant), {CheckId::Kind::Safety, 0}, {Deadline(seconds)});
    }

    [[nodiscard]] StabilityResult stability() const {
        return analyseStability(
            system(), {Deadline(seconds)}, [](const Message&) {}, [](const StabilityResult&) {});
    }

    [[nodiscard]] DwellResult dwell() const {
        return boundDwellTime(
            system(), Deadline(seconds), [](const Message&) {}, [](const DwellResult&) {});
    }

    /// For a question that has no answer, and so takes all its time.
    [[nodiscard]] Claimed briefly() const { return {model, 2}; }
};

} // namespace switchplane
