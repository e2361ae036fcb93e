// Reads an entry in steps: its tokens (kyx_archive), its problem (kyx_problem), what that claims (kyx_claim), the shape
// of its program (kyx_shape) and its start (kyx_start). Each step keeps the meaning or refuses. This file spells the
// result as a model.
#include "base/collections.h"
#include "formats/kyx.h"
#include "formats/kyx_kind.h"
#include "formats/kyx_start.h"
#include "language/printer.h"
#include "model/hybrid_program.h"
#include "model/resolve.h"

namespace switchplane {

namespace {

class ModelBuilder {
public:
    explicit ModelBuilder(const KyxEntry& entry)
        : problem_(readProblem(entry)), claim_(claimOf(problem_, entry.name)),
          shape_(shapeOf(claim_.program, problem_)), taken_(problem_.names) {}

    Model build() {
        if (problem_.region)
            removeRegionMarks(*problem_.region, claim_, shape_);
        start_ = startOf(problem_, claim_, shape_);
        model_.name = claim_.title.model;
        model_.variables = start_.variables;
        nameModes();
        addModes();
        addSwitching();
        addClaim();
        model_.region = problem_.region ? text(*problem_.region) : "";
        addParameters();
        return model_;
    }

private:
    std::string unusedName(std::string name) {
        while (!taken_.insert(name).second)
            name += "_";
        return name;
    }

    void nameModes() {
        constexpr size_t letters = 26;
        for (const KyxShape::Branch& branch : shape_.branches) {
            const size_t mode = model_.modes.size();
            const Term value = substitute(branch.flagValue, problem_.constants);
            countsFromOne_ = countsFromOne_ && value == modeNumber(mode);
            modeOfValue_.emplace(value.number(), mode);
            if (branch.flagValue.kind() == Term::Kind::Name) {
                modeConstants_.emplace(branch.flagValue.name(), value);
                model_.modes.push_back({branch.flagValue.name()});
            } else {
                model_.modes.push_back({unusedName(mode < letters ? std::string(1, static_cast<char>('A' + mode))
                                                                  : "M" + std::to_string(mode + 1))});
            }
        }
    }

    [[nodiscard]] Term flagValueInModel(const Term& value) const {
        const Term number = substitute(value, problem_.constants);
        if (const auto mode = number.isNumber() ? modeOfValue_.find(number.number()) : modeOfValue_.end();
            mode != modeOfValue_.end())
            return Term::named(model_.modes[mode->second].name);
        if (!countsFromOne_ && !(value == Term::named(shape_.flag)))
            refuseAt(say("the value %1 of the flag, which is no mode,", toString(value)), shape_.controller.offset);
        return value;
    }

    /// Once the modes are renumbered, only tests for equality keep their meaning.
    void requirePlainFlag(const Program& step) const {
        if (countsFromOne_)
            return;
        const Term flag = Term::named(shape_.flag);
        bool isPlain = step.kind != Program::Kind::Assignment || step.targets[0] == shape_.flag ||
                       !namesIn(step.terms[0]).contains(shape_.flag);
        for (const Formula& comparison : comparisonsIn(step.formula)) {
            const bool isEquality = (comparison.left() == flag || comparison.right() == flag) &&
                                    (comparison.signs() == Signs::Zero || comparison.signs() == Signs::NonZero);
            isPlain = isPlain && (isEquality || !namesIn(comparison).contains(shape_.flag));
        }
        if (!isPlain)
            refuseAt(say("arithmetic on a flag that does not count from 1"), shape_.controller.offset);
    }

    [[nodiscard]] std::string timeName() const { return contains(model_.variables, "t") ? "time" : "t"; }

    /// A constant that names a mode has another value in the model, and time has its own name.
    Term inModel(const Term& term) {
        const Term plain = substitute(term, modeConstants_);
        used_.merge(namesIn(plain));
        return shape_.flag.empty() && !start_.clock.empty()
                   ? substitute(plain, {{start_.clock, Term::named(timeName())}})
                   : plain;
    }

    Program inModel(const Program& program) {
        forEachStep(program, [&](const Program& step) { requirePlainFlag(step); });
        return mapFlagValues(mapTerms(program, [&](const Term& term) { return inModel(term); }), shape_.flag,
                             [&](const Term& value) { return flagValueInModel(value); });
    }

    std::string text(const Formula& formula) { return toString(inModel(Program::test(formula)).formula); }

    void addModes() {
        for (size_t mode = 0; mode < shape_.branches.size(); ++mode) {
            const KyxShape::Branch& branch = shape_.branches[mode];
            model_.modes[mode].ode =
                equationsText(model_.variables, mapped(model_.variables, [&](const std::string& name) {
                                  return branch.rates.contains(name) ? inModel(branch.rates.at(name)) : Term(0);
                              }));
            model_.modes[mode].domain = branch.domain.isTrue() ? "" : text(branch.domain);
        }
    }

