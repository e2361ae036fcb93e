#pragma once

#include "algebra/formula.h"

namespace switchplane {

/// Either way a kink within the surface of a jump is split, since that surface may be flat on one side of it.
enum class Kinks { All, Jumps };
/// Whether the two sides of a surface both include it, or it is a case of its own.
enum class Borders { Shared, Apart };

struct Splitting {
    /// The names that change along a flow. A term without them has its usual value, as in sign(0) = 0.
    std::vector<std::string> moving;
    /// Those that change only between flows: the inputs and the flag.
    std::vector<std::string> held;
    /// Values that count in telling whether two surfaces are one.
    Substitution fixed;
    Kinks kinks = Kinks::All;
    Borders borders = Borders::Shared;
    /// Otherwise `floor`, which has endlessly many pieces, is left standing.
    bool splitsSteps = false;
};

/// The term whose sign, or for `floor` whose whole part, tells which piece of a kink or jump applies.
Term surfaceOf(const Term& kink);

/// Some terms as they read where `condition` holds. It is narrowed one surface at a time, so that only the pieces that
/// are wanted get built. Terms whose surfaces are constant multiples of each other are split together. A piece and
/// those made from it belong to one thread.
class Piece {
public:
    /// A `domain` is carried along, and its steps are split after those of the terms.
    Piece(std::vector<Term> terms, const Splitting& splitting, Formula domain = Formula(true));

    [[nodiscard]] const std::vector<Term>& terms() const { return terms_; }
    [[nodiscard]] const Formula& domain() const { return domain_; }
    [[nodiscard]] const Formula& condition() const { return condition_; }
    /// The call to split next. Nothing once the piece is smooth.
    [[nodiscard]] std::optional<Term> nextKink() const;

    /// The signs of the next kink's surface that get a piece, the one with the term's usual value first.
    [[nodiscard]] std::vector<int> sides() const;
    [[nodiscard]] Piece onSide(int sign) const;
    /// Where the next kink, a `floor`, has this value. Nothing if that could be so only on a jump of another term.
    [[nodiscard]] std::optional<Piece> onStep(const Term& value) const;

private:
    struct Shared;
    struct Side {
        Term surface;
        int sign;
    };

    [[nodiscard]] bool isSplit(const Term& term, Kinks kinks) const;
    [[nodiscard]] std::optional<Term> firstKinkIn(const std::vector<Term>& terms, Kinks kinks) const;
    [[nodiscard]] std::optional<int> chosenSignOf(const Term& surface) const;
    void choose(const Term& surface, int sign);
    [[nodiscard]] Term simplified(const Term& term) const;
    void simplify();

    std::shared_ptr<Shared> shared_;
    std::vector<Term> terms_;
    Formula domain_;
    Formula condition_;
    std::vector<Side> chosen_;
    /// Calls of `floor`, with their values.
    std::vector<std::pair<Term, Term>> steps_;
};

} // namespace switchplane
