#pragma once

#include "simulate/flow_store.h"

namespace switchplane {

/// Reads terms as they are in one piece at a place. A surface that the place is clear of has its side. One that the
/// place is on is *open*, and has the side that is asked for, or else that of the term's usual value.
class PieceWalk {
public:
    /// A surface as its first term spells it, and the sign that it has in the piece.
    struct Side {
        Term surface;
        int sign = 1;
    };
    struct Wishes {
        std::vector<Side> sides;
        /// The piece's condition leaves these out.
        std::vector<Term> slidOn;
        /// Other open surfaces take the side to which this field goes.
        const Tape* along = nullptr;
        /// With -1, that from which it comes.
        int direction = 1;
        /// Or their terms stay as they are.
        bool leavesOthers = false;
    };

    /// Without a place every surface has its usual side.
    PieceWalk(FlowStore& store, const Place* place, Wishes wishes);

    /// The mode's flow, with the piece left unnamed. To be called once.
    FlowTerms flowOf(size_t mode);
    Formula read(const Formula& formula);

    /// The same for each walk to the same piece of the same terms.
    [[nodiscard]] const std::string& key() const { return key_; }
    [[nodiscard]] Formula condition() const { return Formula::all(conditions_); }
    /// In the order in which they were met.
    [[nodiscard]] const std::vector<Side>& open() const { return open_; }
    /// For each rate, the places in `open` of the surfaces that it met.
    [[nodiscard]] const std::vector<std::vector<size_t>>& openOfRates() const { return openOfRates_; }
    /// Those of the field alone: a jump of the domain or of an input is no switch.
    [[nodiscard]] const std::vector<PieceName::Turn>& turns() const { return turns_; }
    /// A term that has no value anywhere in the piece.
    [[nodiscard]] const std::optional<Term>& valueless() const { return valueless_; }

private:
    struct Decided {
        /// That of the unscaled surface. 0 if the term stays.
        int sign = 0;
        std::optional<size_t> open;
        bool isInKey = false;
        bool isInTurns = false;
    };
    struct Stair {
        double value = 0;
        std::optional<size_t> open;
        bool isInTurns = false;
    };
    struct InputPiece {
        Term value;
        std::vector<size_t> open;
    };

    Term read(const Term& term);
    /// The argument of a jump, in which kinks are split too.
    Term readSurface(const Term& term);
    /// Whether the inputs or the flag hold the surface at zero. The piece's condition keeps it so.
    bool isFlat(const Term& surface);
    Term readKink(const Term& call);
    Term readStep(const Term& step);
    /// The sign of a kink's surface, or nothing if the kink stays.
    std::optional<int> turnAt(const Term& kink);
    Decided& decide(const Term& surface);
    [[nodiscard]] int signOfOpen(const Term& surface) const;
    void require(const Term& surface, int sign);
    void noteMet(std::optional<size_t> open);

    FlowStore& store_;
    const Place* place_;
    std::optional<Probe> probe_;
    Wishes wishes_;
    std::map<std::string, InputPiece> inputs_;
    bool isInField_ = false;
    bool isInSurface_ = false;
    std::unordered_map<Term, Decided, TermHash> decided_;
    std::unordered_map<Term, Stair, TermHash> stairs_;
    std::string key_;
    std::vector<Formula> conditions_;
    std::vector<Side> open_;
    std::vector<size_t> met_;
    std::vector<std::vector<size_t>> openOfRates_;
    std::vector<PieceName::Turn> turns_;
    std::optional<Term> valueless_;
};

} // namespace switchplane
