#pragma once

#include "model/model.h"

namespace switchplane {

/// A KeYmaera X archive with an entry for stability, for each invariant and for each safety claim.
/// Throws InputError for a function that KeYmaera X does not have.
std::string writeKyx(const Model& model);

std::vector<std::string> kyxEntryNames(std::string_view text);

/// The model of one entry, counted from 1. Without a number: the first entry, with the claims of all that were written
/// from the same model. Throws InputError, with a line, for whatever a model cannot say exactly.
Model readKyx(std::string_view text, std::optional<size_t> entry = std::nullopt);

/// The predicate in which an archive of ours keeps the region apart from the domains.
inline const std::string kyxRegionName = "region_";

} // namespace switchplane