    void addSwitching() {
        if (shape_.flag.empty()) {
            if (!start_.clock.empty() && start_.clock != timeName() && problem_.names.contains(timeName()))
                throw InputError(say("a model calls time t, and here t is something else; rename it"),
                                 {claim_.offset, 1});
            const bool hasDomain =
                std::ranges::any_of(model_.modes, [](const Model::Mode& mode) { return !mode.domain.empty(); });
            model_.switching.kind = hasDomain ? SwitchingKind::State : SwitchingKind::Arbitrary;
            return;
        }
        const std::string clock = start_.clock.empty() ? unusedName("t") : start_.clock;
        model_.switching = {.kind = SwitchingKind::Controlled,
                            .init = start_.init.isSkip() ? "" : toString(inModel(start_.init)),
                            .controller = toString(inModel(shape_.controller)),
                            .clock = clock == "t" ? "" : clock,
                            .flag = shape_.flag == "u" ? "" : shape_.flag};
    }

    void addClaim() {
        if (claim_.kind == KyxClaim::Kind::Invariant)
            model_.invariants.push_back({claim_.title.claim, text(claim_.conclusion)});
        if (claim_.kind != KyxClaim::Kind::Safety)
            return;
        const std::string invariant = shape_.annotation.isTrue() ? "" : text(shape_.annotation);
        model_.safeties.push_back({claim_.title.claim, text(start_.initial), text(claim_.conclusion), invariant});
        if (!claim_.title.kind && !invariant.empty())
            model_.invariants.push_back({"annotation", invariant});
    }

    void addParameters() {
        for (const Formula& assumption : start_.assumptions)
            used_.merge(namesIn(assumption));
        for (const auto& [name, value] : problem_.constants)
            if (used_.contains(name))
                used_.merge(namesIn(value));
        if (used_.contains(kyxRegionMark().left().name()))
            refuseRegionName(claim_.offset);
        for (const std::string& name : used_)
            if (!contains(shape_.evolving, name) && !contains(model_.variables, name) && name != shape_.flag &&
                !problem_.constants.contains(name))
                model_.parameters.push_back({name});
        // Each assumption goes to the last parameter that it names.
        std::vector<Formula> assumed(model_.parameters.size());
        for (const Formula& assumption : start_.assumptions) {
            Formula& last = assumed.at(indexNamed(model_.parameters, *namesIn(assumption).rbegin()).value());
            last = last & assumption;
        }
        for (size_t i = 0; i < assumed.size(); ++i)
            model_.parameters[i].assume = toString(assumed[i]);
        for (const auto& [name, value] : problem_.constants)
            if (used_.contains(name))
                model_.parameters.push_back({name, toString(value)});
    }

    KyxProblem problem_;
    KyxClaim claim_;
    KyxShape shape_;
    KyxStart start_;
    Model model_;
    Names taken_;
    Names used_;
    std::map<Rational, size_t> modeOfValue_;
    Substitution modeConstants_;
    bool countsFromOne_ = true;
};

/// Runs `action`, and gives its error a line in the archive.
template <class Action>
auto locatedIn(std::string_view text, Span entry, Action action) {
    try {
        return action();
    } catch (InputError& error) {
        // An error in the finished model has a span in its field, not in the archive.
        error.locate(text, error.field.empty() && error.span.offset > 0 ? error.span.offset : entry.offset);
        throw;
    }
}

std::vector<KyxEntry> entriesOf(std::string_view text) {
    return locatedIn(text, {}, [&] { return splitArchive(text); });
}

/// Whether `other` has each assumption of `model`.
bool assumesAsMuch(const Model& other, const Model& model) {
    return std::ranges::all_of(model.parameters, [&](const Model::Parameter& parameter) {
        const bool restricts = !parameter.assume.empty() && parameter.assume != "true";
        return contains(other.parameters, parameter) || (!restricts && !indexNamed(other.parameters, parameter.name));
    });
}

void adoptClaims(Model& model, const Model& other) {
    if (other.modes != model.modes || other.switching != model.switching || other.region != model.region ||
        !assumesAsMuch(other, model) || !assumesAsMuch(model, other))
        throw InputError(say("this entry is named as a claim about the first, but has another system or other "
                             "assumptions; open one entry at a time"));
    for (const Model::Parameter& parameter : other.parameters)
        intern(model.parameters, parameter);
    append(model.invariants, other.invariants);
    append(model.safeties, other.safeties);
}

} // namespace

std::vector<std::string> kyxEntryNames(std::string_view text) {
    return mapped(entriesOf(text), &KyxEntry::name);
}

Model readKyx(std::string_view text, std::optional<size_t> entry) {
    const std::vector<KyxEntry> entries = entriesOf(text);
    if (entry && (*entry < 1 || *entry > entries.size()))
        throw InputError(say("there is no entry %1: the archive has %2", *entry, entries.size()));
    const KyxEntry& first = entries[entry.value_or(1) - 1];
    Model model = locatedIn(text, first.span, [&] { return ModelBuilder(first).build(); });
    for (size_t i = 1; !entry && i < entries.size(); ++i)
        if (const auto title = splitKyxTitle(entries[i].name); title.kind && title.model == model.name)
            locatedIn(text, entries[i].span, [&] { adoptClaims(model, ModelBuilder(entries[i]).build()); });
    return withSimplestKind(model, locatedIn(text, first.span, [&] { return resolve(model); }));
}

} // namespace switchplane
