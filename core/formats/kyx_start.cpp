// A model takes for granted that time starts at 0, that the flag holds a mode, and that a clock which is only ever
// reset is not negative. An archive does not, so each of these must be assumed by the entry or make no difference to
// it.
#include "formats/kyx_start.h"

#include "base/collections.h"
#include "formats/kyx.h"
#include "language/printer.h"

namespace switchplane {

namespace {

/// How a loop-free program treats the value that a name has before it.
struct OldValue {
    bool isRead = false;
    bool mayRemain = false;

    OldValue(const Program& program, const std::string& name) {
        for (const ProgramPath& path : pathsThrough(program)) {
            const auto own = path.assigned.find(name);
            const bool remains = own == path.assigned.end() || own->second == Term::named(name);
            mayRemain = mayRemain || remains;
            isRead = isRead || namesIn(path.condition).contains(name);
            for (const auto& [target, value] : path.assigned)
                isRead = isRead || (!(remains && target == name) && namesIn(value).contains(name));
        }
    }
};

class StartReader {
public:
    StartReader(const KyxProblem& problem, const KyxClaim& claim, const KyxShape& shape)
        : problem_(problem), claim_(claim), shape_(shape), shared_(writtenConjuncts(claim.premise)),
          own_(writtenConjuncts(claim.initial)), reset_(namesAssignedIn(shape.controller)) {
        for (const KyxShape::Branch& branch : shape.branches) {
            readByOdes_.merge(namesIn(branch.domain));
            for (const auto& [name, rate] : branch.rates)
                readByRates_.merge(namesIn(rate));
        }
        readByOdes_.merge(namesIn(problem.region.value_or(Formula(true))));
        readByOdes_.insert(readByRates_.begin(), readByRates_.end());
    }

    KyxStart read() {
        sortVariables();
        readInit();
        if (claim_.kind == KyxClaim::Kind::Invariant)
            requireUsualFacts();
        else if (!shape_.flag.empty())
            requireUsualStart();
        sortPremises();
        return start_;
    }

private:
    [[nodiscard]] bool isStability() const { return claim_.kind == KyxClaim::Kind::Stability; }
    [[nodiscard]] Formula valued(const Formula& formula) const { return substitute(formula, problem_.constants); }

    [[nodiscard]] bool isState(const std::string& name) const {
        return contains(shape_.evolving, name) || claim_.norm.contains(name) || name == shape_.flag;
    }

    [[nodiscard]] bool isTimer(const std::string& name) const {
        return !claim_.norm.contains(name) && std::ranges::all_of(shape_.branches, [&](const KyxShape::Branch& branch) {
            return branch.rates.contains(name) && branch.rates.at(name).isNumber(1);
        });
    }

    template <class Predicate>
    [[nodiscard]] bool assumes(Predicate fits) const {
        const auto fitsWithValues = [&](const Formula& part) { return part.isFalse() || fits(valued(part)); };
        return std::ranges::any_of(shared_, fitsWithValues) || std::ranges::any_of(own_, fitsWithValues);
    }

    [[nodiscard]] bool assumesZero(const std::string& name) const {
        return assumes([&](const Formula& part) { return signsAgainst(part, name, 0) == Signs::Zero; });
    }

    [[nodiscard]] Names namesAssumed() const { return namesIn(Formula::all(shared_) & Formula::all(own_)); }

    void forget(const Formula& fact) {
        for (std::vector<Formula>* parts : {&shared_, &own_})
            std::erase_if(*parts, [&](const Formula& part) { return valued(part) == fact; });
    }

    /// Whether the name is 0 when the loop begins.
    [[nodiscard]] bool startsAtZero(const std::string& name) const {
        bool isZero = assumesZero(name);
        for (const Program& step : stepsOf(shape_.init))
            if (namesAssignedIn(step).contains(name))
                isZero = step.kind == Program::Kind::Assignment && step.terms[0].isNumber(0);
        return isZero;
    }

    /// Higher for a timer that has more need to be the clock; 0 for one that is better off as a variable.
    [[nodiscard]] int needOfClock(const std::string& name, const Names& read) const {
        const bool isSet = namesAssignedIn(shape_.init).contains(name);
        if (reset_.contains(name))
            return 3;
        if (!shape_.flag.empty() && claim_.title.kind && name == shape_.evolving.back())
            return 2;
        if (isStability())
            return read.contains(name) ? 1 : 0;
        return isSet && (shape_.flag.empty() ? name == "t" && startsAtZero(name) : !readByRates_.contains(name)) ? 1
                                                                                                                 : 0;
    }

