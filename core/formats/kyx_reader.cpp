#include "base/collections.h"
#include "base/text.h"
#include "formats/kyx.h"
#include "formats/kyx_shape.h"
#include "language/lexer.h"
#include "language/printer.h"
#include "model/edits.h"
#include "model/hybrid_program.h"
#include "model/resolve.h"

namespace switchplane {

namespace {

Names assignedIn(const Program& program) {
    Names names;
    forEachStep(program, [&](const Program& step) {
        if (step.kind == Program::Kind::Assignment)
            names.insert(step.targets[0]);
    });
    return names;
}

/// Equal for two systems whose loops make the same choices in the same domains.
std::set<std::string> behaviourOf(const Model& model) {
    const System system = resolve(model);
    const LoopShape shape = loopShape(system);
    std::set<std::string> lines;
    const auto add = [&](const std::string& label, const Program& program, const Substitution& before) {
        for (const ProgramPath& path : pathsThrough(program, before)) {
            std::string line = label;
            for (const auto& [name, value] : path.assigned)
                line += name + ":=" + toString(value) + ";";
            // Leaving everything as it is adds no execution, wherever it is allowed.
            if (path.assigned != before)
                lines.insert(line + toString(path.condition));
        }
    };
    add("init", shape.init, {});
    for (size_t mode = 0; mode < system.modes.size(); ++mode) {
        add(std::to_string(mode) + toString(shape.domains[mode]), shape.controller, {{system.flag, modeNumber(mode)}});
        lines.insert(std::to_string(mode) + toString(shape.domains[mode]));
    }
    return lines;
}

class ModelBuilder {
public:
    ModelBuilder(const KyxProblem& problem, const std::string& title)
        : problem_(problem), shape_(shapeOf(problem)), title_(title) {}

    Model build() {
        const Names concluded = namesIn(problem_.conclusion);
        isStability_ = std::ranges::any_of(problem_.quantified, [&](const std::string& name) {
            return concluded.contains(name) && !contains(shape_.evolving, name) && name != shape_.flag;
        });
        sortVariables();
        readInit();
        addModes();
        addClaim();
        addParameters();
        model_.region = problem_.region.isTrue() ? "" : text(problem_.region);
        return shape_.flag.empty() ? model_ : withSimplestKind();
    }

private:
    [[nodiscard]] bool isTimer(const std::string& name) const {
        return std::ranges::all_of(shape_.branches, [&](const KyxShape::Branch& branch) {
            return branch.rates.contains(name) && branch.rates.at(name).isNumber(1);
        });
    }

    [[nodiscard]] Names namesReadInLoop() const {
        Names names;
        const auto note = [&](const Term& term) {
            names.merge(namesIn(term));
            return term;
        };
        mapTerms(shape_.controller, note);
        for (const KyxShape::Branch& branch : shape_.branches) {
            mapTerms(branch.domain, note);
            for (const auto& [name, rate] : branch.rates)
                note(rate);
        }
        return names;
    }

    void sortVariables() {
        const auto comparisons = comparisonsIn(problem_.conclusion);
        const Names inNorm = isStability_ ? namesIn(comparisons.back()) : Names();
        const Names reset = assignedIn(shape_.controller);
        const Names read = namesReadInLoop();
        for (const std::string& name : shape_.evolving) {
            const bool isExtra = isStability_ && !inNorm.contains(name);
            if (isExtra && !isTimer(name))
                refuseAt(say("the variable %1, which is neither in the norm nor a clock,", name),
                         shape_.branches[0].offset);
            const bool isTime = assignedIn(shape_.init).contains(name) && (name == "t" || !shape_.flag.empty());
            if (isExtra && !read.contains(name) && !reset.contains(name))
                dropped_.insert(name);
            else if (clock_.empty() && isTimer(name) &&
                     (isExtra || reset.contains(name) || (isTime && !inNorm.contains(name))))
                clock_ = name;
            else
                model_.variables.push_back(name);
        }
        forEachStep(shape_.controller, [&](const Program& step) {
            if (step.kind == Program::Kind::Assignment && step.targets[0] != clock_ && step.targets[0] != shape_.flag)
                refuseAt(say("the assignment to %1, which is neither the clock nor the flag,", step.targets[0]),
                         step.offset);
        });
    }

