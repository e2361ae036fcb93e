#pragma once

#include "algebra/rational.h"

#include <flint/fmpq.h>

namespace switchplane {

/// A rational as FLINT and Arb take it, owned for one scope.
class FlintRational {
public:
    explicit FlintRational(const Rational& value = 0) {
        fmpq_init(&value_);
        fmpq_set_mpq(&value_, value.get_mpq_t());
    }
    FlintRational(const FlintRational&) = delete;
    FlintRational& operator=(const FlintRational&) = delete;
    ~FlintRational() { fmpq_clear(&value_); }

    fmpq* get() { return &value_; }

    [[nodiscard]] Rational value() const {
        Rational result;
        fmpq_get_mpq(result.get_mpq_t(), &value_);
        return result;
    }

private:
    fmpq value_{};
};

} // namespace switchplane