    void sortVariables() {
        Names read = readByOdes_;
        read.merge(namesReadIn(shape_.init));
        read.merge(namesReadIn(shape_.controller));
        int highest = 0;
        for (const std::string& name : shape_.evolving)
            if (const int need = isTimer(name) ? needOfClock(name, read) : 0; need > highest)
                std::tie(highest, start_.clock) = std::tie(need, name);
        for (const std::string& name : shape_.evolving) {
            if (name == start_.clock)
                continue;
            if (!isStability() || claim_.norm.contains(name))
                start_.variables.push_back(name);
            else if (isTimer(name) && !read.contains(name) && !reset_.contains(name))
                unread_.insert(name);
            else
                refuseAt(say("the variable %1, which is neither in the norm nor the one clock,", name),
                         shape_.branches[0].offset);
        }
        for (const std::string& name : claim_.norm)
            intern(start_.variables, name);
        forEachStep(shape_.controller, [&](const Program& step) {
            if (step.kind == Program::Kind::Assignment && step.targets[0] != start_.clock &&
                step.targets[0] != shape_.flag)
                refuseAt(say("the assignment to %1, which is neither the clock nor the flag,", step.targets[0]),
                         step.offset);
        });
        for (const std::string& name : claim_.rebound)
            if (!isState(name))
                refuseAt(say("the quantifier %1 in this place", "\\forall " + name), claim_.offset);
        const auto requireTime = [&](const std::string& name) {
            if (!name.empty() && (!isTimer(name) || reset_.contains(name) || !startsAtZero(name)))
                throw InputError(say("%1 stands for time here, so it must start at 0 and keep the rate 1", name),
                                 {claim_.offset, 1});
        };
        requireTime(claim_.stopwatch);
        requireTime(shape_.flag.empty() ? start_.clock : "");
    }

    /// What init does to the state belongs to the initial set.
    void readInit() {
        const std::string time = shape_.flag.empty() ? start_.clock : "";
        const bool timeIsZero = assumesZero(time);
        Names timers = unread_;
        timers.insert(time);
        for (const std::string& name : timers)
            for (const Signs signs : {Signs::Zero, Signs::NonNegative})
                forget(Formula::compare(Term::named(name), signs));
        Names known = namesAssumed();
        std::vector<Program> kept;
        for (const Program& step : stepsOf(shape_.init)) {
            Names others = namesAssignedIn(step);
            others.erase(start_.clock);
            others.erase(shape_.flag);
            const std::string target = step.kind == Program::Kind::Assignment ? step.targets[0] : "";
            const bool isTest = step.kind == Program::Kind::Test;
            if ((isTest && step.formula.isTrue()) || unread_.contains(target))
                continue;
            if (!shape_.flag.empty() && others.empty())
                kept.push_back(step);
            else if (isTest)
                append(shared_, writtenConjuncts(step.formula));
            else if (!target.empty() && target == time && step.terms[0].isNumber(0) &&
                     (timeIsZero || !known.contains(time)))
                continue;
            else if (!target.empty() && target != time && claim_.kind == KyxClaim::Kind::Safety &&
                     known.insert(target).second && namesIn(substitute(step.terms[0], problem_.constants)).empty())
                shared_.push_back(Formula::compare(Term::named(target), Signs::Zero, step.terms[0]));
            else
                refuseAt(say("this step before the loop"), step.offset);
            known.merge(namesReadIn(step));
        }
        start_.init = Program::sequence(kept);
        if (shape_.isLoneOde && claim_.kind == KyxClaim::Kind::Safety)
            for (const Formula& part : writtenConjuncts(shape_.branches[0].domain))
                if (!contains(shared_, part))
                    own_.push_back(part);
    }

    [[nodiscard]] Formula clockFact() const {
        bool isOnlyReset = !start_.clock.empty();
        const auto note = [&](const Program& step) {
            if (step.kind == Program::Kind::Assignment && step.targets[0] == start_.clock)
                isOnlyReset = isOnlyReset && step.terms[0].isNumber(0);
        };
        forEachStep(start_.init, note);
        forEachStep(shape_.controller, note);
        return isOnlyReset ? Formula::compare(Term::named(start_.clock), Signs::NonNegative) : Formula(true);
    }

    [[nodiscard]] Formula flagFact() const {
        if (shape_.flag.empty())
            return Formula(true);
        return valued(Formula::any(mapped(shape_.branches, [&](const KyxShape::Branch& branch) {
            return Formula::compare(Term::named(shape_.flag), Signs::Zero, branch.flagValue);
        })));
    }

    /// An invariant is claimed from every state that meets the usual facts, whatever init does.
    void requireUsualFacts() const {
        Names touched = namesReadIn(shape_.init);
        touched.merge(namesAssignedIn(shape_.init));
        const bool forgetsInit = std::ranges::all_of(
            touched, [&](const std::string& name) { return !isState(name) || claim_.rebound.contains(name); });
        if (!forgetsInit || !(valued(claim_.facts) == (clockFact() & flagFact())))
            refuseAt(say("an invariant under these conditions"), claim_.offset);
    }

    [[nodiscard]] bool startingValueMatters(const std::string& name) const {
        const OldValue inInit(start_.init, name);
        if (namesAssumed().contains(name) || inInit.isRead)
            return true;
        if (!inInit.mayRemain)
            return false;
        const OldValue inController(shape_.controller, name);
        return namesIn(claim_.conclusion).contains(name) || inController.isRead ||
               (inController.mayRemain && readByOdes_.contains(name));
    }

