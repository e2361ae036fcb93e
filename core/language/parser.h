#pragma once

#include "algebra/program.h"
#include "language/scope.h"

#include <variant>

namespace switchplane {

struct Equation {
    std::string variable;
    Term rate;
    Span variableSpan;
    Span rateSpan;
};

/// Each of these reads a whole text, and throws InputError with the span of the fault.
Term parseTerm(std::string_view text, const Scope& scope = {});
Formula parseFormula(std::string_view text, const Scope& scope = {});
std::vector<Equation> parseEquations(std::string_view text, const Scope& scope = {});
Program parseProgram(std::string_view text, const Scope& scope = {});

/// A constant term such as `-1/3` or `2*pi`, as the nearest double.
double parseNumber(std::string_view text);

/// Reads terms, formulas and programs from tokens, leaving what follows to the caller.
class Parser {
public:
    Parser(std::vector<Token> tokens, const Scope& scope) : tokens_(std::move(tokens)), scope_(scope) {}

    Term term();
    Formula formula();
    /// Stops after the last equation and its separator.
    std::vector<Equation> equations();
    Program program();

    [[nodiscard]] const Token& peek(size_t ahead = 0) const;
    const Token& take();
    bool accept(std::string_view symbol);
    void expect(std::string_view symbol);
    void expectEnd() const;

private:
    /// A bracket may hold a term or a formula, so one grammar reads both.
    struct Value {
        std::variant<Term, Formula> content;
        Span span;
    };
    class Nesting;

    Value equivalence();
    Value implication();
    Value junction(Formula::Kind kind);
    Value negation();
    Value comparison();
    Value sum();
    Value product();
    Value signedPower();
    Value primary();
    Term number();
    Term name();
    Term call(Function function);

    Program sequence();
    Program step();
    Program block();
    Program conditional();

    [[nodiscard]] size_t equationHeadLength() const;
    [[nodiscard]] bool multipliesByPosition() const;
    [[nodiscard]] Span spanFrom(const Span& first) const;
    [[noreturn]] void failHere(const Message& expectation) const;
    static Term asTerm(const Value& value);
    static Formula asFormula(const Value& value);

    std::vector<Token> tokens_;
    const Scope& scope_;
    size_t position_ = 0;
    size_t depth_ = 0;
};

/// Counts one level of nesting for as long as it lives.
class Parser::Nesting {
public:
    explicit Nesting(Parser& parser);
    Nesting(const Nesting&) = delete;
    Nesting& operator=(const Nesting&) = delete;
    ~Nesting() { --parser_.depth_; }

private:
    Parser& parser_;
};

} // namespace switchplane
