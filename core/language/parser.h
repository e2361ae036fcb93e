#pragma once

#include "algebra/program.h"
#include "language/scope.h"

namespace switchplane {

/// Each of these reads a whole text, and throws InputError with the span of the fault.
Term parseTerm(std::string_view text, const Scope& scope = {});
Formula parseFormula(std::string_view text, const Scope& scope = {});
Program parseProgram(std::string_view text, const Scope& scope = {});

/// A constant term such as `-1/3` or `2*pi`, as the nearest double.
double parseNumber(std::string_view text);

/// Reads terms, formulas and programs from tokens, leaving what follows to the caller. Its grammar is in the files
/// named *_parser.cpp.
class Parser {
public:
    /// In an equation, the rate of any variable may be named. On the left, `x'` is the column of all rates.
    enum class Side { None, Left, Right };

    /// `helpers` take the place of the scope's.
    Parser(std::vector<Token> tokens, const Scope& scope, const Definitions* helpers = nullptr);

    Term term();
    Formula formula();
    Program program();
    /// All tokens from `begin` to before `end`.
    Value side(size_t begin, size_t end, Side which);
    /// What a definition or helper line of the scope stands for, with its arguments as names. Nothing if it needs
    /// arguments of another sort.
    std::optional<Value> meaningOf(const std::string& name);

    [[nodiscard]] const Token& peek(size_t ahead = 0) const;
    const Token& take();
    bool accept(std::string_view symbol);
    void expect(std::string_view symbol);
    void expectEnd() const;

private:
    /// What a parser shares with those that read definitions for it.
    struct Progress {
        size_t depth = 0;
        size_t work = 0;
        /// The definitions being read, the outermost first.
        std::vector<std::pair<std::string, const Definition*>> open;
    };
    /// What ends a term besides the usual.
    struct Place {
        bool isInMatrix = false;
        bool awaitsThen = false;
    };
    class Nesting;

    // formula_parser.cpp
    Value expression();
    Value equivalence();
    Value implication();
    Value junction(Formula::Kind kind);
    Value negation();
    Value comparison();
    Value ifThenElse();
    Value chosen(const Value& condition, const Value& then, const Value& otherwise, Span span);
    Value enclosed(Value inner) const;

    // term_parser.cpp
    Value sum();
    Value product();
    Value multiplied(const std::vector<Value>& factors, Span span);
    Value signedPower();
    Value matrixPower(const Value& base, const Value& exponent, Span span);
    Value suffixed();
    Value primary();
    Term number();
    [[nodiscard]] bool multipliesByPosition() const;

    // matrix_parser.cpp
    Value matrix();
    Value entryOf(const TermMatrix& matrix, Span start);
    [[nodiscard]] bool startsEntry() const;

    // name_parser.cpp
    Value name();
    Value prefixedName();
    std::optional<Value> derivative();
    Value column(const Token& token);
    std::vector<Value> arguments(const std::string& form);
    Value call(const std::string& written, const std::string& name, Span start);
    Value use(const std::string& name, Definition& definition, Span start);
    Value expansion(const std::string& name, Definition& definition, const std::vector<Value>& given, Span span);
    [[nodiscard]] Definition* definitionNamed(const std::string& name) const;
    [[nodiscard]] bool isDeclared(const std::string& name) const;
    [[nodiscard]] bool spells() const { return scope_.keepsSpellings && progress_->open.empty(); }

    // program_parser.cpp
    Program sequence();
    Program step();
    Program block();
    Program ode();
    Program conditional();

    /// The number of tokens in an `x' =` or `dx/dt =` that starts here, or 0.
    [[nodiscard]] size_t equationHeadLength() const;
    /// Whether there is no space before the token.
    [[nodiscard]] bool isAttached(size_t ahead = 0) const;
    [[nodiscard]] Span spanFrom(const Span& first) const;
    [[nodiscard]] std::string textBetween(size_t begin, size_t end) const;
    void spend(size_t work, Span span);
    [[noreturn]] void failHere(const Message& expectation) const;

    std::vector<Token> tokens_;
    const Scope& scope_;
    /// Null in a definition of the model.
    const Definitions* helpers_;
    size_t position_ = 0;
    /// From here on, all tokens read as the end.
    size_t end_;
    Side side_ = Side::None;
    Place place_;
    /// The arguments of the function whose text this is.
    std::map<std::string, Value> bound_;
    std::shared_ptr<Progress> progress_ = std::make_shared<Progress>();
};

/// Counts one level of nesting for as long as it lives, and then restores the parser's place.
class Parser::Nesting {
public:
    explicit Nesting(Parser& parser);
    Nesting(Parser& parser, Place inner) : Nesting(parser) { parser.place_ = inner; }
    Nesting(const Nesting&) = delete;
    Nesting& operator=(const Nesting&) = delete;
    ~Nesting();

private:
    Parser& parser_;
    Place outer_;
};

} // namespace switchplane
