// The Parser's grammar of hybrid programs, in KeYmaera X spelling.
#include "language/parser.h"

namespace switchplane {

Program Parser::program() {
    std::vector options{sequence()};
    while (accept("++"))
        options.push_back(sequence());
    return Program::choice(options);
}

Program Parser::sequence() {
    std::vector<Program> steps;
    while (peek().kind != Token::Kind::End && !peek().is("}") && !peek().is("]") && !peek().is("++")) {
        const size_t offset = peek().span.offset;
        steps.push_back(step());
        steps.back().offset = offset;
    }
    return Program::sequence(steps);
}

Program Parser::step() {
    if (peek().is("{"))
        return block();
    if (peek().isName("if"))
        return conditional();
    Program result;
    if (accept("?")) {
        result = Program::test(formula());
    } else if (peek().kind == Token::Kind::Name && peek(1).is(":=")) {
        const std::string target = take().text;
        take();
        if (peek().is("*"))
            throw InputError(say("the nondeterministic assignment %1 := * is not supported", target), peek().span);
        result = Program::assign(target, term());
    } else if (peek().kind == Token::Kind::Name && peek(1).is("=")) {
        throw InputError(say("an assignment is written %1 := …", peek().text), peek(1).span);
    } else {
        failHere(say("an assignment, a test, 'if' or '{'"));
    }
    if (peek().kind != Token::Kind::End && !peek().is("}"))
        expect(";");
    return result;
}

Program Parser::block() {
    const Nesting nesting(*this);
    expect("{");
    Program result;
    if (equationHeadLength() > 0) {
        result.kind = Program::Kind::Ode;
        for (const Equation& equation : equations()) {
            result.targets.push_back(equation.variable);
            result.terms.push_back(equation.rate);
        }
        if (accept("&"))
            result.formula = formula();
    } else {
        result = program();
    }
    expect("}");
    if (accept("*"))
        result = {Program::Kind::Loop, {result}};
    if (accept("@")) {
        take();
        expect("(");
        std::vector invariants{formula()};
        while (accept(","))
            invariants.push_back(formula());
        expect(")");
        // An ODE's formula is its domain, so its annotation becomes its one part.
        if (result.kind == Program::Kind::Ode)
            result.parts = {Program::test(Formula::all(invariants))};
        else if (result.kind == Program::Kind::Loop)
            result.formula = Formula::all(invariants);
    }
    accept(";");
    return result;
}

Program Parser::conditional() {
    const Nesting nesting(*this);
    take();
    expect("(");
    const Formula condition = formula();
    expect(")");
    const Program then = block();
    if (!peek().isName("else"))
        return Program::when(condition, then, {});
    take();
    return Program::when(condition, then, peek().isName("if") ? conditional() : block());
}

} // namespace switchplane
