#pragma once

#include "algebra/signs.h"
#include "algebra/term.h"

namespace switchplane {

/// A quantifier-free statement about terms. Immutable and cheap to copy.
class Formula {
public:
    /// `true` is the empty And, and `false` the empty Or.
    enum class Kind { Comparison, Not, And, Or, Implies, Iff };

    Formula() : Formula(true) {}
    explicit Formula(bool value);
    /// Holds where left - right has one of `signs`.
    static Formula compare(const Term& left, Signs signs, const Term& right = 0);
    static Formula all(const std::vector<Formula>& parts);
    static Formula any(const std::vector<Formula>& parts);
    static Formula connect(Kind kind, const std::vector<Formula>& parts);

    [[nodiscard]] Kind kind() const { return node_->kind; }
    [[nodiscard]] bool isTrue() const { return kind() == Kind::And && parts().empty(); }
    [[nodiscard]] bool isFalse() const { return kind() == Kind::Or && parts().empty(); }
    [[nodiscard]] const std::vector<Formula>& parts() const { return node_->parts; }
    [[nodiscard]] const Term& left() const { return node_->sides.front(); }
    [[nodiscard]] const Term& right() const { return node_->sides.back(); }
    [[nodiscard]] Term difference() const { return left() - right(); }
    [[nodiscard]] Signs signs() const { return node_->signs; }
    /// Nodes once `<->` is written out, up to a cap.
    [[nodiscard]] size_t size() const { return node_->size; }

    bool operator==(const Formula& other) const;

private:
    struct Node {
        Kind kind;
        std::vector<Formula> parts;
        std::vector<Term> sides;
        Signs signs = Signs::Any;
        size_t size = 1;
    };
    explicit Formula(Node node);
    static Formula junction(Kind kind, const std::vector<Formula>& parts);

    std::shared_ptr<const Node> node_;
};

Formula operator!(const Formula& a);
Formula operator&(const Formula& a, const Formula& b);
Formula operator|(const Formula& a, const Formula& b);

Formula mapComparisons(const Formula& formula, const std::function<Formula(const Formula&)>& replacement);
Formula mapTerms(const Formula& formula, const std::function<Term(const Term&)>& replacement);
Formula substitute(const Formula& formula, const Substitution& values);
std::vector<Formula> comparisonsIn(const Formula& formula);
Names namesIn(const Formula& formula);

/// The same statement with only And, Or and comparisons.
Formula withoutNegation(const Formula& formula);
/// Every comparison made non-strict. The result holds on the formula's closure, and perhaps on more.
Formula closed(const Formula& formula);
std::vector<Formula> conjuncts(const Formula& formula);

} // namespace switchplane
