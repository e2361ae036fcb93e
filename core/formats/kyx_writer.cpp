#include "base/collections.h"
#include "base/input_error.h"
#include "base/text.h"
#include "formats/kyx.h"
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

class KyxWriter {
public:
    explicit KyxWriter(const Model& model)
        : title_(model.name.empty() ? "Switched system" : model.name), system_(resolve(model)) {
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
        const std::string oldClock = system_.clock;
        rename(system_.clock);
        rename(system_.flag);
        for (System::Parameter& parameter : system_.parameters)
            rename(parameter.name);
        system_.surfaces.clear();
        system_.lyapunov.reset();
        for (System::Mode& mode : system_.modes)
            mode.lyapunov.reset();
        system_ = mapTerms(system_, [&](const Term& term) { return supported(substitute(term, renaming)); });
        if (auto* controlled = std::get_if<ControlledSwitching>(&system_.switching)) {
            renameTargets(controlled->init, oldClock);
            renameTargets(controlled->controller, oldClock);
        }
        if (!system_.flag.empty())
            modeNames_ = mapped(system_.modes, [&](const System::Mode& mode) { return names_.fresh(mode.name); });
        region_ = system_.region;
        if (!region_.isTrue())
            system_.region = Formula::compare(Term::named(kyxRegionName), Signs::Positive);
        eps_ = names_.fresh("eps");
        delta_ = names_.fresh("del");
    }

    std::string archive() {
        std::string text = notes_ + entry("stability", stability());
        for (const System::Invariant& claim : system_.invariants)
            text += entry("invariant: " + claim.name, invariance(claim.formula));
        for (const System::Safety& claim : system_.safeties)
            text += entry("safety: " + claim.name,
                          "(" + print(claim.initial & standingFacts(system_) & system_.region) + ") ->\n" +
                              box(hybridProgram(system_, claim.invariant.value_or(Formula(true)))) + " (" +
                              print(claim.safe) + ")");
        return text;
    }

private:
    void renameTargets(Program& program, const std::string& oldClock) const {
        for (std::string& target : program.targets)
            target = target == oldClock ? system_.clock : system_.flag;
        for (Program& part : program.parts)
            renameTargets(part, oldClock);
    }

    Term supported(const Term& term) {
        return rewrite(term, [&](const Term& part) -> std::optional<Term> {
            if (part.kind() == Term::Kind::Pi)
                imports_.insert("pi");
            if (part.kind() != Term::Kind::Call)
                return std::nullopt;
            if (part.isCallOf(Function::Log))
                throw InputError(say("KeYmaera X has no logarithm, so this model cannot be written for it"));
            if (part.isCallOf(Function::Tanh))
                return supported(1 - 2 / (Term::call(Function::Exp, {2 * part.operand()}) + 1));
            imports_.insert(nameOf(part.function()));
            return std::nullopt;
        });
    }

    [[nodiscard]] std::string withRegion(const std::string& text) const {
        return replaceAll(text, kyxRegionName + " > 0", kyxRegionName + "(" + joined(system_.stateNames(), ", ") + ")");
    }

    [[nodiscard]] std::string print(const Formula& formula) const {
        return withRegion(toString(mapFlagValues(formula, system_.flag, namingModes(modeNames_)), Notation::KeYmaera));
    }

    [[nodiscard]] std::string box(const Program& program) const {
        return "[\n  " +
               replaceAll(withRegion(toString(mapFlagValues(program, system_.flag, namingModes(modeNames_)),
                                              Notation::KeYmaera)),
                          "\n", "\n  ") +
               "\n]";
    }

    static std::string forAll(const std::vector<std::string>& names) {
        return joined(
            mapped(names, [](const std::string& name) { return name.empty() ? "" : "\\forall " + name + " "; }), "");
    }

    [[nodiscard]] std::string stability() const {
        const std::string norm =
            joined(mapped(system_.variables, [](const std::string& name) { return name + "^2"; }), " + ");
        return fmt::format("\\forall {0} ({0} > 0 -> \\exists {1} ({1} > 0 & {2}({3} < {1}^2 ->\n{4} ({3} < {0}^2))))",
                           eps_, delta_, forAll(system_.variables), norm, box(hybridProgram(system_)));
    }

    /// The loop keeps the formula from any clock and flag. `init` stays in front, so that the entry holds the whole
    /// model.
    [[nodiscard]] std::string invariance(const Formula& invariant) const {
        const Program whole = hybridProgram(system_, invariant);
        const Program loop = whole.kind == Program::Kind::Loop ? whole : whole.parts.back();
        const std::string kept = "(" + print(invariant) + ") ->\n" + box(loop) + " (" + print(invariant) + ")";
        if (system_.clock.empty())
            return kept;
        return box(loopShape(system_).init) + " " + forAll({system_.clock, system_.flag}) + "((" +
               print(standingFacts(system_)) + ") -> (" + kept + "))";
    }

    [[nodiscard]] std::string definitions() const {
        std::string text;
        for (const std::string& name : imports_)
            text += "  import kyx.math." + name + ";\n";
        for (const System::Parameter& parameter : system_.parameters)
            text +=
                "  Real " + parameter.name +
                (parameter.assumption || !parameter.value ? ""
                                                          : " = " + toString(*parameter.value, Notation::KeYmaera)) +
                ";\n";
        for (size_t mode = 0; mode < modeNames_.size(); ++mode)
            text += fmt::format("  Real {} = {};\n", modeNames_[mode], mode + 1);
        if (!region_.isTrue())
            text += fmt::format("  Bool {}(Real {}) <-> ({});\n", kyxRegionName,
                                joined(system_.stateNames(), ", Real "), print(region_));
        return text.empty() ? "" : "Definitions\n" + text + "End.\n\n";
    }

    [[nodiscard]] std::string entry(const std::string& claim, const std::string& problem) const {
        const Formula assumed = system_.assumptions();
        const std::string variables =
            joined(mapped(system_.stateNames(), [](const std::string& name) { return "  Real " + name + ";\n"; }), "");
        return fmt::format("ArchiveEntry {}\n\n{}ProgramVariables\n{}End.\n\nProblem\n{}\nEnd.\n\nEnd.\n\n",
                           inQuotes(title_ + "/" + claim), definitions(), variables,
                           assumed.isTrue() ? problem : "(" + print(assumed) + ") -> (\n" + problem + ")");
    }

    std::string title_;
    System system_;
    KyxNames names_;
    Names imports_;
    std::vector<std::string> modeNames_;
    Formula region_;
    std::string notes_;
    std::string eps_;
    std::string delta_;
};

} // namespace

std::string writeKyx(const Model& model) {
    return KyxWriter(model).archive();
}

} // namespace switchplane
