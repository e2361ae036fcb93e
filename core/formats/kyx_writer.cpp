#include "algebra/piecewise.h"
#include "base/collections.h"
#include "base/input_error.h"
#include "base/text.h"
#include "formats/kyx.h"
#include "formats/kyx_problem.h"
#include "language/printer.h"
#include "model/hybrid_program.h"
#include "model/resolve.h"

#include <fmt/format.h>

#include <regex>
#include <utility>

namespace switchplane {

namespace {

/// Gives out names that KeYmaera X reads as plain ones, each only once.
class KyxNames {
public:
    std::string fresh(const std::string& wanted) {
        static const std::regex valid("(?!true|false)[A-Za-z][A-Za-z0-9]*(_(0|[1-9][0-9]*)?)?");
        static const auto reserved = split(
            "abs min max exp e sin cos pi tan tanh sqrt old if else import implicit Real Bool HP HG End Problem Tactic "
            "Definitions ProgramVariables Variables Functions ArchiveEntry Theorem Lemma Exercise region_",
            ' ');
        std::string stem = wanted.size() < 100 && std::regex_match(wanted, valid) ? wanted : asciiOf(wanted);
        std::string name = stem;
        if (contains(reserved, name) || taken_.contains(name))
            stem = asciiOf(stem);
        for (size_t number = 1; contains(reserved, name) || !taken_.insert(name).second; ++number)
            name = stem + "_" + std::to_string(number);
        return name;
    }

private:
    static std::string asciiOf(const std::string& name) {
        // LaTeX spells out the Greek letters.
        std::string letters =
            replaceAll(replaceAll(toString(Term::named(name), Notation::Latex), "\\mathit", ""), "\\var", "");
        std::erase_if(letters, [](unsigned char letter) { return letter > 127 || std::isalnum(letter) == 0; });
        const bool startsWell = !letters.empty() && std::isalpha(static_cast<unsigned char>(letters[0])) != 0 &&
                                !letters.starts_with("true") && !letters.starts_with("false");
        return startsWell ? letters : "v" + letters;
    }

    Names taken_;
};

std::string inQuotes(const std::string& text) {
    std::u32string letters = decodeUtf8(text);
    std::ranges::replace_if(
        letters, [](char32_t letter) { return letter == '"' || letter == '\\' || letter > 126 || isControl(letter); },
        U'_');
    return "\"" + encodeUtf8(letters) + "\"";
}

/// The reader splits an entry's name where the kind of claim stands.
std::string archiveTitle(const Model& model) {
    return model.name.empty() ? "Switched system"
                              : replaceAll(replaceAll(model.name, "/safety:", "/safety"), "/invariant:", "/invariant");
}

/// A comment on what the model says and an archive cannot.
std::string omissionsOf(const Model& model) {
    std::vector<std::string> omitted;
    if (!model.lyapunov.empty() ||
        std::ranges::any_of(model.modes, [](const Model::Mode& mode) { return !mode.lyapunov.empty(); }))
        omitted.emplace_back("Lyapunov functions");
    if (std::ranges::any_of(model.parameters, [](const Model::Parameter& parameter) {
            return !parameter.assume.empty() && !parameter.value.empty();
        }))
        omitted.emplace_back("the values of assumed parameters");
    if (std::ranges::any_of(model.inputs, [](const Model::Input& input) { return !input.value.empty(); }))
        omitted.emplace_back("the values of inputs in runs");
    if (!model.switching.sample.empty())
        omitted.emplace_back("the sampling time");
    if (!model.runs.empty() || model.simulation != RunSettings())
        omitted.emplace_back("runs and their settings");
    return omitted.empty() ? ""
                           : "/* Left out, since an archive has no place for them: " + joined(omitted, ", ") + " */\n";
}

constexpr const char* oddRootNote =
    "/* The model takes the real odd root of a negative number, which KeYmaera X leaves unspecified. */\n";

/// Those of ODEs and formulas have been written out as cases.
Term withoutJumps(const Term& term) {
    if (holdsJump(term))
        throw InputError(say("KeYmaera X has no sign function and no conditional terms, so %1 cannot be written for it "
                             "outside an ODE or a formula",
                             toString(term)));
    return term;
}

/// The same executions. What a claim says of the first state speaks of the start mode, so `init` tests the flag and
/// does not set it. A claim of invariance begins anywhere, so the controller tests that it is in its mode's domain.
System withGraphAsController(System system) {
    if (!system.switchesByGuards())
        return system;
    for (const Transition& transition : system.automaton.transitions)
        if (transition.when)
            throw InputError(say("a hybrid program cannot force the transition from %1 to %2 by 'when', so this model "
                                 "cannot be written for KeYmaera X; end the domain there, and use a guard",
                                 system.modes[transition.from].name, system.modes[transition.to].name));
    const auto isIn = [&](size_t mode) {
        return Formula::compare(Term::named(system.flag), Signs::Zero, modeNumber(mode)) & system.stayingIn(mode);
    };
    std::vector<Formula> modes;
    for (size_t mode = 0; mode < system.modes.size(); ++mode)
        modes.push_back(isIn(mode));
    const Formula starts = system.automaton.start ? modes[*system.automaton.start] : Formula::any(modes);
    const Controller controller{
        .init = Program::sequence({Program::assign(system.clock, 0), Program::test(starts)}),
        .step = Program::sequence({Program::test(Formula::any(modes) & system.region), loopShape(system).controller})};
    system.automaton = {.chooser = Automaton::Chooser::Controller, .dwell = std::nullopt, .controller = controller};
    return system;
}

class KyxWriter {
public:
    explicit KyxWriter(const Model& model)
        : title_(archiveTitle(model)), system_(withGraphAsController(resolve(model))), notes_(omissionsOf(model)),
          isGraph_(model.switching.kind == SwitchingKind::Graph) {
        Substitution renaming;
        const auto rename = [&](std::string& name) {
            if (name.empty())
                return;
            const std::string mappedName = names_.fresh(name);
            if (mappedName != name)
                notes_ += "/* " + mappedName + " stands for " + inQuotes(name) + " */\n";
            renaming.emplace(std::exchange(name, mappedName), Term::named(mappedName));
        };
        std::ranges::for_each(system_.variables, rename);
        for (System::Input& input : system_.inputs) {
            rename(input.name);
            input.value.reset();
        }
        rename(system_.time);
        rename(system_.clock);
        rename(system_.flag);
        for (System::Parameter& parameter : system_.parameters)
            rename(parameter.name);
        system_.surfaces.clear();
        system_.lyapunov.reset();
        for (System::Mode& mode : system_.modes)
            mode.lyapunov.reset();
        system_ = mapTerms(system_, [&](const Term& term) { return supported(substitute(term, renaming)); });
        if (auto& controller = system_.automaton.controller) {
            renameTargets(controller->init, renaming);
            renameTargets(controller->step, renaming);
        }
        if (!system_.flag.empty())
            modeNames_ = mapped(system_.modes, [&](const System::Mode& mode) { return names_.fresh(mode.name); });
        region_ = system_.region;
        if (!region_.isTrue())
            system_.region = kyxRegionMark();
        eps_ = names_.fresh("eps");
        delta_ = names_.fresh("del");
    }

