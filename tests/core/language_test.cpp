#include "base/input_error.h"
#include "language/parser.h"
#include "language/printer.h"
#include "numeric/tape.h"

#include <gmock/gmock.h>
#include <rapidcheck.h>

namespace switchplane {

namespace {

const Scope twoVariables = std::vector<std::string>{"x", "y"};

InputError errorInTerm(const std::string& text) {
    try {
        parseTerm(text, twoVariables);
    } catch (const InputError& error) {
        return error;
    }
    return InputError(verbatim("accepted"));
}

Term anyTerm(int depth) {
    const auto part = [&] { return anyTerm(depth - 1); };
    switch (*rc::gen::resize(100, rc::gen::inRange(0, depth == 0 ? 3 : 10))) {
    case 0: return Term::named("x");
    case 1: return Term::named("y");
    case 2: return fraction(*rc::gen::inRange(-20, 20), *rc::gen::inRange(1, 9));
    case 3: return part() + part();
    case 4: return part() - part();
    case 5: return part() * part();
    case 6: return part() / (Term::power(part(), 2) + 1);
    case 7: return -part();
    case 8: return Term::power(part(), *rc::gen::inRange(2, 4));
    default: return Term::call(Function::Sin, {part()});
    }
}

TEST(Language, PrintingAndParsingKeepTheValue) {
    setenv("RC_PARAMS", "seed=7 max_success=500", 1);
    EXPECT_TRUE(rc::check([] {
        const Term term = anyTerm(4);
        const Term again = parseTerm(toString(term));
        const Vector values = Tape({term, again}, {"x", "y"}).values({0.7, -1.3});
        RC_ASSERT(std::abs(values[0] - values[1]) <= 1e-9 * (1 + std::abs(values[0])));
        RC_ASSERT(parseTerm(toString(again)) == again);
    }));
}

TEST(Language, SpellingsOfOtherToolsMeanTheSame) {
    for (const auto& [typed, plain] : std::map<std::string, std::string>{{"x**2", "x^2"},
                                                                         {"x.*y", "x*y"},
                                                                         {"2x", "2*x"},
                                                                         {"2(x + 1)", "2*(x+1)"},
                                                                         {"x² − y", "x^2 - y"},
                                                                         {"ln(x)", "log(x)"},
                                                                         {"1e-3", "1/1000"},
                                                                         {"x·y", "x*y"}})
        EXPECT_EQ(parseTerm(typed), parseTerm(plain)) << typed;
    EXPECT_EQ(parseFormula("x ≥ 0 AND not y == 1"), parseFormula("x >= 0 & !(y = 1)"));
    EXPECT_EQ(parseFormula("0 < x <= 1"), parseFormula("0 < x & x <= 1"));
}

TEST(Language, PowersBindTighterThanMinusAndGroupToTheRight) {
    EXPECT_EQ(parseNumber("-2^2"), -4);
    EXPECT_EQ(parseNumber("2^3^2"), 512);
    EXPECT_TRUE(parseTerm("0.1 + 0.2 - 0.3").isNumber(0));
}

TEST(Language, AmbiguityIsRefusedWithItsPlaceAndRepair) {
    EXPECT_THAT(errorInTerm("1 + xy").what(), testing::HasSubstr("x*y"));
    EXPECT_EQ(errorInTerm("1 + xy").span.offset, 4);
    EXPECT_THAT(errorInTerm("0,5").what(), testing::HasSubstr("0.5"));
    EXPECT_STRNE(errorInTerm("1/2x").what(), "accepted");
    EXPECT_THAT(errorInTerm("x/(1 - 1)").what(), testing::HasSubstr("zero"));
}

TEST(Language, LimitsAreRefusedByName) {
    EXPECT_THAT(errorInTerm(std::string(5000, '(') + "x").what(), testing::HasSubstr("200"));
    EXPECT_THAT(errorInTerm("x^1001").what(), testing::HasSubstr("exponent"));
    EXPECT_THAT(errorInTerm("1e99999").what(), testing::HasSubstr("digits"));
}

} // namespace

} // namespace switchplane
