#pragma once

#include "simulate/piece_walk.h"

namespace switchplane {

/// The flows among which a run chooses at a place.
struct NearFlows {
    /// In the order of the modes, and within a mode with the piece of the usual values first.
    std::vector<const Flow*> flows;
    /// The modes with too many pieces here to list them all.
    std::vector<size_t> crowded;
    /// One of those may have a piece that can go on, though none was found.
    bool isInDoubt = false;
    /// Why a piece was left out.
    std::optional<Term> valueless;
};

/// Builds the pieces of unsplit modes that touch a place.
class PieceFinder {
public:
    explicit PieceFinder(FlowStore& store) : store_(store) {}

    void addFlowsOf(size_t mode, const Place& place, NearFlows& near);
    /// For a crowded mode: its motion along surfaces that do not act on each other. May be null.
    const Flow* slidingFlowOf(size_t mode, const Place& place);
    /// For a formula that may hold `floor`: at the place, where each has its usual value, or else along a field.
    bool holds(const Formula& formula, const Place& place, const Tape* along = nullptr);

private:
    using Sides = std::vector<PieceWalk::Side>;
    struct Found {
        /// Null if it has no value.
        const Flow* flow;
        Sides open;
    };

    Found pieceWith(const Sides& sides, size_t mode, const Place& place, NearFlows& near);
    PieceName nameOf(const PieceWalk& walk, size_t mode);
    bool addAllAfter(const Found& first, size_t fixed, size_t mode, const Place& place, NearFlows& near, size_t& room);
    bool search(Found found, size_t mode, const Place& place, NearFlows& near);
    bool endsItsDomain(size_t mode, const Place& place);
    bool blocks(const Term& surface, size_t mode, const Place& place);

    FlowStore& store_;
    /// For each mode that was met, how many sides make the number of a piece.
    std::map<size_t, size_t> digits_;
};

} // namespace switchplane