    void requireUsualStart() {
        const Formula anyMode = flagFact();
        const auto modes = comparisonsIn(anyMode);
        const auto confinesFlag = [&](const Formula& part) {
            const auto options = part.kind() == Formula::Kind::Or ? part.parts() : std::vector{part};
            return part == anyMode || std::ranges::all_of(options, [&](const Formula& option) {
                       return std::ranges::any_of(modes, [&](const Formula& mode) {
                           return signsAgainst(option, shape_.flag, mode.right()) == Signs::Zero;
                       });
                   });
        };
        if (!assumes(confinesFlag) && startingValueMatters(shape_.flag))
            throw InputError(
                say("the flag %1 may start with a value that is no mode; assume or assign a mode first", shape_.flag),
                {claim_.offset, 1});
        const auto confinesClock = [&](const Formula& part) {
            if (part.kind() != Formula::Kind::Comparison)
                return false;
            const Term& bound = part.left().isNumber() ? part.left() : part.right();
            const auto signs = signsAgainst(part, start_.clock, bound);
            return signs && !overlap(*signs, Signs::Negative) && bound.isNumber() && bound.number() >= 0;
        };
        if (!clockFact().isTrue() && !assumes(confinesClock) && startingValueMatters(start_.clock))
            throw InputError(say("the clock %1 may start below 0; assume %1 >= 0 or reset it first", start_.clock),
                             {claim_.offset, 1});
        forget(anyMode);
        forget(clockFact());
    }

    void sortPremises() {
        std::vector<Formula> initial;
        for (const Formula& part : shared_) {
            const Formula plain = valued(part);
            const Names names = namesIn(plain);
            const auto isAboutState = [&](const std::string& name) { return isState(name); };
            const auto isAboutVariable = [&](const std::string& name) {
                return isState(name) && name != start_.clock && name != shape_.flag;
            };
            if (plain.isTrue())
                continue;
            if (!names.empty() && std::ranges::none_of(names, isAboutState))
                start_.assumptions.push_back(plain);
            else if (claim_.kind == KyxClaim::Kind::Safety)
                initial.push_back(part);
            else if (plain.isFalse())
                throw InputError(say("the entry assumes something false, so it claims nothing"), {claim_.offset, 1});
            else if (isStability() && !shape_.flag.empty() && std::ranges::none_of(names, isAboutVariable))
                start_.init = Program::sequence({Program::test(part), start_.init});
            else
                throw InputError(
                    say("the precondition %1 cannot be kept: only a safety claim can restrict where runs start",
                        toString(part)),
                    {claim_.offset, 1});
        }
        start_.initial = Formula::all(initial) & Formula::all(own_);
    }

    const KyxProblem& problem_;
    const KyxClaim& claim_;
    const KyxShape& shape_;
    /// The conjuncts of the claim's `premise` and `initial` that have found no place yet.
    std::vector<Formula> shared_;
    std::vector<Formula> own_;
    Names reset_;
    Names readByRates_;
    Names readByOdes_;
    /// Timers on which nothing depends, which the model leaves out.
    Names unread_;
    KyxStart start_;
};

/// False if the formula neither has the mark as a conjunct nor is false.
bool removeMarkFrom(Formula& formula) {
    std::vector<Formula> parts = writtenConjuncts(formula);
    const bool wasMarked = std::erase(parts, kyxRegionMark()) > 0;
    formula = Formula::all(parts);
    return wasMarked || formula.isFalse();
}

} // namespace

KyxStart startOf(const KyxProblem& problem, const KyxClaim& claim, const KyxShape& shape) {
    return StartReader(problem, claim, shape).read();
}

void removeRegionMarks(const Formula& region, KyxClaim& claim, KyxShape& shape) {
    bool isImplied = true;
    for (KyxShape::Branch& branch : shape.branches)
        isImplied = removeMarkFrom(branch.domain) && isImplied;
    std::vector<Program> steps = stepsOf(shape.init);
    if (claim.kind == KyxClaim::Kind::Safety && !steps.empty() && steps.back().kind == Program::Kind::Test &&
        steps.back().formula == kyxRegionMark()) {
        steps.pop_back();
        shape.init = Program::sequence(steps);
    } else if (claim.kind == KyxClaim::Kind::Safety) {
        const Names names = namesIn(region);
        isImplied = isImplied && (removeMarkFrom(claim.initial) || removeMarkFrom(claim.premise)) &&
                    std::ranges::none_of(namesAssignedIn(shape.init),
                                         [&](const std::string& name) { return names.contains(name); });
    }
    if (!isImplied)
        refuseRegionName(claim.offset);
}

void refuseRegionName(size_t offset) {
    throw InputError(say("%1 names the region, which holds at the start and in every domain and is used nowhere else; "
                         "give this predicate another name",
                         kyxRegionName),
                     {offset, 1});
}

} // namespace switchplane
