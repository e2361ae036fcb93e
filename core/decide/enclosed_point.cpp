#include "decide/enclosed_point.h"

#include "decide/ball.h"

namespace switchplane {

namespace {

class EnclosedPoint final : public Point {
public:
    struct Root {
        size_t variable;
        Rational radius;
        Polynomial surface;
    };

    EnclosedPoint(const Encoding& encoding, std::vector<Rational> values, std::optional<Root> root)
        : encoding_(encoding), values_(std::move(values)), root_(std::move(root)) {
        std::map<std::string, Ball> named;
        for (size_t i = 0; i < values_.size(); ++i) {
            box_.push_back(isRoot(i) ? Ball(values_[i] - root_->radius, values_[i] + root_->radius) : Ball(values_[i]));
            named.emplace(encoding.ring().names()[i], box_.back());
            if (!isRoot(i))
                fixed_.emplace(encoding.ring().names()[i], values_[i]);
        }
        for (const Term& call : encoding.auxiliaries())
            box_.push_back(enclose(call, named));
    }

    [[nodiscard]] Ball valueOf(const Polynomial& polynomial) const {
        return BallPolynomial(withFixedValues(polynomial)).over(box_);
    }

    [[nodiscard]] Signs signsOf(const Polynomial& polynomial) const override {
        if (root_ && withFixedValues(polynomial).exactQuotient(withFixedValues(root_->surface)))
            return Signs::Zero;
        return valueOf(polynomial).signs();
    }

    [[nodiscard]] Coordinate coordinate(size_t variable) const override {
        const std::string& name = encoding_.ring().names()[variable];
        return isRoot(variable)
                   ? rootCoordinate(name, values_[variable], substitute(encoding_.decode(root_->surface), fixed_))
                   : rationalCoordinate(name, values_[variable]);
    }

    [[nodiscard]] std::optional<Rational> rational(size_t variable) const override {
        return variable >= values_.size() || isRoot(variable) ? std::nullopt : std::optional(values_[variable]);
    }

private:
    [[nodiscard]] bool isRoot(size_t variable) const { return root_ && root_->variable == variable; }

    /// Rationals go in exactly, so that what cancels is seen to be zero.
    [[nodiscard]] Polynomial withFixedValues(Polynomial polynomial) const {
        for (size_t i = 0; i < values_.size(); ++i)
            if (!isRoot(i))
                polynomial = polynomial.withValue(i, values_[i]);
        return polynomial;
    }

    Encoding encoding_;
    std::vector<Rational> values_;
    std::optional<Root> root_;
    Substitution fixed_;
    std::vector<Ball> box_;
};

} // namespace

PointPointer rationalPoint(const Encoding& encoding, const std::vector<Rational>& values) {
    return std::make_shared<EnclosedPoint>(encoding, values, std::nullopt);
}

PointPointer pointOnSurface(const Encoding& encoding, const std::vector<Rational>& values, size_t variable,
                            const Polynomial& surface) {
    // Relative, so that the digits that are shown of the root are right.
    const Rational radius = abs(values[variable]) / 10'000'000'000L;
    const auto signAt = [&](const Rational& offset) {
        std::vector<Rational> moved = values;
        moved[variable] += offset;
        return rationalPoint(encoding, moved)->signsOf(surface);
    };
    const Signs below = signAt(-radius);
    if ((below != Signs::Negative && below != Signs::Positive) || signAt(radius) != mirrored(below))
        return nullptr;
    auto point = std::make_shared<EnclosedPoint>(encoding, values, EnclosedPoint::Root{variable, radius, surface});
    // A finite enclosure shows that the function is continuous between the two ends.
    return point->valueOf(surface).isFinite() ? point : nullptr;
}

} // namespace switchplane
