#include "model/resolve.h"

#include "algebra/calculus.h"
#include "algebra/piecewise.h"
#include "base/collections.h"
#include "base/limits.h"
#include "base/text.h"
#include "model/field_reader.h"
#include "model/hybrid_program.h"
#include "model/parameter_values.h"
#include "model/signal.h"

#include <cmath>

namespace switchplane {

namespace {

template <class Item>
void requireDistinctNames(const std::vector<Item>& items, const std::string& list) {
    Names seen;
    for (size_t i = 0; i < items.size(); ++i) {
        if (trimmed(items[i].name).empty())
            failAt(fieldPath(list, i, "name"), say("a name is needed here"));
        if (!seen.insert(items[i].name).second)
            failAt(fieldPath(list, i, "name"), say("the name '%1' is already taken", items[i].name));
    }
}

void validateSettings(const RunSettings& settings, const std::string& path) {
    if (settings.rtol && !(*settings.rtol > 0 && *settings.rtol < 1))
        failAt(path + ".rtol", say("the relative tolerance must lie between 0 and 1"));
    if (settings.atol && !(*settings.atol >= 0))
        failAt(path + ".atol", say("the absolute tolerance cannot be negative"));
}

/// Up to this many, all pieces of a mode are built at once, which lets the plane show each as a mode.
constexpr size_t fewPieces = 64;

class Resolver {
public:
    explicit Resolver(const Model& model) : model_(model), kind_(model.switching.kind) {
        readParameters();
        readVariables();
        readSurfaces();
        readClockAndFlag();
    }

    FieldReader& reader() { return reader_; }

    System system() {
        system_.region = reader_.domain("region", model_.region, system_.splitting());
        readSwitching();
        readModes();
        readClaims();
        if (!hasClockAndFlag(kind_) && !reader_.wasUsed(system_.clock))
            system_.clock.clear();
        system_ = withPieces(std::move(system_), fewPieces);
        validateSettings(model_.simulation, "simulation");
        for (size_t i = 0; i < model_.runs.size(); ++i)
            validateRun(model_.runs[i], system_, fieldPath("run", i, ""));
        return system_;
    }

private:
    void readParameters() {
        for (const Model::Parameter& given : model_.parameters) {
            const std::string path = "parameters." + given.name;
            System::Parameter parameter;
            if (!given.value.empty())
                parameter.value = reader_.term(path + ".value", given.value);
            else if (given.assume.empty())
                failAt(path + ".value", say("the parameter %1 needs a value or an assumption", given.name));
            for (const auto& [key, text] : {std::pair(".min", given.minimum), std::pair(".max", given.maximum)})
                if (!text.empty())
                    atField(path + key, [bound = text] { return parseNumber(bound); });
            parameter.name = reader_.declare(path, given.name);
            if (!given.assume.empty())
                parameter.assumption = reader_.formula(path + ".assume", given.assume);
            system_.parameters.push_back(parameter);
        }
        chooseMissingValues(system_.parameters);
        for (const System::Parameter& parameter : system_.parameters) {
            if (!parameter.value)
                return;
            atField("parameters." + parameter.name + ".value", [&] { takeValue(parameter); });
        }
    }

    void takeValue(const System::Parameter& parameter) {
        reader_.setValue(parameter.name, *parameter.value);
        const Term& value = reader_.values().at(parameter.name);
        if (value.size() > limits::expandedSize || value.depth() > limits::expandedDepth)
            throw InputError(say("this is too large once it is written out"));
        if (std::isnan(approximate(value)))
            throw InputError(say("%1 has no real value", parameter.name));
        if (parameter.assumption &&
            !holdsApproximately(withoutNegation(substitute(*parameter.assumption, reader_.values()))))
            throw InputError(
                say("the value %1 = %2 does not satisfy its assumption", parameter.name, approximate(value)));
    }

