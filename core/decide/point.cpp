#include "decide/point.h"

#include "language/printer.h"

#include <fmt/format.h>

namespace switchplane {

namespace {

/// Empty if a double holds the number with all its precision.
std::string digitsBeyondDoubles(const Rational& value, int digits) {
    if (value == 0 || std::isnormal(toDouble(value)))
        return "";
    constexpr mp_bitcnt_t bits = 128;
    std::array<char, 64> text{};
    gmp_snprintf(text.data(), text.size(), "%.*Fg", digits, mpf_class(value, bits).get_mpf_t()); // NOLINT(*-vararg)
    return text.data();
}

} // namespace

Coordinate rationalCoordinate(const std::string& name, const Rational& value) {
    return {name, toDouble(value), toString(value), digitsBeyondDoubles(value, 6)};
}

Coordinate rootCoordinate(const std::string& name, const Rational& near, const Term& function) {
    Coordinate root = rationalCoordinate(name, near);
    root.exact =
        fmt::format("root of {} near {}", toString(function),
                    root.beyondDoubles.empty() ? fmt::format("{:.9g}", root.value) : digitsBeyondDoubles(near, 9));
    return root;
}

} // namespace switchplane