    /// What init does to the state belongs to the initial set.
    void readInit() {
        std::vector<Program> kept;
        for (const Program& step :
             shape_.init.kind == Program::Kind::Sequence ? shape_.init.parts : std::vector{shape_.init}) {
            Names others = assignedIn(step);
            others.erase(clock_);
            others.erase(shape_.flag);
            const bool isAssignment = step.kind == Program::Kind::Assignment;
            if (others.empty() && (!shape_.flag.empty() || (isAssignment && step.terms[0].isNumber(0))))
                kept.push_back(step);
            else if (step.kind == Program::Kind::Test)
                initial_ = initial_ & step.formula;
            else if (isAssignment && dropped_.contains(step.targets[0]))
                continue;
            else if (isAssignment && !others.empty() && !isStability_ &&
                     !namesIn(problem_.premise & initial_).contains(step.targets[0]) &&
                     namesIn(substitute(step.terms[0], problem_.constants)).empty())
                initial_ = initial_ & Formula::compare(Term::named(step.targets[0]), Signs::Zero, step.terms[0]);
            else
                refuseAt(say("this step before the loop"), step.offset);
        }
        shape_.init = Program::sequence(kept);
    }

    [[nodiscard]] std::function<Term(const Term&)> flagNaming() const {
        return [this](const Term& value) {
            const Term number = substitute(value, problem_.constants);
            for (size_t mode = 0; mode < shape_.branches.size(); ++mode)
                if (substitute(shape_.branches[mode].flagValue, problem_.constants) == number)
                    return Term::named(model_.modes[mode].name);
            if (!countsFromOne() && !(value == Term::named(shape_.flag)))
                refuseAt(say("the value %1 of the flag, which is no mode,", toString(value)), shape_.controller.offset);
            return value;
        };
    }

    [[nodiscard]] bool countsFromOne() const {
        for (size_t mode = 0; mode < shape_.branches.size(); ++mode)
            if (!(substitute(shape_.branches[mode].flagValue, problem_.constants) == modeNumber(mode)))
                return false;
        return true;
    }

    /// Once the modes are renumbered, only tests for equality keep their meaning.
    void requirePlainFlag(const Formula& formula) const {
        for (const Formula& comparison : comparisonsIn(formula)) {
            const bool isPlain =
                (comparison.left() == Term::named(shape_.flag) || comparison.right() == Term::named(shape_.flag)) &&
                (comparison.signs() == Signs::Zero || comparison.signs() == Signs::NonZero);
            if (!isPlain && namesIn(comparison).contains(shape_.flag) && !countsFromOne())
                refuseAt(say("arithmetic on a flag that does not count from 1"), shape_.controller.offset);
        }
    }

    Term noted(const Term& term) {
        used_.merge(namesIn(term));
        return shape_.flag.empty() && !clock_.empty() ? substitute(term, {{clock_, Term::named("t")}}) : term;
    }

    std::string text(const Formula& formula) {
        requirePlainFlag(formula);
        return toString(
            mapTerms(mapFlagValues(formula, shape_.flag, flagNaming()), [&](const Term& term) { return noted(term); }));
    }

    std::string text(const Program& program) {
        forEachStep(program, [&](const Program& step) { requirePlainFlag(step.formula); });
        return program.isSkip() ? ""
                                : toString(mapTerms(mapFlagValues(program, shape_.flag, flagNaming()),
                                                    [&](const Term& term) { return noted(term); }));
    }

