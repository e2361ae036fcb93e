#pragma once

#include "algebra/program.h"
#include "formats/kyx_archive.h"

namespace switchplane {

/// An entry's problem, taken apart around its box modalities.
struct KyxProblem {
    /// What is assumed before the first box, and what is assumed between boxes.
    Formula premise;
    std::optional<Formula> laterPremise;
    Program program;
    Formula conclusion;
    Names quantified;
    Substitution constants;
    Formula region;
};

/// Throws InputError with a span.
KyxProblem readProblem(KyxEntry entry);

} // namespace switchplane
