#include "portrait/portrait.h"

#include "base/collections.h"
#include "model/hybrid_program.h"
#include "portrait/contour.h"

namespace switchplane {

Portrait::Portrait(const System& system) : simulator_(system), values_(parameterValues(system)) {
    const System& fixed = simulator_.system();
    const std::vector<std::string> names = fixed.stateNames();
    std::vector<Term> guards;
    for (const System::Surface& surface : fixed.surfaces) {
        values_.emplace(surface.name, surface.term);
        guards.push_back(surface.term);
    }
    for (size_t mode = 0; mode < fixed.modes.size(); ++mode) {
        domains_.emplace_back(substitute(fixed.modes[mode].domain & fixed.region, {{fixed.flag, modeNumber(mode)}}),
                              names);
        for (const Condition::Guard& guard : domains_.back().guards)
            intern(guards, guard.term);
    }
    std::vector<Term> factors;
    for (size_t i = 0; i < guards.size(); ++i) {
        for (const Term& factor : simpleFactors(guards[i]))
            intern(factors, factor);
        namedCount_ = i < fixed.surfaces.size() ? factors.size() : namedCount_;
    }
    surfaces_ = mapped(factors, [&](const Term& factor) { return Tape({factor}, names); });
}

} // namespace switchplane
