#pragma once

#include "algebra/formula.h"

namespace switchplane {

/// A hybrid program.
struct Program {
    enum class Kind { Assignment, Test, Sequence, Choice, If, Ode, Loop };

    Kind kind = Kind::Sequence;
    /// For If: the two branches. For Loop: the body.
    std::vector<Program> parts;
    /// The test, the condition, the ODE's domain or the loop's invariant.
    Formula formula;
    /// What is assigned or evolves, with its value or rate. An assignment without a term gives any value, and one with
    /// several targets takes all its values from the state before it.
    std::vector<std::string> targets;
    std::vector<Term> terms;
    /// Where it starts in the text that it was read from.
    size_t offset = 0;

    static Program assign(const std::string& target, const Term& value) {
        return {Kind::Assignment, {}, Formula(), {target}, {value}};
    }
    static Program test(const Formula& condition) { return {Kind::Test, {}, condition}; }
    static Program when(const Formula& condition, Program then, Program otherwise) {
        return {Kind::If, {std::move(then), std::move(otherwise)}, condition};
    }
    static Program sequence(const std::vector<Program>& steps);
    static Program choice(const std::vector<Program>& options);

    [[nodiscard]] bool isSkip() const { return kind == Kind::Sequence && parts.empty(); }
};

Program mapTerms(const Program& program, const std::function<Term(const Term&)>& replacement);
void forEachStep(const Program& program, const std::function<void(const Program&)>& visit);

/// One way through a loop-free program, in terms of the values before it.
struct ProgramPath {
    Formula condition;
    Substitution assigned;
    /// The new names, such as `a#1`, that stand in those two for the values that `a := *` has given.
    std::vector<std::string> chosen;
};

/// All ways through a loop-free program, in the order of its choices. Throws InputError if they are too many.
/// `tag` goes into the `chosen` names, to tell them from those of an earlier program.
std::vector<ProgramPath> pathsThrough(const Program& program, const Substitution& before = {},
                                      const std::string& tag = "");

} // namespace switchplane
