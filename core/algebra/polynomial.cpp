#include "algebra/polynomial.h"

#include "algebra/flint_rational.h"
#include "algebra/groebner.h"
#include "base/collections.h"

#include <flint/fmpq_mpoly.h>
#include <flint/fmpq_mpoly_factor.h>

namespace switchplane {

struct Ring::Context {
    explicit Context(std::vector<std::string> variableNames) : names(std::move(variableNames)) {
        fmpq_mpoly_ctx_init(&flint, std::max<slong>(1, static_cast<slong>(names.size())), ORD_DEGREVLEX);
    }
    Context(const Context&) = delete;
    Context& operator=(const Context&) = delete;
    ~Context() { fmpq_mpoly_ctx_clear(&flint); }

    std::vector<std::string> names;
    fmpq_mpoly_ctx_struct flint{};
};

Ring::Ring(std::vector<std::string> names) : context_(std::make_shared<const Context>(std::move(names))) {}

const std::vector<std::string>& Ring::names() const {
    return context_->names;
}

struct Polynomial::Data {
    explicit Data(Ring owner) : ring(std::move(owner)), context(&ring.context_->flint) {
        fmpq_mpoly_init(&value, context);
    }
    Data(const Data&) = delete;
    Data& operator=(const Data&) = delete;
    ~Data() { fmpq_mpoly_clear(&value, context); }

