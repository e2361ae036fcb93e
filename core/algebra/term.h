#pragma once

#include "algebra/rational.h"

#include <functional>
#include <map>
#include <memory>
#include <set>
#include <vector>

namespace switchplane {

/// functions.cpp has the rules of each. `When` is its second argument where the first is at least 0, and else 0.
enum class Function { Sin, Cos, Tan, Exp, Log, Sqrt, Tanh, Atan, Abs, Sign, Min, Max, When, Floor };

const char* nameOf(Function function);
/// Those whose names no model may declare.
std::optional<Function> functionNamed(std::string_view name);
const std::vector<std::string>& functionNames();

/// How a term was written, such as `sat(u)`, where that is not how it is made.
struct TermSpelling {
    std::string plain;
    std::string latex;
};

/// An exact real expression. Immutable and cheap to copy. Constants are folded as it is built.
class Term {
public:
    enum class Kind { Number, Name, Pi, Sum, Product, Reciprocal, Power, Call };

    Term(const Rational& value);                   // NOLINT(google-explicit-constructor)
    Term(int value = 0) : Term(Rational(value)) {} // NOLINT(google-explicit-constructor)
    static Term named(std::string name);
    static Term pi();
    static Term sum(const std::vector<Term>& operands);
    /// A constant factor comes first, so `-x` is the product of -1 and x.
    static Term product(const std::vector<Term>& operands);
    /// Throws InputError for a constant zero.
    static Term reciprocal(const Term& operand);
    static Term power(const Term& base, const Term& exponent);
    static Term call(Function function, std::vector<Term> arguments);

    [[nodiscard]] Kind kind() const { return node_->kind; }
    [[nodiscard]] bool isNumber() const { return kind() == Kind::Number; }
    [[nodiscard]] bool isNumber(int value) const { return isNumber() && number() == value; }
    [[nodiscard]] bool isCallOf(Function wanted) const { return kind() == Kind::Call && function() == wanted; }
    [[nodiscard]] const Rational& number() const { return node_->number; }
    [[nodiscard]] const std::string& name() const { return node_->name; }
    [[nodiscard]] Function function() const { return node_->function; }
    [[nodiscard]] const std::vector<Term>& operands() const { return node_->operands; }
    [[nodiscard]] const Term& operand(size_t index = 0) const { return node_->operands[index]; }
    /// The exponent, if this is a power with a small whole one.
    [[nodiscard]] std::optional<long> wholeExponent() const;
    /// A power whose exponent is a fraction with an odd denominator. It takes the real root of a negative base.
    [[nodiscard]] bool isOddRoot() const;

    /// An equal term that is printed in this way, as one operand, for as long as no part of it changes.
    [[nodiscard]] Term spelled(TermSpelling spelling) const;
    /// Null for most terms.
    [[nodiscard]] const TermSpelling* spelling() const { return node_->spelling.get(); }
    [[nodiscard]] Term withoutSpellings() const;

    /// Nodes in the term written out as a tree, up to a cap.
    [[nodiscard]] size_t size() const { return node_->size; }
    [[nodiscard]] size_t depth() const { return node_->depth; }
    [[nodiscard]] size_t hash() const { return node_->hash; }

    /// The same operation on other operands.
    [[nodiscard]] Term withOperands(std::vector<Term> operands) const;

    bool operator==(const Term& other) const;

private:
    struct Node {
        Kind kind;
        std::vector<Term> operands;
        Function function = Function::Sin;
        std::string name;
        Rational number;
        size_t size = 1;
        size_t depth = 1;
        size_t hash = 0;
        std::shared_ptr<const TermSpelling> spelling;
        bool holdsSpelling = false;
    };
    explicit Term(Node node);

    std::shared_ptr<const Node> node_;
};

Term operator+(const Term& a, const Term& b);
Term operator-(const Term& a, const Term& b);
Term operator-(const Term& a);
Term operator*(const Term& a, const Term& b);
Term operator/(const Term& a, const Term& b);

using Substitution = std::map<std::string, Term>;
using Names = std::set<std::string>;

/// Replaces the outermost subterms for which `replacement` has a value.
Term rewrite(const Term& term, const std::function<std::optional<Term>(const Term&)>& replacement);
Term substitute(const Term& term, const Substitution& values);
/// Visits operands before the term that holds them.
void forEachSubterm(const Term& term, const std::function<void(const Term&)>& visit);
Names namesIn(const Term& term);

} // namespace switchplane
