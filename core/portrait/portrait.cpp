#include "portrait/portrait.h"

#include "algebra/calculus.h"
#include "algebra/functions.h"
#include "base/collections.h"
#include "model/hybrid_program.h"
#include "portrait/contour.h"

namespace switchplane {

namespace {

std::vector<Term> kinksOf(const Flow& flow, size_t variables) {
    std::vector<Term> terms = mapped(flow.domain.guards, &Condition::Guard::term);
    terms.insert(terms.end(), flow.rates.begin(), flow.rates.begin() + static_cast<std::ptrdiff_t>(variables));
    std::vector<Term> kinks;
    for (const Term& term : terms) {
        forEachSubterm(term, [&](const Term& part) {
            if (part.kind() == Term::Kind::Call && rulesOf(part.function()).continuity != Continuity::Smooth)
                intern(kinks, part);
        });
    }
    return kinks;
}

std::vector<Term> surfacesOf(const Term& kink, const std::vector<std::string>& names) {
    const Term surface = surfaceOf(kink);
    // Such a term changes only at the surfaces of the jumps within it.
    if (std::ranges::all_of(names, [&](const std::string& name) { return derivative(surface, name).isNumber(0); }))
        return {};
    return kink.isCallOf(Function::Floor) ? std::vector{Term::call(Function::Sin, {Term::pi() * surface})}
                                          : simpleFactors(surface);
}

} // namespace

Portrait::Portrait(const System& system) : simulator_(system), values_(parameterValues(system)) {
    const System& fixed = simulator_.system();
    const std::vector<std::string> names = fixed.stateNames();
    std::vector<Term> guards;
    for (const System::Surface& surface : fixed.surfaces) {
        values_.emplace(surface.name, surface.term);
        guards.push_back(surface.term);
    }
    const std::vector<Flow>& flows = simulator_.dynamics().flows();
    for (size_t mode = 0; mode < flows.size(); ++mode) {
        domains_.emplace_back(substitute(flows[mode].within, {{fixed.flag, modeNumber(mode)}}), names);
        for (const Condition::Guard& guard : domains_.back().guards)
            intern(guards, guard.term);
    }
    std::vector<Term> factors;
    for (size_t i = 0; i < guards.size(); ++i) {
        for (const Term& factor : simpleFactors(guards[i]))
            intern(factors, factor);
        namedCount_ = i < fixed.surfaces.size() ? factors.size() : namedCount_;
    }
    cutModes_.resize(factors.size());
    stairs_ = mapped(factors, [&](const Term& factor) { return Stairs({factor}, names); });
    for (size_t mode = 0; mode < flows.size(); ++mode) {
        for (const Term& kink : kinksOf(flows[mode], fixed.variables.size())) {
            for (const Term& factor : surfacesOf(kink, names)) {
                const size_t surface = intern(factors, factor);
                if (surface == stairs_.size())
                    stairs_.emplace_back(std::vector{kink.isCallOf(Function::Floor) ? kink : factor}, names);
                cutModes_.resize(factors.size());
                cutModes_[surface].insert(mode);
            }
        }
    }
    surfaces_ = mapped(factors, [&](const Term& factor) { return Tape({factor}, names); });
}

std::vector<Polyline> Portrait::curvesOf(size_t surface, const Plane& plane) const {
    return stairs_[surface].areTooDense(plane) ? std::vector<Polyline>() : signChanges(surfaces_[surface], plane);
}

} // namespace switchplane