    void readVariables() {
        if (model_.variables.empty() || model_.variables.size() > limits::variables)
            failAt("variables", say("a model has 1 to %1 variables", limits::variables));
        for (size_t i = 0; i < model_.variables.size(); ++i)
            system_.variables.push_back(reader_.declare(fieldPath("variables", i, ""), model_.variables[i]));
        const bool timeIsFree = !reader_.isDeclared("t") && !indexNamed(model_.surfaces, "t");
        if (!hasClockAndFlag(kind_) && timeIsFree)
            system_.clock = reader_.declare("variables", "t");
        if (!hasClockAndFlag(kind_))
            return;
        const auto declare = [&](const std::string& key, const std::string& name) {
            if (reader_.isDeclared(name))
                failAt("switching." + key,
                       say("'%1' is taken, and this kind of switching needs it; choose another name with %2 = \"…\"",
                           name, key));
            return reader_.declare("switching." + key, name);
        };
        system_.clock = declare("clock", clockName(model_));
        system_.flag = declare("flag", flagName(model_));
    }

    void readSurfaces() {
        for (const Model::Surface& surface : model_.surfaces) {
            const Term term = reader_.term("surfaces." + surface.name, surface.term);
            system_.surfaces.push_back({reader_.declare("surfaces." + surface.name, surface.name), term});
            reader_.abbreviate(system_.surfaces.back().name, term);
        }
    }

    void readClockAndFlag() {
        if (model_.modes.empty() || model_.modes.size() > limits::modes)
            failAt(model_.modes.empty() ? "mode" : fieldPath("mode", limits::modes, ""),
                   say("a model has 1 to %1 modes", limits::modes));
        requireDistinctNames(model_.modes, "mode");
        for (size_t i = 0; i < model_.modes.size() && hasClockAndFlag(kind_); ++i) {
            const auto name = asName(model_.modes[i].name);
            // Only a controller must be able to name every mode.
            if (name && (kind_ == SwitchingKind::Controlled || !reader_.isDeclared(*name)))
                reader_.abbreviate(reader_.declare(fieldPath("mode", i, "name"), *name), modeNumber(i));
        }
    }

    void refuseUnless(bool applies, const std::string& path, const std::string& text) const {
        if (!applies && !text.empty())
            failAt(path, say("'%1' does not apply to switching of kind \"%2\"", path.substr(path.rfind('.') + 1),
                             switchingKindNames[static_cast<size_t>(kind_)]));
    }

    void require(const std::string& path, const std::string& text) const {
        if (trimmed(text).empty())
            failAt(path, say("'%1' is needed here", path.substr(path.rfind('.') + 1)));
    }

    Term positiveTime(const std::string& path, const std::string& text) {
        require(path, text);
        Term time = reader_.term(path, text);
        for (const std::string& name : system_.stateNames())
            if (namesIn(time).contains(name))
                failAt(path, say("this time must be constant, but it depends on %1", name));
        const Term value = substitute(time, reader_.values());
        if (namesIn(value).empty() && !(approximate(value) > 0 && std::isfinite(approximate(value))))
            failAt(path, say("this time must be positive"));
        return time;
    }

    Program controlProgram(const std::string& path, const std::string& text) {
        Program program = reader_.program(path, text);
        forEachStep(program, [&](const Program& step) {
            if (step.kind == Program::Kind::Loop || step.kind == Program::Kind::Ode)
                failAt(path, say("loops and ODEs cannot be used here"), {step.offset, 1});
            if (step.kind == Program::Kind::Assignment && step.targets[0] != system_.clock &&
                step.targets[0] != system_.flag)
                failAt(path,
                       say("only the clock %1 and the flag %2 can be assigned, not %3: the state never jumps",
                           system_.clock, system_.flag, step.targets[0]),
                       {step.offset, step.targets[0].size()});
        });
        atField(path, [&] { return pathsThrough(program); });
        return program;
    }

    void readSwitching() {
        const Model::Switching& given = model_.switching;
        refuseUnless(kind_ == SwitchingKind::Slow, "switching.dwell", given.dwell);
        refuseUnless(kind_ == SwitchingKind::Controlled, "switching.init", given.init);
        refuseUnless(kind_ == SwitchingKind::Controlled, "switching.controller", given.controller);
        refuseUnless(kind_ == SwitchingKind::Controlled, "switching.sample", given.sample);
        refuseUnless(hasClockAndFlag(kind_), "switching.clock", given.clock);
        refuseUnless(hasClockAndFlag(kind_), "switching.flag", given.flag);
        switch (kind_) {
        case SwitchingKind::Arbitrary: system_.switching = ArbitrarySwitching{}; break;
        case SwitchingKind::State: system_.switching = StateSwitching{}; break;
        case SwitchingKind::Slow:
            system_.switching = SlowSwitching{positiveTime("switching.dwell", given.dwell)};
            break;
        case SwitchingKind::Periodic: system_.switching = PeriodicSwitching{}; break;
        case SwitchingKind::Controlled:
            require("switching.controller", given.controller);
            system_.switching = ControlledSwitching{
                controlProgram("switching.init", given.init), controlProgram("switching.controller", given.controller),
                given.sample.empty() ? std::nullopt : std::optional(positiveTime("switching.sample", given.sample))};
        }
    }

