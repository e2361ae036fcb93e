#include "simulate/piece_name.h"

#include "base/collections.h"

namespace switchplane {

PieceName::PieceName(std::vector<Turn> turns, size_t digits) {
    if (turns.empty())
        return;
    const bool isNumbered = digits > 0;
    mpz_class number = 0;
    std::string rest;
    for (const Turn& turn : turns) {
        if (turn.kink.isCallOf(Function::Floor)) {
            rest += "_" + mpz_class(turn.value).get_str();
        } else if (digits == 0) {
            rest += turn.value > 0 ? "_1" : "_2";
        } else if (--digits; turn.value < 0) {
            mpz_setbit(number.get_mpz_t(), digits);
        }
    }
    ++number;
    turns.shrink_to_fit();
    path_ = std::make_shared<const Path>(Path{std::move(turns), isNumbered ? "_" + number.get_str() + rest : rest});
}

Formula PieceName::condition() const {
    if (!path_)
        return {};
    return Formula::all(mapped(path_->turns, [](const Turn& turn) {
        const Term& argument = turn.kink.operand();
        if (turn.kink.isCallOf(Function::Floor))
            return Formula::compare(argument, Signs::NonNegative, Rational(turn.value)) &
                   Formula::compare(argument, Signs::NonPositive, Rational(turn.value + 1));
        return Formula::compare(argument, signOf(turn.value) | Signs::Zero,
                                surfaceOf(turn.kink) == argument ? 0 : turn.kink.operand(1));
    }));
}

std::string nameOf(size_t mode, const PieceName& piece, const System& system) {
    std::string name = system.modes[mode].name;
    name += piece.suffix();
    while (!piece.suffix().empty() && indexNamed(system.modes, name))
        name += "_";
    return name;
}

Formula conditionOf(size_t mode, const PieceName& piece, const System& system) {
    return system.modes[mode].condition & piece.condition();
}

} // namespace switchplane
