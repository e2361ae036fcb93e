// Matches a problem against the three claims that a model can make. Every quantifier and every assumption must find
// its place in the pattern, since one that is passed over changes what is claimed.
#include "formats/kyx_claim.h"

#include "algebra/polynomial.h"
#include "base/collections.h"
#include "base/limits.h"
#include "language/printer.h"

#include <span>
#include <utility>

namespace switchplane {

namespace {

using Layer = KyxProblem::Layer;
using Layers = std::span<const Layer>;

[[noreturn]] void refuseLayer(const Layer& layer) {
    if (layer.kind == Layer::Kind::And)
        refuseAt(say("the connective %1 around a modality", "&"), layer.offset);
    refuseAt(say("the quantifier %1 in this place",
                 (layer.kind == Layer::Kind::Exists ? "\\exists " : "\\forall ") + layer.name),
             layer.offset);
}

size_t firstBoxIn(Layers layers) {
    return static_cast<size_t>(std::ranges::find(layers, Layer::Kind::Box, &Layer::kind) - layers.begin());
}

/// An assumption between two boxes is a test between their programs.
Program programOf(Layers layers) {
    std::vector<Program> steps;
    for (const Layer& layer : layers) {
        if (layer.kind != Layer::Kind::Box && layer.kind != Layer::Kind::Implies)
            refuseLayer(layer);
        steps.push_back(layer.kind == Layer::Kind::Box ? layer.program : Program::test(layer.formula));
        steps.back().offset = layer.offset;
    }
    return steps.size() == 1 ? std::move(steps[0]) : Program::sequence(steps);
}

/// Free names range over all values anyway, so a `\forall` adds nothing unless it hides an earlier use of its name.
Formula premiseOf(Layers layers) {
    Formula premise;
    for (const Layer& layer : layers) {
        if (layer.kind == Layer::Kind::Implies)
            premise = premise & layer.formula;
        else if (layer.kind != Layer::Kind::ForAll || namesIn(premise).contains(layer.name) ||
                 contains(comparisonsIn(premise), kyxRegionMark()))
            refuseLayer(layer);
    }
    return premise;
}

void readSafetyClaim(const KyxProblem& problem, KyxClaim& claim) {
    const Layers layers = problem.layers;
    const size_t box = firstBoxIn(layers);
    const bool hasOwnInitial = claim.title.kind && box > 0 && layers[box - 1].kind == Layer::Kind::Implies;
    claim.premise = premiseOf(layers.first(hasOwnInitial ? box - 1 : box));
    claim.initial = hasOwnInitial ? layers[box - 1].formula : Formula(true);
    claim.program = programOf(layers.subspan(box));
}

/// `I -> [loop] I`, perhaps behind `[init] \forall … (facts -> …)`. False for any other form.
bool readInvariantClaim(const KyxProblem& problem, KyxClaim& claim) {
    Layers layers = problem.layers;
    const Program& loop = layers.back().program;
    const auto takeLast = [&](Layer::Kind kind) -> const Layer* {
        if (layers.empty() || layers.back().kind != kind)
            return nullptr;
        return &std::exchange(layers, layers.first(layers.size() - 1)).back();
    };
    takeLast(Layer::Kind::Box);
    const Layer* assumed = takeLast(Layer::Kind::Implies);
    if (loop.kind != Program::Kind::Loop || assumed == nullptr || !(assumed->formula == problem.conclusion))
        return false;
    if (firstBoxIn(layers) == layers.size()) {
        claim.program = loop;
    } else {
        const Layer* facts = takeLast(Layer::Kind::Implies);
        while (const Layer* quantifier = takeLast(Layer::Kind::ForAll))
            claim.rebound.insert(quantifier->name);
        const Layer* init = takeLast(Layer::Kind::Box);
        if (facts == nullptr || init == nullptr || firstBoxIn(layers) < layers.size())
            return false;
        claim.facts = facts->formula;
        claim.program = Program::sequence({init->program, loop});
    }
    claim.premise = premiseOf(layers);
    return true;
}

/// The states near the origin, as in `x^2 + y^2 < eps^2`.
struct OriginBall {
    std::string radius;
    Names variables;
};

/// The name of each summand, if all are positive multiples of a power of one name, and of an even one if `mustBeEven`.
std::optional<Names> poweredNamesIn(const Term& sum, bool mustBeEven) {
    const Names names = namesIn(sum);
    const std::vector<std::string> list(names.begin(), names.end());
    if (names.empty() || names.size() > limits::variables)
        return std::nullopt;
    try {
        const auto polynomial = toPolynomial(sum, Ring(list));
        if (!polynomial)
            return std::nullopt;
        Names powered;
        for (const Monomial& monomial : polynomial->monomials()) {
            const auto isUsed = [](unsigned long exponent) { return exponent > 0; };
            const auto used = std::ranges::find_if(monomial.exponents, isUsed);
            if (monomial.coefficient <= 0 || std::ranges::count_if(monomial.exponents, isUsed) != 1 ||
                (mustBeEven && *used % 2 != 0))
                return std::nullopt;
            powered.insert(list[static_cast<size_t>(used - monomial.exponents.begin())]);
        }
        return powered == names ? std::optional(names) : std::nullopt;
    } catch (const TooLarge&) {
        return std::nullopt;
    }
}

/// All norms give the same notion of stability, so weights, roots and absolute values do no harm.
std::optional<OriginBall> originBallOf(const Formula& formula) {
    if (formula.kind() != Formula::Kind::Comparison)
        return std::nullopt;
    const bool isBelow = formula.signs() == Signs::Negative || formula.signs() == Signs::NonPositive;
    if (!isBelow && formula.signs() != Signs::Positive && formula.signs() != Signs::NonNegative)
        return std::nullopt;
    const Term& size = isBelow ? formula.left() : formula.right();
    const Term sum = size.isCallOf(Function::Sqrt) ? size.operand() : size;
    const auto summands = sum.kind() == Term::Kind::Sum ? sum.operands() : std::vector{sum};
    const bool areMagnitudes =
        std::ranges::all_of(summands, [](const Term& part) { return part.isCallOf(Function::Abs); });
    const Term squares =
        areMagnitudes ? Term::sum(mapped(summands, [](const Term& part) { return Term::power(part.operand(), 2); }))
                      : sum;
    const auto variables = poweredNamesIn(squares, true);
    const auto radius = poweredNamesIn(isBelow ? formula.right() : formula.left(), false);
    if (!variables || !radius || radius->size() != 1)
        return std::nullopt;
    return OriginBall{*radius->begin(), *variables};
}

/// Stability is `∀ε>0 ∃δ>0 ∀x (|x| < δ -> [program] |x| < ε)`. Attractivity has `t >= T -> |x| < ε` behind the box, and
/// `∃T` after the quantifiers for ε and δ.
class EpsilonDeltaReader {
public:
    EpsilonDeltaReader(const KyxProblem& problem, KyxClaim& claim)
        : problem_(problem), claim_(claim), prefix_(Layers(problem.layers).first(firstBoxIn(problem.layers))) {}

