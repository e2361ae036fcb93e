#include "algebra/term.h"

#include "algebra/functions.h"
#include "base/collections.h"
#include "base/input_error.h"
#include "base/limits.h"

namespace switchplane {

namespace {

/// Operands of nested sums or products, with all numbers folded into `constant`.
template <class Fold>
std::vector<Term> flatten(const std::vector<Term>& operands, Term::Kind kind, Rational& constant, Fold fold,
                          size_t& firstConstant) {
    std::vector<Term> flat;
    const auto add = [&](const Term& operand) {
        if (!operand.isNumber()) {
            flat.push_back(operand);
            return;
        }
        firstConstant = std::min(firstConstant, flat.size());
        constant = fold(constant, operand.number());
        if (digitCount(constant) > limits::digits + 1)
            throw InputError(say("a constant may have at most %1 digits", limits::digits));
    };
    for (const Term& operand : operands) {
        if (operand.kind() == kind && operand.spelling() == nullptr && operand.size() < limits::expandedSize)
            std::ranges::for_each(operand.operands(), add);
        else
            add(operand);
    }
    return flat;
}

/// The rational values of sine and cosine at rational multiples of pi, which by Niven's theorem are all sixths.
std::optional<Rational> valueAtMultipleOfPi(Function function, const Term& angle) {
    const bool isMultiple = angle.kind() == Term::Kind::Product && angle.operands().size() == 2 &&
                            angle.operand().isNumber() && angle.operand(1).kind() == Term::Kind::Pi;
    if ((function != Function::Sin && function != Function::Cos) || (!isMultiple && angle.kind() != Term::Kind::Pi))
        return std::nullopt;
    const Rational sixths =
        6 * (isMultiple ? angle.operand().number() : Rational(1)) + (function == Function::Cos ? 3 : 0);
    const unsigned long turn = mpz_fdiv_ui(sixths.get_num_mpz_t(), 12);
    const unsigned long fromZero = std::min(turn % 6, 6 - turn % 6);
    if (!isInteger(sixths) || fromZero == 2)
        return std::nullopt;
    return (turn < 6 ? 1 : -1) * (fromZero == 0 ? Rational(0) : fromZero == 1 ? fraction(1, 2) : Rational(1));
}

constexpr std::array reserved{Function::Sin,  Function::Cos,  Function::Tan,  Function::Exp,
                              Function::Log,  Function::Sqrt, Function::Tanh, Function::Abs,
                              Function::Sign, Function::Min,  Function::Max};

} // namespace

const std::vector<std::string>& functionNames() {
    static const auto names = mapped(reserved, [](Function function) { return std::string(nameOf(function)); });
    return names;
}

const char* nameOf(Function function) {
    return rulesOf(function).name;
}

std::optional<Function> functionNamed(std::string_view name) {
    const auto index = indexOf(functionNames(), name == "ln" ? "log" : name);
    return index ? std::optional(reserved.at(*index)) : std::nullopt;
}

Term::Term(Node node) {
    constexpr size_t sizeCap = size_t{1} << 40;
    constexpr size_t mixer = 1'000'003;
    node.hash = std::hash<std::string>()(node.name) + static_cast<size_t>(node.kind) * mixer +
                static_cast<size_t>(node.function) + mpz_get_ui(node.number.get_num_mpz_t()) * 31;
    for (const Term& operand : node.operands) {
        node.size = std::min(node.size + operand.size(), sizeCap);
        node.depth = std::max(node.depth, operand.depth() + 1);
        node.hash = node.hash * mixer + operand.hash();
        node.holdsSpelling = node.holdsSpelling || operand.node_->holdsSpelling;
    }
    node_ = std::make_shared<const Node>(std::move(node));
}

Term::Term(const Rational& value) : Term(Node{.kind = Kind::Number, .number = value}) {}

Term Term::named(std::string name) {
    return Term(Node{.kind = Kind::Name, .name = std::move(name)});
}

Term Term::pi() {
    return Term(Node{Kind::Pi});
}

Term Term::sum(const std::vector<Term>& operands) {
    Rational constant = 0;
    size_t place = SIZE_MAX;
    std::vector<Term> flat = flatten(operands, Kind::Sum, constant, std::plus<Rational>(), place);
    if (flat.empty())
        return constant;
    if (constant != 0)
        insertAt(flat, place, Term(constant));
    return flat.size() == 1 ? flat.front() : Term(Node{Kind::Sum, std::move(flat)});
}

Term Term::product(const std::vector<Term>& operands) {
    Rational constant = 1;
    size_t place = 0;
    std::vector<Term> flat = flatten(operands, Kind::Product, constant, std::multiplies<Rational>(), place);
    if (flat.empty() || constant == 0)
        return constant;
    if (constant != 1)
        insertAt(flat, 0, Term(constant));
    return flat.size() == 1 ? flat.front() : Term(Node{Kind::Product, std::move(flat)});
}

Term Term::reciprocal(const Term& operand) {
    if (operand.isNumber(0))
        throw InputError(say("division by zero"));
    return operand.isNumber() ? Term(1 / operand.number()) : Term(Node{Kind::Reciprocal, {operand}});
}

Term Term::power(const Term& base, const Term& exponent) {
    if (exponent.isNumber(1))
        return base;
    if (exponent.isNumber(0))
        return 1;
    if (exponent.isNumber() && abs(exponent.number()) > limits::exponent)
        throw InputError(say("an exponent may be at most %1", limits::exponent));
    if (exponent.isNumber() && exponent.number() < 0)
        return reciprocal(power(base, -exponent));
    if (base.isNumber() && exponent.isNumber() && !isInteger(exponent.number()) &&
        exponent.number().get_den() <= limits::exponent)
        if (const auto root = exactRoot(base.number(), exponent.number().get_den().get_ui());
            root && exponent.number().get_num() <= limits::exponent)
            return power(*root, Rational(exponent.number().get_num()));
    if (!base.isNumber() || !exponent.isNumber() || !isInteger(exponent.number()))
        return Term(Node{Kind::Power, {base, exponent}});
    const unsigned long count = exponent.number().get_num().get_ui();
    // The digit count may be one too high, so this refuses only what is surely too long; the product refuses the rest.
    if ((std::max<size_t>(digitCount(base.number()), 2) - 2) * count > limits::digits)
        throw InputError(say("a constant may have at most %1 digits", limits::digits));
    return product({switchplane::power(base.number(), count)});
}

Term Term::call(Function function, std::vector<Term> arguments) {
    const Term& first = arguments.front();
    const Term& last = arguments.back();
    if (function == Function::When && (first.isNumber() || last.isNumber(0)))
        return last.isNumber(0) || first.number() < 0 ? 0 : last;
    if (first.isNumber() && last.isNumber())
        if (const auto value = rulesOf(function).exactValue(first.number(), last.number()))
            return *value;
    if (const auto value = valueAtMultipleOfPi(function, first))
        return *value;
    return Term(Node{Kind::Call, std::move(arguments), function});
}

std::optional<long> Term::wholeExponent() const {
    if (kind() != Kind::Power || !operand(1).isNumber() || !isInteger(operand(1).number()))
        return std::nullopt;
    return operand(1).number().get_num().get_si();
}

bool Term::isOddRoot() const {
    return kind() == Kind::Power && operand(1).isNumber() && !isInteger(operand(1).number()) &&
           operand(1).number().get_den() % 2 == 1;
}

Term Term::spelled(TermSpelling spelling) const {
    Node node = *node_;
    node.spelling = std::make_shared<const TermSpelling>(std::move(spelling));
    node.holdsSpelling = true;
    Term result = *this;
    result.node_ = std::make_shared<const Node>(std::move(node));
    return result;
}

Term Term::withoutSpellings() const {
    if (!node_->holdsSpelling)
        return *this;
    if (operands().empty())
        return Term(Node{.kind = kind(), .name = name(), .number = number()});
    return withOperands(mapped(operands(), &Term::withoutSpellings));
}

Term Term::withOperands(std::vector<Term> operands) const {
    switch (kind()) {
    case Kind::Sum: return sum(operands);
    case Kind::Product: return product(operands);
    case Kind::Reciprocal: return reciprocal(operands[0]);
    case Kind::Power: return power(operands[0], operands[1]);
    case Kind::Call: return call(function(), std::move(operands));
    case Kind::Number:
    case Kind::Name:
    case Kind::Pi: break;
    }
    return *this;
}

bool Term::operator==(const Term& other) const {
    return node_ == other.node_ ||
           (hash() == other.hash() && kind() == other.kind() && function() == other.function() &&
            name() == other.name() && number() == other.number() && operands() == other.operands());
}

Term operator+(const Term& a, const Term& b) {
    return Term::sum({a, b});
}

Term operator-(const Term& a, const Term& b) {
    return a + -b;
}

Term operator-(const Term& a) {
    return Term::product({-1, a});
}

Term operator*(const Term& a, const Term& b) {
    return Term::product({a, b});
}

Term operator/(const Term& a, const Term& b) {
    return a * Term::reciprocal(b);
}

Term rewrite(const Term& term, const std::function<std::optional<Term>(const Term&)>& replacement) {
    if (auto replaced = replacement(term))
        return *replaced;
    std::vector<Term> operands;
    operands.reserve(term.operands().size());
    for (const Term& operand : term.operands()) {
        operands.push_back(rewrite(operand, replacement));
        // What a false condition guards may divide by zero.
        if (term.isCallOf(Function::When) && operands[0].isNumber() && operands[0].number() < 0)
            return 0;
    }
    return operands == term.operands() ? term : term.withOperands(std::move(operands));
}

Term substitute(const Term& term, const Substitution& values) {
    if (values.empty())
        return term;
    return rewrite(term, [&](const Term& part) -> std::optional<Term> {
        const auto found = part.kind() == Term::Kind::Name ? values.find(part.name()) : values.end();
        return found == values.end() ? std::nullopt : std::optional(found->second);
    });
}

void forEachSubterm(const Term& term, const std::function<void(const Term&)>& visit) {
    for (const Term& operand : term.operands())
        forEachSubterm(operand, visit);
    visit(term);
}

Names namesIn(const Term& term) {
    Names names;
    forEachSubterm(term, [&](const Term& part) {
        if (part.kind() == Term::Kind::Name)
            names.insert(part.name());
    });
    return names;
}

} // namespace switchplane