    void addModes() {
        Names taken = namesReadInLoop();
        taken.merge(namesIn(problem_.premise & problem_.conclusion));
        taken.insert(shape_.evolving.begin(), shape_.evolving.end());
        for (const KyxShape::Branch& branch : shape_.branches) {
            std::string name =
                branch.flagValue.kind() == Term::Kind::Name ? branch.flagValue.name() : freshModeName(model_);
            while (branch.flagValue.kind() != Term::Kind::Name && !taken.insert(name).second)
                name += "_";
            model_.modes.push_back({name});
        }
        bool hasDomain = false;
        for (size_t mode = 0; mode < shape_.branches.size(); ++mode) {
            const KyxShape::Branch& branch = shape_.branches[mode];
            model_.modes[mode].ode =
                equationsText(model_.variables, mapped(model_.variables, [&](const std::string& name) {
                                  return branch.rates.contains(name) ? noted(branch.rates.at(name)) : Term(0);
                              }));
            model_.modes[mode].domain = branch.domain.isTrue() ? "" : text(branch.domain);
            hasDomain = hasDomain || !branch.domain.isTrue();
        }
        model_.switching.kind = hasDomain ? SwitchingKind::State : SwitchingKind::Arbitrary;
        if (shape_.flag.empty())
            return;
        std::string clock = clock_.empty() ? "t" : clock_;
        while (clock_.empty() && taken.contains(clock))
            clock += "_";
        const std::string controller = text(shape_.controller);
        model_.switching = {SwitchingKind::Controlled,
                            "",
                            text(shape_.init),
                            controller.empty() ? "?true;" : controller,
                            "",
                            clock == "t" ? "" : clock,
                            shape_.flag == "u" ? "" : shape_.flag};
    }

    [[nodiscard]] bool isConstant(const std::string& name) const {
        return !contains(shape_.evolving, name) && name != shape_.flag &&
               !(isStability_ && problem_.quantified.contains(name) && !used_.contains(name)) &&
               !indexNamed(model_.modes, name);
    }

    /// Our own archives name each claim after a slash.
    std::optional<std::string> claimName(const std::string& kind) {
        const size_t at = title_.rfind("/" + kind);
        if (at == std::string::npos)
            return std::nullopt;
        model_.name = title_.substr(0, at);
        return title_.substr(at + kind.size() + 1);
    }

    void addClaim() {
        model_.name = title_;
        Formula initial;
        for (const Formula& part : conjuncts(problem_.premise & initial_)) {
            if (std::ranges::all_of(namesIn(part), [&](const std::string& name) { return isConstant(name); }))
                assumptions_.push_back(substitute(part, problem_.constants));
            else
                initial = initial & part;
        }
        if (isStability_) {
            if (title_.ends_with("/stability"))
                claimName("stability");
        } else if (const auto name = claimName("invariant: ")) {
            model_.invariants.push_back({*name, text(problem_.conclusion)});
        } else {
            if (problem_.laterPremise)
                refuseAt(say("an assumption between two modalities"), problem_.program.offset);
            const auto ownName = claimName("safety: ");
            const std::string invariant = shape_.annotation.isTrue() ? "" : text(shape_.annotation);
            model_.safeties.push_back(
                {ownName.value_or("safety"), text(initial), text(problem_.conclusion), invariant});
            if (!ownName && !invariant.empty())
                model_.invariants.push_back({"annotation", invariant});
        }
    }

    void addParameters() {
        for (const Formula& assumption : assumptions_)
            used_.merge(namesIn(assumption));
        for (const auto& [name, value] : problem_.constants)
            if (used_.contains(name))
                used_.merge(namesIn(value));
        for (const std::string& name : used_)
            if (isConstant(name) && !problem_.constants.contains(name))
                model_.parameters.push_back({name});
        // Each assumption goes to the last parameter that it names.
        std::vector<Formula> assumed(model_.parameters.size());
        for (const Formula& assumption : assumptions_) {
            if (assumption.isFalse())
                throw InputError(say("the entry assumes something false, so it claims nothing"),
                                 {problem_.program.offset, 1});
            size_t last = 0;
            for (const std::string& name : namesIn(assumption))
                last = std::max(last, indexNamed(model_.parameters, name).value_or(0));
            if (!assumed.empty())
                assumed[last] = assumed[last] & assumption;
        }
        for (size_t i = 0; i < assumed.size(); ++i)
            model_.parameters[i].assume = toString(assumed[i]);
        for (const auto& [name, value] : problem_.constants)
            if (used_.contains(name) && isConstant(name))
                model_.parameters.push_back({name, toString(value)});
    }