    void read() {
        claim_.program = programOf(Layers(problem_.layers).subspan(prefix_.size()));
        readConclusion();
        readStart();
        requireOrder();
        for (size_t i = 0; i < prefix_.size(); ++i)
            readCondition(i);
        Names inProgram = namesReadIn(claim_.program);
        forEachStep(claim_.program,
                    [&](const Program& step) { inProgram.insert(step.targets.begin(), step.targets.end()); });
        inProgram.merge(namesIn(problem_.region.value_or(Formula(true))));
        for (const std::string& bound : {epsilon_, delta_, time_}) {
            if (!bound.empty() && bound != time_ && !positive_.contains(bound))
                refuse(say("%1 > 0 is missing", bound), claim_.offset);
            if (inProgram.contains(bound) || claim_.norm.contains(bound) || namesIn(claim_.premise).contains(bound))
                refuse(say("%1 is used elsewhere too", bound), claim_.offset);
        }
    }

private:
    [[noreturn]] static void refuse(const Message& reason, size_t offset) {
        throw InputError(
            say("the quantifier \\exists is read only in the ε–δ forms for the origin, and here %1", reason),
            {offset, 1});
    }

    [[nodiscard]] std::optional<OriginBall> ballOf(const Formula& formula) const {
        return originBallOf(substitute(formula, problem_.constants));
    }