    std::optional<Term> lyapunovFunction(const std::string& path, const std::string& text) {
        return trimmed(text).empty() ? std::nullopt : std::optional(reader_.term(path, text));
    }

    void readModes() {
        for (size_t i = 0; i < model_.modes.size(); ++i) {
            const Model::Mode& given = model_.modes[i];
            const auto path = [&](const char* key) { return fieldPath("mode", i, key); };
            refuseUnless(hasDomains(kind_) || trimmed(given.domain) == "true", path("domain"), given.domain);
            refuseUnless(kind_ == SwitchingKind::Periodic, path("duration"), given.duration);
            if (auto* periodic = std::get_if<PeriodicSwitching>(&system_.switching))
                periodic->durations.push_back(positiveTime(path("duration"), given.duration));
            require(path("ode"), given.ode);
            const System::Mode mode{given.name, reader_.field(path("ode"), given.ode, system_.variables),
                                    reader_.domain(path("domain"), given.domain, system_.splitting()),
                                    lyapunovFunction(path("lyapunov"), given.lyapunov), i};
            atField(path("ode"), [&] { addMode(mode); });
        }
    }

    void addMode(const System::Mode& mode) {
        for (const Term& rate : mode.field) {
            forEachSubterm(rate, [&](const Term& part) {
                if (hasClockAndFlag(kind_) && (part.name() == system_.clock || part.name() == system_.flag))
                    throw InputError(
                        say("an ODE cannot use the clock or the flag (%1); add a variable with rate 1 for time",
                            part.name()));
            });
        }
        system_.modes.push_back(mode);
    }

    Formula neededFormula(const std::string& path, const std::string& text) {
        require(path, text);
        return reader_.formula(path, text);
    }

    void readClaims() {
        requireDistinctNames(model_.invariants, "invariant");
        requireDistinctNames(model_.safeties, "safety");
        for (size_t i = 0; i < model_.invariants.size(); ++i)
            system_.invariants.push_back({model_.invariants[i].name, neededFormula(fieldPath("invariant", i, "formula"),
                                                                                   model_.invariants[i].formula)});
        for (size_t i = 0; i < model_.safeties.size(); ++i) {
            const Model::Safety& given = model_.safeties[i];
            System::Safety safety{given.name, neededFormula(fieldPath("safety", i, "initial"), given.initial),
                                  neededFormula(fieldPath("safety", i, "safe"), given.safe)};
            if (!trimmed(given.invariant).empty())
                safety.invariant = reader_.formula(fieldPath("safety", i, "invariant"), given.invariant);
            system_.safeties.push_back(safety);
        }
        system_.lyapunov = lyapunovFunction("stability.lyapunov", model_.lyapunov);
    }

    const Model& model_;
    SwitchingKind kind_;
    FieldReader reader_;
    System system_;
};

} // namespace

System resolve(const Model& model) {
    return Resolver(model).system();
}

Term resolveTerm(const Model& model, const std::string& text) {
    return Resolver(model).reader().term("term", text);
}

Formula resolveFormula(const Model& model, const std::string& text) {
    return Resolver(model).reader().formula("formula", text);
}

void validateRun(const RunRequest& run, const System& system, const std::string& path) {
    if (run.from.size() != system.variables.size())
        failAt(path + ".from", say("a start needs %1 values, for %2, but has %3", system.variables.size(),
                                   joined(system.variables, ", "), run.from.size()));
    if (!run.mode.empty())
        atField(path + ".mode", [&] { return modeOrPieceNamed(system, run.mode); });
    if (!run.signal.empty())
        atField(path + ".signal", [&] { return parseSignal(run.signal, system); });
    if (system.is<ControlledSwitching>() && run.settings.until.value_or(0) < 0)
        failAt(path + ".until", say("a controller cannot be run backward in time"));
    validateSettings(run.settings, path);
}

} // namespace switchplane
