#include "simulate/root_watch.h"

namespace switchplane {

std::optional<Term> RootWatch::begin(const Flow& flow, const Place& place) {
    hasRoots_ = !flow.stepped.hazards().roots().empty();
    if (!hasRoots_)
        return std::nullopt;
    Place doubted = place;
    doubted.surface = nullptr;
    for (size_t i = 0; i < doubt_.size(); ++i)
        doubted.uncertainty[i] = std::max(doubted.uncertainty[i], doubt_[i]);
    const Probe probe(doubted);
    for (const Hazards::Part& root : flow.stepped.hazards().roots())
        if (probe.signHere(root.argument) == Signs::Negative)
            return root.term;
    watch_.begin(flow.stepped.rootDomain());
    return std::nullopt;
}

DomainWatch::Finding RootWatch::examine(const Step& step, const Vector& uncertainty) {
    if (!hasRoots_)
        return {};
    doubt_ = uncertainty;
    for (size_t i = 0; i < doubt_.size(); ++i)
        doubt_[i] += control_.allowedError(step, i, 0);
    return watch_.examine(step, doubt_);
}

std::optional<Term> RootWatch::settle(const Flow& flow, Place& place, size_t variables) {
    const Place doubted{place.state, doubt_};
    const Probe probe(doubted);
    std::vector<const Tape*> edges;
    for (const Hazards::Part& root : flow.stepped.hazards().roots())
        if (probe.signHere(root.argument) != Signs::Positive)
            edges.push_back(&root.argument);
    constexpr int newtonRounds = 4;
    projectOnto(edges, place.state, variables, newtonRounds);
    const Place onEdge{place.state, doubt_};
    for (const Hazards::Part& root : flow.stepped.hazards().roots())
        if (Probe(onEdge).signAlong(root.argument, flow.stepped.tape()) == Signs::Negative)
            return root.term;
    return std::nullopt;
}

} // namespace switchplane