    void readConclusion() {
        Formula near = problem_.conclusion;
        if (near.kind() == Formula::Kind::Implies) {
            const Formula late = near.parts()[0];
            near = Formula(near.parts()[1]);
            const Names names = namesIn(late);
            for (const Layer& layer : prefix_) {
                for (const std::string& name : names) {
                    const auto signs = signsAgainst(late, name, Term::named(layer.name));
                    if (layer.kind == Layer::Kind::Exists && (signs == Signs::NonNegative || signs == Signs::Positive))
                        std::tie(claim_.stopwatch, time_) = std::tie(name, layer.name);
                }
            }
            if (time_.empty())
                refuse(say("%1 is no bound on time", toString(late)), problem_.conclusionOffset);
        }
        for (const Formula& part : writtenConjuncts(near)) {
            const auto ball = ballOf(part);
            if (!ball || (!epsilon_.empty() && ball->radius != epsilon_))
                refuse(say("%1 is no ball with its centre at the origin", toString(part)), problem_.conclusionOffset);
            epsilon_ = ball->radius;
            claim_.norm.insert(ball->variables.begin(), ball->variables.end());
        }
    }

    [[nodiscard]] std::optional<size_t> quantifierOf(const std::string& name) const {
        const auto found = std::ranges::find(prefix_, name, &Layer::name);
        return found == prefix_.end() || name.empty() ? std::nullopt
                                                      : std::optional(static_cast<size_t>(found - prefix_.begin()));
    }

    /// The ball of starts is the assumed one whose radius is quantified.
    void readStart() {
        Names variables;
        for (const Layer& layer : prefix_) {
            for (const Formula& part : writtenConjuncts(layer.formula)) {
                const auto ball = ballOf(part);
                if (layer.kind != Layer::Kind::Implies || !ball || !claim_.norm.contains(*ball->variables.begin()) ||
                    !quantifierOf(ball->radius) || (!delta_.empty() && ball->radius != delta_))
                    continue;
                delta_ = ball->radius;
                variables.insert(ball->variables.begin(), ball->variables.end());
                startBalls_.push_back(part);
            }
        }
        if (delta_.empty() || variables != claim_.norm)
            refuse(say("the starts are no ball around the origin in the variables of the conclusion"), claim_.offset);
    }

    /// Parameters come first, then the bounds, then the state.
    void requireOrder() {
        std::string bounds;
        Names seen;
        Names state;
        for (const Layer& layer : prefix_) {
            const bool isExists = layer.kind == Layer::Kind::Exists;
            seen.merge(namesIn(layer.formula));
            if (layer.name.empty())
                continue;
            if (!seen.insert(layer.name).second)
                refuseLayer(layer);
            if (layer.name == epsilon_ || layer.name == delta_ || layer.name == time_) {
                bounds += isExists ? "∃" : "∀";
                bounds += layer.name == epsilon_ ? "ε" : layer.name == delta_ ? "δ" : "T";
                state.clear();
            } else if (isExists) {
                refuseLayer(layer);
            } else {
                state.insert(layer.name);
                if (bounds.find("∃") != std::string::npos)
                    claim_.rebound.insert(layer.name);
            }
        }
        const bool isKnown =
            time_.empty() ? bounds == "∀ε∃δ" : contains(std::array{"∀ε∀δ∃T", "∀δ∀ε∃T", "∃δ∀ε∃T"}, bounds);
        if (!isKnown || !std::ranges::includes(state, claim_.norm))
            refuse(say("the quantifiers are other ones, or in another order"), claim_.offset);
    }

