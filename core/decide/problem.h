#pragma once

#include "algebra/sign_formula.h"
#include "decide/lie_chain.h"
#include "decide/point.h"

#include <deque>

namespace switchplane {

enum class Direction { Ahead, Behind };

/// The vocabulary of one check. Its sign formulas speak of polynomials at a state, and of the signs that they take
/// just after or before it along a flow: local progress and exit.
///
/// Such a formula is bracketed by two about polynomials alone, from the Lie derivatives that have been needed so far.
/// Evaluating it at a point takes the derivatives that the point needs, and so narrows the bracket.
class Problem {
public:
    /// Each field has rates for the first of `names`. All later formulas must be made from the terms of `formulas`.
    Problem(const std::vector<std::string>& names, const std::vector<Formula>& formulas,
            const std::vector<std::vector<Term>>& fields = {});

    SignFormula here(const Formula& formula);
    SignFormula here(const Polynomial& polynomial, Signs signs);
    /// `formula`, which came from `here`, holds for some time in that direction.
    SignFormula along(const SignFormula& formula, size_t field, Direction direction);
    /// May be true or false, so it neither helps a proof nor holds at a witness.
    SignFormula undetermined();
    /// The field has a solution through the state.
    SignFormula flows(size_t field);
    /// Takes the first derivative of each polynomial that `formula` follows along a flow.
    void differentiateOnce(const SignFormula& formula);

    /// Holds wherever `formula` does, and its quantities are all in `polynomials`.
    SignFormula possibly(const SignFormula& formula);
    /// Holds only where `formula` does.
    SignFormula surely(const SignFormula& formula) { return !possibly(!formula); }
    /// False also if that cannot be told.
    bool holdsAt(const SignFormula& formula, const Point& point);
    /// Grows whenever the bracket narrows.
    [[nodiscard]] size_t refinements() const { return refinements_; }

    SignFormula facts(bool sharp);
    /// The polynomials that a formula from `here` compares with zero.
    [[nodiscard]] std::vector<size_t> boundariesOf(const SignFormula& formula) const;
    [[nodiscard]] const std::vector<Polynomial>& polynomials() const { return polynomials_; }
    [[nodiscard]] const Encoding& encoding() const { return encoding_; }
    [[nodiscard]] Formula asFormula(const SignFormula& formula) const;
    /// The formula as a solver sees it: the auxiliary variables are names like any other.
    [[nodiscard]] Formula asPremise(const SignFormula& formula) const;
    [[nodiscard]] const std::vector<Fraction>& ratesOf(size_t field);

    struct Derivatives {
        size_t field;
        /// From order 0, which is the difference of a comparison's sides as it was written.
        std::vector<Term> terms;
    };
    std::vector<Derivatives> derivativesTaken(size_t most);

private:
    struct Field {
        std::vector<Term> terms;
        std::vector<Fraction> rates;
    };
    struct Chain {
        size_t polynomial;
        size_t field;
        LieChain derivatives;
        /// Where the first derivative, or else the higher ones, may not tell the truth.
        SignFormula roughAtFirst;
        SignFormula roughAtAll;
        size_t order = 0;
    };
    struct Quantity {
        /// An Undetermined one stands for the truth of what has no value, which no verdict may rest on.
        enum class Kind { Here, Along, Undetermined };
        Kind kind;
        size_t chain = 0;
        Direction direction = Direction::Ahead;
    };

    size_t add(const Polynomial& polynomial, const Quantity& quantity);
    SignFormula whole(const Polynomial& polynomial, Signs signs);
    SignFormula assumingValues(const Formula& formula);
    size_t chainFor(size_t polynomial, size_t field);
    SignFormula possibleFrom(size_t order, const Quantity& quantity, Signs signs);
    SignFormula moving(const Chain& chain);
    Signs signsAt(size_t quantity, const Point& point);
    Signs leadingSign(Chain& chain, Direction direction, const Point& point);
    void deepen(Chain& chain, size_t order);

    Encoding encoding_;
    std::vector<Field> fields_;
    std::deque<Chain> chains_;
    std::vector<Quantity> quantities_;
    std::vector<Polynomial> polynomials_;
    std::map<Polynomial, size_t> hereIndex_;
    std::map<std::pair<size_t, size_t>, size_t> chainIndex_;
    std::map<std::pair<size_t, Direction>, size_t> alongIndex_;
    /// A term that each polynomial is a factor of.
    std::map<size_t, Term> writtenAs_;
    size_t refinements_ = 0;
};

} // namespace switchplane