    /// Slow or periodic, if that kind has the very same loop.
    [[nodiscard]] Model withSimplestKind() const {
        Model plain = model_;
        plain.switching.init = plain.switching.controller = "";
        for (Model::Mode& mode : plain.modes)
            mode.domain = "";
        Model slow = plain;
        slow.switching.kind = SwitchingKind::Slow;
        if (shape_.controller.formula.kind() == Formula::Kind::Comparison)
            slow.switching.dwell = toString(shape_.controller.formula.right());
        Model periodic = plain;
        periodic.switching.kind = SwitchingKind::Periodic;
        for (size_t mode = 0; mode < plain.modes.size(); ++mode)
            if (const Formula& domain = shape_.branches[mode].domain; domain.kind() == Formula::Kind::Comparison)
                periodic.modes[mode].duration = toString(domain.right());
        const std::set<std::string> behaviour = behaviourOf(model_);
        for (const Model& candidate : {slow, periodic}) {
            try {
                if (behaviourOf(candidate) == behaviour)
                    return candidate;
            } catch (const InputError&) {
                continue;
            }
        }
        return model_;
    }

    const KyxProblem& problem_;
    KyxShape shape_;
    const std::string& title_;
    Model model_;
    bool isStability_ = false;
    std::string clock_;
    Names dropped_;
    Names used_;
    Formula initial_;
    std::vector<Formula> assumptions_;
};

Model modelOf(const KyxEntry& entry, std::string_view text) {
    try {
        Model model = ModelBuilder(readProblem(entry), entry.name).build();
        resolve(model);
        return model;
    } catch (InputError& error) {
        // An error in the finished model has a span in its field, not in the archive.
        error.locate(text, error.field.empty() && error.span.offset > 0 ? error.span.offset : entry.span.offset);
        throw;
    }
}

std::vector<KyxEntry> entriesOf(std::string_view text) {
    try {
        return splitArchive(text);
    } catch (InputError& error) {
        error.locate(text, error.span.offset);
        throw;
    }
}

/// Adds the claims of another entry, if it is about the same system.
void adoptClaims(Model& model, const Model& other) {
    Model merged = model;
    for (const Model::Parameter& parameter : other.parameters)
        if (!contains(merged.parameters, parameter) && parameter.assume.empty())
            merged.parameters.push_back(parameter);
    const bool assumesTheSame = std::ranges::all_of(
        other.parameters, [&](const Model::Parameter& parameter) { return contains(merged.parameters, parameter); });
    if (!assumesTheSame || other.name != model.name || other.modes != model.modes ||
        other.switching != model.switching || other.region != model.region)
        return;
    append(merged.invariants, other.invariants);
    append(merged.safeties, other.safeties);
    resolve(merged);
    model = merged;
}

} // namespace

std::vector<std::string> kyxEntryNames(std::string_view text) {
    return mapped(entriesOf(text), &KyxEntry::name);
}

Model readKyx(std::string_view text, std::optional<size_t> entry) {
    const std::vector<KyxEntry> entries = entriesOf(text);
    if (entry && (*entry < 1 || *entry > entries.size()))
        throw InputError(say("there is no entry %1: the archive has %2", *entry, entries.size()));
    Model model = modelOf(entries[entry.value_or(1) - 1], text);
    for (size_t i = 1; !entry && i < entries.size(); ++i) {
        try {
            if (entries[i].name.starts_with(model.name + "/"))
                adoptClaims(model, modelOf(entries[i], text));
        } catch (const InputError&) {
            continue;
        }
    }
    return model;
}

} // namespace switchplane