    std::string archive() {
        std::string text = notes_ + entry("stability", stability());
        for (const System::Invariant& claim : system_.invariants)
            text += entry("invariant: " + claim.name, invariance(claim.formula));
        for (const System::Safety& claim : system_.safeties)
            text += entry("safety: " + claim.name, safety(claim));
        return text;
    }

private:
    static void renameTargets(Program& program, const Substitution& renaming) {
        for (std::string& target : program.targets)
            target = renaming.at(target).name();
        for (Program& part : program.parts)
            renameTargets(part, renaming);
    }

    Term supported(const Term& term) {
        return rewrite(term, [&](const Term& part) -> std::optional<Term> {
            if (part.kind() == Term::Kind::Pi)
                imports_.insert("pi");
            if (part.isOddRoot() && notes_.find(oddRootNote) == std::string::npos)
                notes_ += oddRootNote;
            if (part.kind() != Term::Kind::Call || part.isCallOf(Function::Sign) || part.isCallOf(Function::When))
                return std::nullopt;
            if (part.isCallOf(Function::Log))
                throw InputError(say("KeYmaera X has no logarithm, so this model cannot be written for it"));
            if (part.isCallOf(Function::Floor))
                throw InputError(say(
                    "KeYmaera X has no floor, which ceil, round, mod, square and sawtooth need too, so this model cannot be written for it"));
            if (part.isCallOf(Function::Atan))
                throw InputError(say("KeYmaera X has no atan, asin or acos, so this model cannot be written for it"));
            if (part.isCallOf(Function::Tanh))
                return supported(1 - 2 / (Term::call(Function::Exp, {2 * part.operand()}) + 1));
            imports_.insert(nameOf(part.function()));
            return std::nullopt;
        });
    }

    [[nodiscard]] std::string withRegion(const std::string& text) const {
        return replaceAll(text, toString(kyxRegionMark()),
                          kyxRegionName + "(" + joined(system_.stateNames(), ", ") + ")");
    }

    [[nodiscard]] std::string print(const Formula& formula) const {
        return withRegion(toString(mapFlagValues(formula, system_.flag, namingModes(modeNames_)), Notation::KeYmaera));
    }

    [[nodiscard]] std::string box(const Program& program) const {
        return "[\n  " +
               replaceAll(withRegion(toString(
                              mapFlagValues(mapTerms(program, withoutJumps), system_.flag, namingModes(modeNames_)),
                              Notation::KeYmaera)),
                          "\n", "\n  ") +
               "\n]";
    }

    static std::string forAll(const std::vector<std::string>& names) {
        return joined(mapped(names, [](const std::string& name) { return "\\forall " + name + " "; }), "");
    }

