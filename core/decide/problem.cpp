#include "decide/problem.h"

#include "algebra/piecewise.h"
#include "base/collections.h"

namespace switchplane {

namespace {

std::vector<Term> termsOf(const std::vector<Formula>& formulas, const std::vector<std::vector<Term>>& fields) {
    std::vector<Term> terms;
    for (const Formula& formula : formulas)
        for (const Formula& comparison : comparisonsIn(formula))
            append(terms, {comparison.left(), comparison.right()});
    for (const std::vector<Term>& field : fields)
        append(terms, field);
    return terms;
}

Signs seenGoing(Direction direction, size_t order, Signs signs) {
    return direction == Direction::Behind && order % 2 == 1 ? mirrored(signs) : signs;
}

bool isOneSign(Signs signs) {
    return signs == Signs::Negative || signs == Signs::Zero || signs == Signs::Positive;
}

} // namespace

Problem::Problem(const std::vector<std::string>& names, const std::vector<Formula>& formulas,
                 const std::vector<std::vector<Term>>& fields)
    : encoding_(names, termsOf(formulas, fields)), fields_(mapped(fields, [](const std::vector<Term>& terms) {
          return Field{terms, {}};
      })) {
    // The solver finds the ring through the first polynomial.
    add(Polynomial(encoding_.ring()), {Quantity::Kind::Here});
}

size_t Problem::add(const Polynomial& polynomial, const Quantity& quantity) {
    polynomials_.push_back(polynomial);
    quantities_.push_back(quantity);
    return quantities_.size() - 1;
}

SignFormula Problem::undetermined() {
    return SignFormula::atom(add(Polynomial(encoding_.ring()), {Quantity::Kind::Undetermined}), Signs::Positive);
}

SignFormula Problem::whole(const Polynomial& polynomial, Signs signs) {
    if (polynomial.isConstant())
        return SignFormula::constant(
            overlap(signs, polynomial.isZero() ? Signs::Zero : signOf(polynomial.leadingCoefficient())));
    if (polynomial.leadingCoefficient() < 0)
        return whole(-polynomial, mirrored(signs));
    const auto [place, isNew] = hereIndex_.emplace(polynomial.primitive(), quantities_.size());
    if (isNew)
        add(place->first, {Quantity::Kind::Here});
    return SignFormula::atom(place->second, signs);
}

SignFormula Problem::here(const Polynomial& polynomial, Signs signs) {
    if (polynomial.degree() <= 1 || signs == Signs::None || signs == Signs::Any)
        return whole(polynomial, signs);
    // Irreducible factors have simple derivatives, where a repeated one has only zeros for a long time.
    const Factorisation factorisation = polynomial.factorised();
    const auto anyZero = SignFormula::any(
        mapped(factorisation.factors, [&](const auto& factor) { return whole(factor.base, Signs::Zero); }));
    if (signs == Signs::Zero || signs == Signs::NonZero)
        return signs == Signs::Zero ? anyZero : !anyZero;
    if (!isStrict(signs))
        return !here(polynomial, ~signs);

    // The formula doubles with each factor that can change sign, so the last ones stay multiplied.
    constexpr size_t mostApart = 4;
    std::vector<Polynomial> odd;
    SignFormula evenAreNonZero;
    for (const auto& factor : factorisation.factors) {
        if (factor.multiplicity % 2 == 0)
            evenAreNonZero = evenAreNonZero & whole(factor.base, Signs::NonZero);
        else if (odd.size() < mostApart)
            odd.push_back(factor.base);
        else
            odd.back() = odd.back() * factor.base;
    }
    SignFormula positive = SignFormula::constant(factorisation.sign > 0);
    SignFormula negative = !positive;
    for (const Polynomial& factor : odd) {
        const SignFormula above = whole(factor, Signs::Positive);
        const SignFormula below = whole(factor, Signs::Negative);
        std::tie(positive, negative) =
            std::pair((positive & above) | (negative & below), (positive & below) | (negative & above));
    }
    return evenAreNonZero & (signs == Signs::Positive ? positive : negative);
}

SignFormula Problem::assumingValues(const Formula& formula) {
    return toSignFormula(
        formula, [&](const Term& term, Signs signs) { return here(encoding_.encode(term).signCarrier(), signs); });
}

SignFormula Problem::here(const Formula& formula) {
    return toSignFormula(formula, [&](const Term& written, Signs signs) {
        const Term term = elementary(written);
        SignFormula holds = here(encoding_.encode(term).signCarrier(), signs);
        holds.forEachAtom([&](size_t index, Signs) { writtenAs_.emplace(index, written); });
        const SignFormula defined = assumingValues(definedness(term));
        return defined.isTrue() ? holds : (defined & holds) | ((!defined) & undetermined());
    });
}

SignFormula Problem::facts(bool sharp) {
    return assumingValues(encoding_.facts(sharp));
}

const std::vector<Fraction>& Problem::ratesOf(size_t field) {
    if (fields_[field].rates.empty())
        fields_[field].rates = encoding_.allRates(fields_[field].terms);
    return fields_[field].rates;
}

SignFormula Problem::flows(size_t field) {
    const auto smooth = assumingValues(
        Formula::all(mapped(fields_[field].terms, [](const Term& rate) { return smoothness(elementary(rate)); })));
    return smooth.isTrue() ? smooth : smooth | undetermined();
}

size_t Problem::chainFor(size_t polynomial, size_t field) {
    if (const auto known = chainIndex_.find({polynomial, field}); known != chainIndex_.end())
        return known->second;
    LieChain derivatives(encoding_, polynomials_[polynomial], ratesOf(field));
    Formula atFirst =
        Formula::all(mapped(fields_[field].terms, [](const Term& rate) { return definedness(elementary(rate)); }));
    Formula atAll;
    for (const size_t variable : derivatives.variables()) {
        Formula& needed = polynomials_[polynomial].degreeIn(variable) > 0 ? atFirst : atAll;
        needed = needed & encoding_.smoothnessOf(variable);
    }
    chains_.push_back(
        {polynomial, field, std::move(derivatives), !assumingValues(atFirst), !assumingValues(atFirst & atAll)});
    return chainIndex_[{polynomial, field}] = chains_.size() - 1;
}

SignFormula Problem::along(const SignFormula& formula, size_t field, Direction direction) {
    return formula.mapAtoms([&](size_t index, Signs signs) {
        if (quantities_[index].kind == Quantity::Kind::Undetermined)
            return undetermined();
        const size_t chain = chainFor(index, field);
        const auto [place, isNew] = alongIndex_.emplace(std::pair(chain, direction), quantities_.size());
        if (isNew)
            add(Polynomial(polynomials_[index]), {Quantity::Kind::Along, chain, direction});
        return SignFormula::atom(place->second, signs);
    });
}

void Problem::deepen(Chain& chain, size_t order) {
    if (order > chain.order) {
        chain.order = order;
        ++refinements_;
    }
}

void Problem::differentiateOnce(const SignFormula& formula) {
    formula.forEachAtom([&](size_t index, Signs) {
        if (quantities_[index].kind == Quantity::Kind::Along)
            deepen(chains_[quantities_[index].chain], 1);
    });
}

SignFormula Problem::moving(const Chain& chain) {
    return SignFormula::any(
        mapped(chain.derivatives.drivers(), [&](const Polynomial& rate) { return whole(rate, Signs::NonZero); }));
}

/// Where the first derivative that is not zero may have one of `signs`, given that those below `order` are zero.
SignFormula Problem::possibleFrom(size_t order, const Quantity& quantity, Signs signs) {
    Chain& chain = chains_[quantity.chain];
    const bool hasEnded = order > 0 && chain.derivatives.endsAt(order - 1);
    if (hasEnded || order > chain.order) {
        if (!isStrict(signs))
            return SignFormula::constant(true);
        if (hasEnded)
            return chain.roughAtAll;
        return order == 1 ? SignFormula::constant(true) : chain.roughAtAll | moving(chain);
    }
    const Polynomial derivative = chain.derivatives.derivative(order);
    const Signs deciding = seenGoing(quantity.direction, order, signs & Signs::NonZero);
    const SignFormula later = possibleFrom(order + 1, quantity, signs);
    const SignFormula rough =
        order == 0 ? SignFormula::constant(false) : (order == 1 ? chain.roughAtFirst : chain.roughAtAll);
    if (deciding == Signs::NonZero || deciding == Signs::None)
        return rough | whole(derivative, deciding) | (whole(derivative, Signs::Zero) & later);
    // Stated with the weak comparison first, which the solver can use without splitting cases.
    return rough | (whole(derivative, deciding | Signs::Zero) & (whole(derivative, Signs::NonZero) | later));
}

SignFormula Problem::possibly(const SignFormula& formula) {
    return formula.mapAtoms([&](size_t index, Signs signs) {
        const Quantity quantity = quantities_[index];
        if (quantity.kind == Quantity::Kind::Along)
            return possibleFrom(0, quantity, signs);
        return quantity.kind == Quantity::Kind::Here ? SignFormula::atom(index, signs) : SignFormula::constant(true);
    });
}

Signs Problem::leadingSign(Chain& chain, Direction direction, const Point& point) {
    // Beyond this the derivatives are too large for the solver in any case.
    constexpr size_t highestOrder = 60;
    // Ideal membership is costly, and a later derivative that is not zero makes it needless.
    constexpr size_t lookAhead = 2;
    for (size_t order = 0; order < highestOrder; ++order) {
        if (order == 1 && !holdsAt(!chain.roughAtFirst, point))
            return Signs::Any;
        if (order == 1)
            deepen(chain, 1);
        if (order == 2 && !holdsAt(!chain.roughAtAll, point))
            return Signs::Any;
        if (order == 2 && holdsAt(!moving(chain), point))
            return Signs::Zero;
        // Taking the derivatives one by one would cost a query each.
        if (order == 2 && !chain.derivatives.endsAt(highestOrder)) {
            if (const auto last = chain.derivatives.endIfLinear()) {
                ++refinements_;
                deepen(chain, *last);
            }
        }
        if (order >= 2 && chain.derivatives.endsAt(order - 1)) {
            deepen(chain, order - 1);
            return Signs::Zero;
        }
        const Signs signs = point.signsOf(chain.derivatives.derivative(order));
        if (signs != Signs::Zero) {
            deepen(chain, order);
            return isOneSign(signs) ? seenGoing(direction, order, signs) : Signs::Any;
        }
        if (order >= lookAhead && !chain.derivatives.endsAt(highestOrder) &&
            chain.derivatives.tryToEndAt(order - lookAhead)) {
            ++refinements_;
            deepen(chain, order - lookAhead);
            return Signs::Zero;
        }
    }
    return Signs::Any;
}

Signs Problem::signsAt(size_t quantity, const Point& point) {
    const Quantity asked = quantities_[quantity];
    if (asked.kind == Quantity::Kind::Along)
        return leadingSign(chains_[asked.chain], asked.direction, point);
    return asked.kind == Quantity::Kind::Here ? point.signsOf(polynomials_[quantity]) : Signs::Any;
}

bool Problem::holdsAt(const SignFormula& formula, const Point& point) {
    std::map<size_t, Signs> known;
    return formula.holds([&](size_t quantity, Signs allowed) {
        if (!known.contains(quantity))
            known.emplace(quantity, signsAt(quantity, point));
        return !overlap(known.at(quantity), ~allowed);
    });
}

std::vector<size_t> Problem::boundariesOf(const SignFormula& formula) const {
    std::vector<size_t> boundaries;
    formula.forEachAtom([&](size_t index, Signs) {
        if (quantities_[index].kind == Quantity::Kind::Here)
            intern(boundaries, index);
    });
    return boundaries;
}

Formula Problem::asFormula(const SignFormula& formula) const {
    return toFormula(formula, [&](size_t index) { return encoding_.decode(polynomials_[index]); });
}

Formula Problem::asPremise(const SignFormula& formula) const {
    return toFormula(formula, [&](size_t index) { return polynomials_[index].toTerm(); });
}

std::vector<Problem::Derivatives> Problem::derivativesTaken(size_t most) {
    // Later ones are too long to read.
    constexpr size_t highestOrder = 4;
    std::vector<Derivatives> taken;
    for (const Chain& chain : chains_) {
        const Term written = writtenAs_.contains(chain.polynomial) ? writtenAs_.at(chain.polynomial)
                                                                   : encoding_.decode(polynomials_[chain.polynomial]);
        const auto isSame = [&](const Derivatives& other) {
            return other.field == chain.field && other.terms[0] == written;
        };
        if (chain.order == 0 || taken.size() == most || std::ranges::any_of(taken, isSame))
            continue;
        taken.push_back({chain.field, {written}});
        Fraction derivative = encoding_.encode(elementary(written));
        for (size_t order = 1; order <= std::min(chain.order, highestOrder); ++order) {
            derivative = rateOf(derivative, ratesOf(chain.field));
            taken.back().terms.push_back(encoding_.decode(derivative));
        }
    }
    return taken;
}

} // namespace switchplane
