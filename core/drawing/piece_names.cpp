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
    /// A piece that a run has met has the values of the parameters in its condition.
    PieceNamer(const Model& model, const System& system, size_t source, bool isValued)
        : state_(system.stateNames()), fixed_(isValued ? parameterValues(system) : fixedValues(system)),
          isValued_(isValued) {
        Substitution surfaces;
        for (const System::Surface& surface : system.surfaces) {
            surfaces.emplace(surface.name, surface.term);
            offer(surface.name, surface.term);
        }
        const Scope scope = scopeOf(model, source);
        for (const Definitions* table : {&scope.helpers, &scope.definitions}) {
            for (const auto& [name, definition] : *table) {
                if (!definition->arguments.empty() || name == "time" || named_.size() == mostNamesTried)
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
            named_.emplace_back(Term::named(name), isValued_ ? substitute(term, fixed_) : term);
    }

    [[nodiscard]] NamedBound boundOf(const Formula& comparison) const {
        const Signs signs = comparison.signs() == Signs::Zero ? Signs::Zero : comparison.signs() & Signs::NonZero;
        const Term difference = expanded(comparison.difference());
        const ScaledTerm own = unscaled(difference);
        for (const auto& [name, term] : named_) {
            if (term == comparison.left() && !moves(comparison.right()))
                return {name, signs, comparison.right()};
            if (const ScaledTerm other = unscaled(term); other.term == own.term)
                return {name, other.sign == own.sign ? signs : mirrored(signs), 0};
        }
        std::vector<Term> moving;
        std::vector<Term> resting;
        for (const Term& part : difference.kind() == Term::Kind::Sum ? difference.operands() : std::vector{difference})
            (moves(part) ? moving : resting).push_back(part);
        const Term subject = Term::sum(moving);
        const bool isScaled =
            subject.kind() == Term::Kind::Product && subject.operands().size() == 2 && subject.operand().isNumber();
        if (const Term bare = isScaled ? subject.operand(1) : subject; bare.kind() == Term::Kind::Name) {
            const Rational factor = isScaled ? subject.operand().number() : 1;
            return {bare, factor > 0 ? signs : mirrored(signs), expanded(-Term::sum(resting) / factor)};
        }
        for (const auto& [name, term] : named_) {
            if (const Term rest = expanded(term - difference); !moves(rest))
                return {name, signs, rest};
            if (const Term rest = expanded(term + difference); !moves(rest))
                return {name, mirrored(signs), rest};
        }
        return {comparison.left(), signs, comparison.right()};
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
    bool isValued_;
    /// A name, and what it stands for.
    std::vector<std::pair<Term, Term>> named_;
};

std::string modePrefix(const Model& model, size_t source) {
    return model.modes.size() > 1 ? model.modes[source].name + ": " : "";
}

bool isTooLong(const std::string& name) {
    return decodeUtf8(name).size() > longestPieceName;
}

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
        const PieceNamer namer(model, system, source, false);
        std::vector<std::string> texts;
        for (size_t piece = first; piece < end; ++piece) {
            const std::string text = modePrefix(model, source) + namer.textOf(system.modes[piece].condition);
            if (isTooLong(text) || contains(texts, text))
                break;
            texts.push_back(text);
        }
        if (texts.size() == end - first)
            std::ranges::copy(texts, names.begin() + static_cast<std::ptrdiff_t>(first));
    }
    return names;
}

std::string shownPieceName(const Model& model, const System& system, size_t mode, const PieceName& piece) {
    const size_t source = system.modes[mode].source;
    const std::string text = pieceText(model, system, mode, piece);
    if (text.empty())
        return model.modes[source].name;
    return isTooLong(modePrefix(model, source) + text) ? nameOf(mode, piece, system) : modePrefix(model, source) + text;
}

std::string shownSwitch(const Model& model, const System& system, const Event& event) {
    std::string from = shownPieceName(model, system, event.from, event.fromPiece);
    std::string to = shownPieceName(model, system, event.to, event.toPiece);
    const size_t source = system.modes[event.from].source;
    const auto before = comparisonsIn(conditionOf(event.from, event.fromPiece, system));
    const auto after = comparisonsIn(conditionOf(event.to, event.toPiece, system));
    if (source == system.modes[event.to].source && before != after &&
        (from == nameOf(event.from, event.fromPiece, system) || to == nameOf(event.to, event.toPiece, system))) {
        const PieceNamer namer(model, system, source, !event.fromPiece.suffix().empty());
        const auto changeOf = [&](std::vector<Formula> own, const std::vector<Formula>& other) {
            std::erase_if(own, [&](const Formula& comparison) { return contains(other, comparison); });
            return modePrefix(model, source) + "… " + namer.textOf(Formula::all(own));
        };
        from = changeOf(before, after);
        to = changeOf(after, before);
    }
    return from + "  →  " + to;
}

std::string pieceText(const Model& model, const System& system, size_t mode, const PieceName& piece) {
    const Formula condition = conditionOf(mode, piece, system);
    return condition.isTrue()
               ? ""
               : PieceNamer(model, system, system.modes[mode].source, !piece.suffix().empty()).textOf(condition);
}

} // namespace switchplane
