// A piece's condition holds one comparison for each kink, with all names written out. Here each becomes a bound on
// something that the user has named, and of several bounds on one thing only the tightest are kept.
#include "drawing/piece_names.h"

#include "algebra/polynomial.h"
#include "algebra/unscaled.h"
#include "base/collections.h"
#include "base/text.h"
#include "language/parser.h"
#include "language/printer.h"
#include "model/model_scope.h"

namespace switchplane {

namespace {

/// In letters. Two such names fit side by side below the narrowest plane.
constexpr size_t longestPieceName = 36;
/// Each name is tried on each comparison of each piece, at every edit.
constexpr size_t mostNamesTried = 24;

struct NamedBound {
    Term subject;
    Signs signs;
    Term limit;
};

class PieceNamer {
public:
    PieceNamer(const Model& model, const System& system, size_t source)
        : state_(system.stateNames()), fixed_(fixedValues(system)) {
        Substitution surfaces;
        for (const System::Surface& surface : system.surfaces) {
            surfaces.emplace(surface.name, surface.term);
            offer(surface.name, surface.term);
        }
        const Scope scope = scopeOf(model, source);
        for (const Definitions* table : {&scope.helpers, &scope.definitions}) {
            for (const auto& [name, definition] : *table) {
                if (!definition->arguments.empty() || named_.size() == mostNamesTried)
                    continue;
                const auto value = Parser(tokenize(name), scope).meaningOf(name);
                if (value && value->formula() == nullptr && isSingle(*value))
                    offer(name, substitute(asTerm(*value).withoutSpellings(), surfaces));
            }
        }
    }

    [[nodiscard]] std::string textOf(const Formula& condition) const {
        std::vector<NamedBound> bounds;
        for (const Formula& comparison : comparisonsIn(condition)) {
            const NamedBound bound = boundOf(comparison);
            if (std::ranges::any_of(bounds, [&](const NamedBound& other) { return implies(other, bound); }))
                continue;
            std::erase_if(bounds, [&](const NamedBound& other) { return implies(bound, other); });
            bounds.push_back(bound);
        }
        std::vector<std::string> parts;
        while (!bounds.empty())
            parts.push_back(takeFirst(bounds));
        return joined(parts, " & ");
    }

private:
    [[nodiscard]] bool moves(const Term& term) const {
        return std::ranges::any_of(namesIn(term), [&](const std::string& name) { return contains(state_, name); });
    }

    void offer(const std::string& name, const Term& term) {
        if (moves(term) && named_.size() < mostNamesTried)
            named_.emplace_back(Term::named(name), term);
    }

    [[nodiscard]] NamedBound boundOf(const Formula& comparison) const {
        const Signs signs = comparison.signs() == Signs::Zero ? Signs::Zero : comparison.signs() & Signs::NonZero;
        const Term difference = comparison.difference();
        for (const auto& [name, term] : named_) {
            if (const Term rest = expanded(term - difference); !moves(rest))
                return {name, signs, rest};
            if (const Term rest = expanded(term + difference); !moves(rest))
                return {name, mirrored(signs), rest};
        }
        const ScaledTerm own = unscaled(difference);
        for (const auto& [name, term] : named_)
            if (const ScaledTerm other = unscaled(term); moves(difference) && other.term == own.term)
                return {name, other.sign == own.sign ? signs : mirrored(signs), 0};

        std::vector<Term> moving;
        std::vector<Term> resting;
        for (const Term& part : difference.kind() == Term::Kind::Sum ? difference.operands() : std::vector{difference})
            (moves(part) ? moving : resting).push_back(part);
        if (moving.empty() || (moves(comparison.left()) && moves(comparison.right())))
            return {comparison.left(), signs, comparison.right()};
        const Term subject = Term::sum(moving);
        const Term opposite = expanded(-subject);
        return opposite.kind() == Term::Kind::Name ? NamedBound{opposite, mirrored(signs), Term::sum(resting)}
                                                   : NamedBound{subject, signs, expanded(-Term::sum(resting))};
    }

    [[nodiscard]] bool implies(const NamedBound& bound, const NamedBound& other) const {
        if (bound.subject != other.subject || bound.signs != other.signs)
            return false;
        const Term gap = expanded(substitute(bound.limit - other.limit, fixed_));
        return gap.isNumber() && (gap.isNumber(0) || signOf(sgn(gap.number())) == bound.signs);
    }

    /// The first bound, with the one from the other side if there is one.
    static std::string takeFirst(std::vector<NamedBound>& bounds) {
        const NamedBound first = bounds.front();
        eraseAt(bounds, 0);
        const auto other = std::ranges::find_if(bounds, [&](const NamedBound& each) {
            return each.subject == first.subject && (each.signs | first.signs) == Signs::NonZero;
        });
        if (other == bounds.end())
            return toString(Formula::compare(first.subject, first.signs, first.limit));
        const bool isLower = first.signs == Signs::Positive;
        std::string text = toString(isLower ? first.limit : other->limit) + " < " + toString(first.subject) + " < " +
                           toString(isLower ? other->limit : first.limit);
        bounds.erase(other);
        return text;
    }

    std::vector<std::string> state_;
    Substitution fixed_;
    /// A name, and what it stands for.
    std::vector<std::pair<Term, Term>> named_;
};

} // namespace

std::vector<std::string> shownModeNames(const Model& model, const System& system) {
    std::vector<std::string> names = mapped(system.modes, &System::Mode::name);
    for (size_t first = 0, end = 0; first < names.size(); first = end) {
        const size_t source = system.modes[first].source;
        while (end < names.size() && system.modes[end].source == source)
            ++end;
        if (end - first == 1) {
            names[first] = model.modes[source].name;
            continue;
        }
        const PieceNamer namer(model, system, source);
        std::vector<std::string> texts;
        for (size_t piece = first; piece < end; ++piece) {
            const std::string text = (model.modes.size() > 1 ? model.modes[source].name + ": " : "") +
                                     namer.textOf(system.modes[piece].condition);
            if (decodeUtf8(text).size() > longestPieceName || contains(texts, text))
                break;
            texts.push_back(text);
        }
        if (texts.size() == end - first)
            std::ranges::copy(texts, names.begin() + static_cast<std::ptrdiff_t>(first));
    }
    return names;
}

std::string pieceText(const Model& model, const System& system, size_t mode) {
    const System::Mode& piece = system.modes[mode];
    return piece.condition.isTrue() ? "" : PieceNamer(model, system, piece.source).textOf(piece.condition);
}

} // namespace switchplane
