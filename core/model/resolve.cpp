#include "model/resolve.h"

#include "algebra/calculus.h"
#include "algebra/piecewise.h"
#include "base/collections.h"
#include "base/limits.h"
#include "base/text.h"
#include "model/field_reader.h"
#include "model/hybrid_program.h"
#include "model/input_checks.h"
#include "model/model_names.h"
#include "model/model_scope.h"
#include "model/parameter_values.h"
#include "model/resolve_switching.h"
#include "model/signal.h"

#include <cmath>

namespace switchplane {

namespace {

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
    explicit Resolver(const Model& model) : model_(model), kind_(model.switching.kind), reader_(model) {
        validateNames(model);
        const ClockNames clocks = clockNamesOf(model);
        system_.variables = mapped(model.variables, plainName);
        system_.time = clocks.time;
        system_.clock = clocks.clock;
        system_.flag = clocks.flag;
        for (const Model::Definition& definition : model.definitions)
            reader_.checkDefinition(definition);
        readParameters();
        nameModes();
        for (const Model::Surface& surface : model.surfaces)
            system_.surfaces.push_back(
                {plainName(surface.name), reader_.term("surfaces." + surface.name, surface.term)});
        readInputs();
    }

    FieldReader& reader() { return reader_; }

    System system() {
        system_.region = reader_.domain("region", model_.region, system_.splitting());
        refuseKeysOfOtherKinds(model_);
        readModes();
        lowerSwitching(model_, reader_, system_);
        readClaims();
        if (!hasClockAndFlag(kind_) && !reader_.wasUsed(system_.clock))
            system_.clock.clear();
        if (!reader_.wasUsed(system_.time))
            system_.time.clear();
        for (size_t i = 0; i < model_.inputs.size(); ++i)
            atField("inputs." + model_.inputs[i].name + ".value",
                    [&] { refuseBreachingValue(system_, i, reader_.values()); });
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
            parameter.name = plainName(given.name);
            requireEarlierParameters(path + ".value", given.value, namesIn(parameter.value.value_or(0)));
            if (!given.assume.empty()) {
                parameter.assumption = reader_.formula(path + ".assume", given.assume);
                Names others = namesIn(*parameter.assumption);
                others.erase(parameter.name);
                requireEarlierParameters(path + ".assume", given.assume, others);
            }
            system_.parameters.push_back(parameter);
        }
        chooseMissingValues(system_.parameters);
        for (const System::Parameter& parameter : system_.parameters) {
            if (!parameter.value)
                return;
            atField("parameters." + parameter.name + ".value", [&] { takeValue(parameter); });
        }
    }

    void requireEarlierParameters(const std::string& path, const std::string& text, const Names& names) const {
        for (const std::string& name : names)
            if (!indexNamed(system_.parameters, name))
                failAt(path, say("only the parameters above this one can be used here, not %1", name),
                       placeOfName(text, name));
    }

    void takeValue(const System::Parameter& parameter) {
        reader_.setValue(parameter.name, *parameter.value);
        const Term& value = reader_.values().at(parameter.name);
        if (value.size() > limits::expandedSize || value.depth() > limits::expandedDepth)
            throw SizeError();
        if (std::isnan(approximate(value)))
            throw InputError(say("%1 has no real value", parameter.name));
        if (parameter.assumption &&
            !holdsApproximately(withoutNegation(substitute(*parameter.assumption, reader_.values()))))
            throw InputError(
                say("the value %1 = %2 does not satisfy its assumption", parameter.name, approximate(value)));
    }

    void nameModes() {
        const std::vector<std::string> declared = declaredNames(model_);
        for (size_t i = 0; i < model_.modes.size() && hasClockAndFlag(kind_); ++i) {
            const auto name = asName(model_.modes[i].name);
            if (name && !contains(declared, *name) && name != system_.clock && name != system_.flag &&
                name != system_.time)
                reader_.abbreviate(*name, modeNumber(i));
        }
    }

    void readInputs() {
        reader_.allowInputs(true);
        for (const Model::Input& given : model_.inputs) {
            const std::string path = "inputs." + given.name;
            if (trimmed(given.assume).empty() && trimmed(given.value).empty())
                failAt(path + ".assume",
                       say("the input %1 needs an assumption, such as abs(%1) <= 1, or a value", given.name));
            System::Input input{plainName(given.name), reader_.formula(path + ".assume", given.assume)};
            if (!trimmed(given.value).empty())
                input.value = reader_.term(path + ".value", given.value);
            system_.inputs.push_back(input);
        }
        reader_.allowInputs(false);
        for (size_t i = 0; i < model_.inputs.size(); ++i) {
            const Model::Input& given = model_.inputs[i];
            for (const std::string& name : namesIn(system_.inputs[i].value.value_or(0)))
                if (indexNamed(system_.inputs, name) || isClockOrFlag(name))
                    failAt("inputs." + given.name + ".value",
                           say("an input's value may use time, variables and parameters, but not %1", name),
                           placeOfName(given.value, name));
        }
    }

    [[nodiscard]] bool isClockOrFlag(const std::string& name) const {
        return hasClockAndFlag(kind_) && (name == system_.clock || name == system_.flag);
    }

    std::optional<Term> lyapunovFunction(const std::string& path, const std::string& text) {
        return trimmed(text).empty() ? std::nullopt : std::optional(reader_.term(path, text));
    }

    void readModes() {
        for (size_t i = 0; i < model_.modes.size(); ++i) {
            const Model::Mode& given = model_.modes[i];
            const auto path = [&](const char* key) { return fieldPath("mode", i, key); };
            requireField(path("ode"), given.ode);
            const System::Mode mode{given.name, reader_.enterMode(path("ode"), given.ode),
                                    reader_.domain(path("domain"), given.domain, system_.splitting()),
                                    lyapunovFunction(path("lyapunov"), given.lyapunov), i};
            reader_.leaveMode();
            for (const Term& rate : hasClockAndFlag(kind_) ? mode.field : std::vector<Term>())
                for (const std::string& name : namesIn(rate))
                    if (isClockOrFlag(name))
                        failAt(
                            path("ode"),
                            say("an ODE cannot use the clock or the flag (%1); the time since the start is called time",
                                name),
                            placeOfName(given.ode, name));
            system_.modes.push_back(mode);
        }
    }

    Formula neededFormula(const std::string& path, const std::string& text) {
        requireField(path, text);
        return reader_.formula(path, text);
    }

    void readClaims() {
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
    Resolver resolver(model);
    resolver.reader().allowInputs(true);
    return resolver.reader().term("term", text);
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
    validateInputSignals(run.inputs, system, path + ".inputs");
    if (!system.canRunBackward() && run.settings.until.value_or(0) < 0)
        failAt(path + ".until", system.hasController() ? say("a controller cannot be run backward in time")
                                                       : say("a mode graph cannot be run backward in time"));
    validateSettings(run.settings, path);
}

} // namespace switchplane