    Ring ring;
    const fmpq_mpoly_ctx_struct* context;
    fmpq_mpoly_struct value{};
};

namespace {

/// FLINT needs one variable even in a ring without any.
Exponents padded(Exponents exponents, const Ring& ring) {
    exponents.resize(std::max<size_t>(1, ring.size()));
    return exponents;
}

} // namespace

template <class Compute>
Polynomial Polynomial::computed(Compute compute) const {
    Polynomial result(ring());
    compute(&result.data_->value, &data_->value, data_->context);
    return result;
}

Polynomial::Polynomial(const Ring& ring, const Rational& constant) : data_(std::make_shared<Data>(ring)) {
    if (constant != 0)
        fmpq_mpoly_set_fmpq(&data_->value, FlintRational(constant).get(), data_->context);
}

Polynomial::Polynomial(const Ring& ring, const std::vector<Monomial>& monomials) : Polynomial(ring) {
    for (const Monomial& monomial : monomials)
        if (monomial.coefficient != 0)
            fmpq_mpoly_push_term_fmpq_ui(&data_->value, FlintRational(monomial.coefficient).get(),
                                         padded(monomial.exponents, ring).data(), data_->context);
    fmpq_mpoly_sort_terms(&data_->value, data_->context);
    fmpq_mpoly_combine_like_terms(&data_->value, data_->context);
}

Polynomial Polynomial::variable(const Ring& ring, size_t index) {
    Polynomial result(ring);
    fmpq_mpoly_gen(&result.data_->value, static_cast<slong>(index), result.data_->context);
    return result;
}

const Ring& Polynomial::ring() const {
    return data_->ring;
}

size_t Polynomial::length() const {
    return static_cast<size_t>(fmpq_mpoly_length(&data_->value, data_->context));
}

long Polynomial::degree() const {
    return fmpq_mpoly_total_degree_si(&data_->value, data_->context);
}

long Polynomial::degreeIn(size_t variable) const {
    return fmpq_mpoly_degree_si(&data_->value, static_cast<slong>(variable), data_->context);
}

std::vector<Monomial> Polynomial::monomials() const {
    std::vector<Monomial> result;
    FlintRational coefficient;
    for (slong i = 0; i < static_cast<slong>(length()); ++i) {
        Exponents exponents = padded({}, ring());
        fmpq_mpoly_get_term_coeff_fmpq(coefficient.get(), &data_->value, i, data_->context);
        fmpq_mpoly_get_term_exp_ui(exponents.data(), &data_->value, i, data_->context);
        exponents.resize(ring().size());
        result.push_back({coefficient.value(), std::move(exponents)});
    }
    return result;
}

Rational Polynomial::leadingCoefficient() const {
    FlintRational coefficient;
    if (!isZero())
        fmpq_mpoly_get_term_coeff_fmpq(coefficient.get(), &data_->value, 0, data_->context);
    return coefficient.value();
}

Rational Polynomial::coefficient(const Exponents& exponents) const {
    FlintRational coefficient;
    fmpq_mpoly_get_coeff_fmpq_ui(coefficient.get(), &data_->value, padded(exponents, ring()).data(), data_->context);
    return coefficient.value();
}

Rational Polynomial::valueAt(const std::vector<Rational>& point) const {
    Polynomial rest = *this;
    for (size_t i = 0; i < ring().size(); ++i)
        rest = rest.withValue(i, point[i]);
    return rest.leadingCoefficient();
}

Polynomial Polynomial::operator+(const Polynomial& other) const {
    return computed(
        [&](auto out, auto self, auto context) { fmpq_mpoly_add(out, self, &other.data_->value, context); });
}

Polynomial Polynomial::operator-(const Polynomial& other) const {
    return computed(
        [&](auto out, auto self, auto context) { fmpq_mpoly_sub(out, self, &other.data_->value, context); });
}

Polynomial Polynomial::operator*(const Polynomial& other) const {
    // Chosen so that one product takes well under a second.
    constexpr double mostWork = 2e6;
    constexpr long highestDegree = 20'000;
    const auto words = [](const Data& data) {
        const auto bits = static_cast<double>(std::labs(fmpz_mpoly_max_bits(data.value.zpoly))) +
                          static_cast<double>(fmpq_height_bits(data.value.content));
        return 1 + bits / 2048;
    };
    if (static_cast<double>(length() * other.length()) * words(*data_) * words(*other.data_) > mostWork ||
        degree() + other.degree() > highestDegree)
        throw TooLarge();
    return computed(
        [&](auto out, auto self, auto context) { fmpq_mpoly_mul(out, self, &other.data_->value, context); });
}

Polynomial Polynomial::operator*(const Rational& factor) const {
    return computed([&](auto out, auto self, auto context) {
        fmpq_mpoly_scalar_mul_fmpq(out, self, FlintRational(factor).get(), context);
    });
}

bool Polynomial::operator==(const Polynomial& other) const {
    return fmpq_mpoly_equal(&data_->value, &other.data_->value, data_->context) != 0;
}

bool Polynomial::operator<(const Polynomial& other) const {
    return fmpq_mpoly_cmp(&data_->value, &other.data_->value, data_->context) < 0;
}

Polynomial Polynomial::power(unsigned long exponent) const {
    if (exponent == 0)
        return Polynomial(ring(), 1);
    const Polynomial half = power(exponent / 2);
    return exponent % 2 == 0 ? half * half : half * half * *this;
}

Polynomial Polynomial::derivative(size_t variable) const {
    return computed([&](auto out, auto self, auto context) {
        fmpq_mpoly_derivative(out, self, static_cast<slong>(variable), context);
    });
}

Polynomial Polynomial::lieDerivative(const std::vector<Polynomial>& field) const {
    Polynomial sum(ring());
    for (size_t i = 0; i < field.size(); ++i)
        if (!field[i].isZero())
            sum = sum + derivative(i) * field[i];
    return sum;
}

Polynomial Polynomial::composed(const std::vector<Polynomial>& values) const {
    Polynomial result(values.front().ring());
    auto raw = mapped(values, [](const Polynomial& value) { return &value.data_->value; });
    if (fmpq_mpoly_compose_fmpq_mpoly(&result.data_->value, &data_->value, raw.data(), data_->context,
                                      result.data_->context) == 0)
        throw TooLarge();
    return result;
}

Polynomial Polynomial::withValue(size_t variable, const Rational& value) const {
    return computed([&](auto out, auto self, auto context) {
        if (fmpq_mpoly_evaluate_one_fmpq(out, self, static_cast<slong>(variable), FlintRational(value).get(),
                                         context) == 0)
            throw TooLarge();
    });
}

std::optional<Polynomial> Polynomial::exactQuotient(const Polynomial& divisor) const {
    bool divides = false;
    const Polynomial quotient = computed([&](auto out, auto self, auto context) {
        divides = !divisor.isZero() && fmpq_mpoly_divides(out, self, &divisor.data_->value, context) != 0;
    });
    return divides ? std::optional(quotient) : std::nullopt;
}

Polynomial Polynomial::remainder(const Polynomial& divisor) const {
    const Polynomial quotient(ring());
    return computed([&](auto out, auto self, auto context) {
        fmpq_mpoly_divrem(&quotient.data_->value, out, self, &divisor.data_->value, context);
    });
}

Polynomial Polynomial::gcd(const Polynomial& other) const {
    return computed([&](auto out, auto self, auto context) {
        if (fmpq_mpoly_gcd(out, self, &other.data_->value, context) == 0)
            throw TooLarge();
    });
}

Polynomial Polynomial::primitive() const {
    if (isZero())
        return *this;
    FlintRational content;
    fmpq_mpoly_content(content.get(), &data_->value, data_->context);
    return *this * Rational(1 / content.value());
}

Factorisation Polynomial::factorised() const {
    // Factoring is an aid, so polynomials for which it would be slow stay whole.
    constexpr long highestDegree = 40;
    constexpr size_t mostTerms = 2000;
    const auto normal = [](const Polynomial& factor) {
        return factor.primitive() * Rational(sgn(factor.leadingCoefficient()));
    };
    Factorisation result{sgn(leadingCoefficient()), {}};
    if (isConstant())
        return result;
    fmpq_mpoly_factor_struct found;
    fmpq_mpoly_factor_init(&found, data_->context);
    if (degree() > 1 && degree() <= highestDegree && length() <= mostTerms &&
        fmpq_mpoly_factor(&found, &data_->value, data_->context) != 0) {
        for (slong i = 0; i < found.num; ++i) {
            const Polynomial base =
                computed([&](auto out, auto, auto context) { fmpq_mpoly_set(out, found.poly + i, context); });
            result.factors.push_back({normal(base), fmpz_get_ui(found.exp + i)});
        }
    } else {
        result.factors.push_back({normal(*this), 1});
    }
    fmpq_mpoly_factor_clear(&found, data_->context);
    return result;
}

bool Polynomial::isKnownInIdeal(const std::vector<Polynomial>& generators) const {
    if (isZero() || std::ranges::any_of(generators, [&](const Polynomial& g) { return exactQuotient(g).has_value(); }))
        return true;
    if (generators.size() < 2)
        return false;
    const auto raw =
        mapped(generators, [](const Polynomial& g) -> const fmpz_mpoly_struct* { return g.data_->value.zpoly; });
    return switchplaneIsInIdeal(data_->value.zpoly, raw.data(), static_cast<slong>(raw.size()), data_->context->zctx) !=
           0;
}

} // namespace switchplane
