#pragma once

#include <QStringList>

namespace switchplane {

// The user's texts as a book would print them: `x <= -2*v` as `x ≤ −2·v`. Long ones are cut short.

/// A line for each equation or assignment.
QStringList typesetList(const std::string& text);
/// Broken at its connectives where it is long. No lines for `true`.
QStringList typesetFormula(const std::string& text);

} // namespace switchplane