    [[nodiscard]] std::string stability() const {
        const std::string norm =
            joined(mapped(system_.variables, [](const std::string& name) { return name + "^2"; }), " + ");
        std::string claim =
            fmt::format("{0} < {1}^2 ->\n{2} ({0} < {3}^2)", norm, delta_, box(programWith(Formula(true))), eps_);
        // The other kinds set the clock and the flag themselves.
        if (system_.hasController())
            claim =
                forAll({system_.clock, system_.flag}) + "((" + print(standingFacts(system_)) + ") -> (" + claim + "))";
        return fmt::format("\\forall {0} ({0} > 0 -> \\exists {1} ({1} > 0 & {2}({3})))", eps_, delta_,
                           forAll(system_.variables), claim);
    }

    [[nodiscard]] std::string safety(const System::Safety& claim) const {
        const bool hasTime = system_.flag.empty() && !system_.clock.empty();
        Formula initial = claim.initial & (hasTime ? Formula::compare(Term::named(system_.clock), Signs::Zero)
                                                   : standingFacts(system_));
        if (!system_.time.empty())
            initial = initial & Formula::compare(Term::named(system_.time), Signs::Zero);
        if (isGraph_)
            initial = initial & Formula::compare(Term::named(system_.clock), Signs::Zero);
        Program program = programWith(claim.invariant.value_or(Formula(true)));
        // The region is asked for after init, which matters if it names what init may set.
        if (const Names names = namesIn(region_); names.contains(system_.clock) || names.contains(system_.flag))
            program = Program::sequence({startOf(system_), Program::test(system_.region), loopOf(program)});
        else
            initial = initial & system_.region;
        return "(" + print(initial) + ") ->\n" + box(program) + " (" + print(claim.safe) + ")";
    }

    [[nodiscard]] Program programWith(const Formula& loopInvariant) const {
        return hybridProgram(system_, loopInvariant, Jumps::WrittenOut);
    }

    static Program loopOf(const Program& whole) {
        return whole.kind == Program::Kind::Loop ? whole : whole.parts.back();
    }

    /// The loop keeps the formula from any state. `init` stays in front, so that the entry holds the whole
    /// model.
    [[nodiscard]] std::string invariance(const Formula& invariant) const {
        const Program loop = loopOf(programWith(invariant));
        const std::string kept = "(" + print(invariant) + ") ->\n" + box(loop) + " (" + print(invariant) + ")";
        if (system_.clock.empty())
            return kept;
        return box(loopShape(system_).init) + " " + forAll(system_.stateNames()) + "((" +
               print(standingFacts(system_)) + ") -> (" + kept + "))";
    }

    [[nodiscard]] std::string definitions() const {
        std::string text;
        for (const std::string& name : imports_)
            text += "  import kyx.math." + name + ";\n";
        for (const System::Parameter& parameter : system_.parameters)
            text += "  Real " + parameter.name +
                    (parameter.assumption || !parameter.value
                         ? ""
                         : " = " + toString(withoutJumps(*parameter.value), Notation::KeYmaera)) +
                    ";\n";
        for (size_t mode = 0; mode < modeNames_.size(); ++mode)
            text += fmt::format("  Real {} = {};\n", modeNames_[mode], mode + 1);
        if (!region_.isTrue())
            text += fmt::format("  Bool {}(Real {}) <-> ({});\n", kyxRegionName,
                                joined(system_.stateNames(), ", Real "), print(region_));
        return text.empty() ? "" : "Definitions\n" + text + "End.\n\n";
    }

    std::string entry(const std::string& claim, const std::string& problem) {
        // Names that differ only outside ASCII would become the same.
        std::string name = inQuotes(title_ + "/" + claim);
        for (size_t number = 2; !entryNames_.insert(name).second; ++number)
            name = inQuotes(title_ + "/" + claim + " " + std::to_string(number));
        const Formula assumed = system_.assumptions();
        // Resets that swap values need spare variables.
        std::vector<std::string> declared = system_.stateNames();
        forEachStep(hybridProgram(system_), [&](const Program& step) {
            if (step.kind == Program::Kind::Assignment)
                intern(declared, step.targets[0]);
        });
        const std::string variables =
            joined(mapped(declared, [](const std::string& name) { return "  Real " + name + ";\n"; }), "");
        return fmt::format("ArchiveEntry {}\n\n{}ProgramVariables\n{}End.\n\nProblem\n{}\nEnd.\n\nEnd.\n\n", name,
                           definitions(), variables,
                           assumed.isTrue() ? problem : "(" + print(assumed) + ") -> (\n" + problem + ")");
    }

    std::string title_;
    System system_;
    KyxNames names_;
    Names imports_;
    Names entryNames_;
    std::vector<std::string> modeNames_;
    Formula region_;
    std::string notes_;
    bool isGraph_;
    std::string eps_;
    std::string delta_;
};

} // namespace

std::string writeKyx(const Model& model) {
    return KyxWriter(model).archive();
}

} // namespace switchplane