    void readCondition(size_t index) {
        const Layer& layer = prefix_[index];
        if (layer.kind == Layer::Kind::And) {
            const std::string bound =
                index > 0 && prefix_[index - 1].kind == Layer::Kind::Exists ? prefix_[index - 1].name : "";
            const auto signs = signsAgainst(layer.formula, bound, 0);
            if (signs != Signs::Positive && (bound != time_ || signs != Signs::NonNegative))
                refuse(say("%1 is a further demand", toString(layer.formula)), layer.offset);
            positive_.insert(bound);
            return;
        }
        for (const Formula& part : writtenConjuncts(layer.formula)) {
            const auto isAssumedPositive = [&](const std::string& bound) {
                return signsAgainst(part, bound, 0) == Signs::Positive &&
                       prefix_[*quantifierOf(bound)].kind == Layer::Kind::ForAll;
            };
            if (isAssumedPositive(epsilon_) || isAssumedPositive(delta_))
                positive_.merge(namesIn(part));
            else if (!contains(startBalls_, part))
                claim_.premise = claim_.premise & part;
        }
    }

    const KyxProblem& problem_;
    KyxClaim& claim_;
    Layers prefix_;
    std::string epsilon_;
    std::string delta_;
    std::string time_;
    std::vector<Formula> startBalls_;
    Names positive_;
};

} // namespace

std::optional<Signs> signsAgainst(const Formula& formula, const std::string& name, const Term& value) {
    if (formula.kind() != Formula::Kind::Comparison)
        return std::nullopt;
    if (formula.left() == Term::named(name) && formula.right() == value)
        return formula.signs();
    if (formula.right() == Term::named(name) && formula.left() == value)
        return mirrored(formula.signs());
    return std::nullopt;
}

KyxClaim::Title splitKyxTitle(const std::string& entryName) {
    constexpr std::string_view invariant = "/invariant: ";
    constexpr std::string_view safety = "/safety: ";
    const size_t invariantAt = entryName.find(invariant);
    const size_t safetyAt = entryName.find(safety);
    if (invariantAt < safetyAt)
        return {entryName.substr(0, invariantAt), KyxClaim::Kind::Invariant,
                entryName.substr(invariantAt + invariant.size())};
    if (safetyAt < invariantAt)
        return {entryName.substr(0, safetyAt), KyxClaim::Kind::Safety, entryName.substr(safetyAt + safety.size())};
    if (entryName.ends_with("/stability"))
        return {entryName.substr(0, entryName.rfind('/')), KyxClaim::Kind::Stability, "safety"};
    return {entryName, std::nullopt, "safety"};
}

KyxClaim claimOf(const KyxProblem& problem, const std::string& entryName) {
    const KyxClaim blank{
        .title = splitKyxTitle(entryName), .conclusion = problem.conclusion, .offset = problem.layers[0].offset};
    KyxClaim claim = blank;
    const Layers prefix = Layers(problem.layers).first(firstBoxIn(problem.layers));
    if (std::ranges::count(prefix, Layer::Kind::Exists, &Layer::kind) > 0) {
        claim.kind = KyxClaim::Kind::Stability;
        claim.conclusion = Formula(true);
        EpsilonDeltaReader(problem, claim).read();
    } else if (claim.title.kind == KyxClaim::Kind::Invariant && readInvariantClaim(problem, claim)) {
        claim.kind = KyxClaim::Kind::Invariant;
    } else {
        claim = blank;
        readSafetyClaim(problem, claim);
    }
    return claim;
}

} // namespace switchplane
