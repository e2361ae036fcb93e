// The Parser's grammar of hybrid programs, in KeYmaera X spelling.
#include "language/parser.h"

namespace switchplane {

Program Parser::program() {
    std::vector<Program> options;
    do
        options.push_back(sequence());
    while (accept("++"));
    // Copying at each level of braces would take most of the time for thousands of modes.
    return options.size() == 1 ? std::move(options[0]) : Program::choice(options);
}

Program Parser::sequence() {
    std::vector<Program> steps;
    while (peek().kind != Token::Kind::End && !peek().is("}") && !peek().is("]") && !peek().is("++")) {
        const size_t offset = peek().span.offset;
        steps.push_back(step());
        steps.back().offset = offset;
    }
    return steps.size() == 1 ? std::move(steps[0]) : Program::sequence(steps);
}

Program Parser::step() {
    if (peek().is("{"))
        return block();
    if (peek().isName("if"))
        return conditional();
    Program result;
    size_t primes = 0;
    while (peek(1 + primes).is("'"))
        ++primes;
    if (accept("?")) {
        result = Program::test(formula());
    } else if (peek().kind == Token::Kind::Name && peek(1 + primes).is(":=")) {
        const std::string target = take().text + std::string(primes, '\'');
        position_ += primes + 1;
        if (peek().is("*") && scope_.isArchive)
            throw InputError(say("the nondeterministic assignment %1 := * is not supported", target), peek().span);
        result = accept("*") ? Program{.kind = Program::Kind::Assignment, .targets = {target}}
                             : Program::assign(target, term());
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
        result = ode();
    } else {
        result = program();
    }
    expect("}");
    if (accept("*")) {
        Program loop{Program::Kind::Loop};
        loop.parts.push_back(std::move(result));
        result = std::move(loop);
    }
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

Program Parser::ode() {
    Program result{Program::Kind::Ode};
    for (bool more = true; more;) {
        const size_t length = equationHeadLength();
        if (length == 0) {
            position_ += peek(1).is("'") && peek(2).is("'") ? 2U : 0U;
            failHere(say("an equation such as x' = …"));
        }
        result.targets.push_back(peek().text.substr(length == 4 ? 1 : 0));
        position_ += length;
        result.terms.push_back(asTerm(sum()));
        if (equationHeadLength() > 0 && !peek().startsLine)
            throw InputError(say("separate equations with commas, semicolons or lines"), peek().span);
        more = accept(",") || accept(";") || equationHeadLength() > 0;
    }
    if (accept("&"))
        result.formula = formula();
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
