#pragma once

#include "algebra/formula.h"

namespace switchplane {

enum class Continuity { Smooth, Kink, Jump };

/// All that the algebra knows of one function. In each rule `y` is the call, and `x` its first argument. What can be
/// written with these functions is no entry here, but one in language/notations.cpp.
struct FunctionRules {
    Function function;
    const char* name;
    size_t arity = 1;
    Continuity continuity = Continuity::Smooth;
    /// A function of one argument gets it twice.
    double (*value)(double x, double second) = nullptr;
    std::optional<Rational> (*exactValue)(const Rational& x, const Rational& second) = nullptr;
    /// Where it has a value.
    Formula (*domain)(const Term& x) = [](const Term&) { return Formula(true); };
    /// The partial derivatives by the arguments, away from kinks and jumps.
    std::vector<Term> (*slopes)(const Term& y, const Term& x) = nullptr;
    /// If it is not smooth: what it is where its surface has this sign. `floor` has steps instead of sides.
    Term (*onSide)(const Term& y, int sign) = nullptr;
    /// For the solver: the same through other functions, with no value on a jump. Or else what is true of it, where
    /// the sharp facts are harder to reason with.
    Term (*rewritten)(const Term& x, const Term& second) = nullptr;
    Formula (*facts)(const Term& y, const Term& x) = [](const Term&, const Term&) { return Formula(true); };
    Formula (*sharpFacts)(const Term& y, const Term& x) = [](const Term&, const Term&) { return Formula(true); };
};

const FunctionRules& rulesOf(Function function);

/// `then` where the condition holds, and else `otherwise`. Neither needs a value where it does not apply.
Term conditional(const Formula& condition, const Term& then, const Term& otherwise);

} // namespace switchplane
