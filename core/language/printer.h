#pragma once

#include "algebra/program.h"
#include "language/value.h"

namespace switchplane {

/// Plain is the model file's spelling. KeYmaera is the subset that KeYmaera X reads the same way.
enum class Notation { Plain, KeYmaera, Latex };

const char* symbolOf(Signs comparison);

std::string toString(const Term& term, Notation notation = Notation::Plain);
std::string toString(const Formula& formula, Notation notation = Notation::Plain);
std::string toString(const Value& value, Notation notation = Notation::Plain);
/// A bare name if there are no arguments.
TermSpelling callSpelling(const std::string& name, const std::vector<Value>& arguments);
TermSpelling conditionalSpelling(const Formula& condition, const Term& then, const Term& otherwise);
/// In brackets unless it is a single name, call or whole number.
std::string bracketed(const Term& term);
std::string equationsText(const std::vector<std::string>& variables, const std::vector<Term>& rates,
                          Notation notation = Notation::Plain);

/// One statement a line, indented.
std::string toString(const Program& program, Notation notation = Notation::Plain);

} // namespace switchplane
