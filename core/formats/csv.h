#pragma once

#include "model/system.h"
#include "simulate/run.h"

namespace switchplane {

/// The starts in a table as spreadsheets save it, in the order of `variables`. Throws InputError with line and column.
std::vector<Vector> readStarts(std::string_view text, const std::vector<std::string>& variables);

/// Time, state, inputs and mode, with two rows at each event. Several runs get a first column with their numbers.
std::string runsAsCsv(const std::vector<const Run*>& runs, const System& system);
std::string eventsAsCsv(const std::vector<const Run*>& runs, const System& system);

/// The same tables piece by piece: a header, then the rows of each run, with a number if the header `isNumbered`.
/// A column of ours that a variable's name would double gets an underscore, as in `time_`.
std::string runsCsvHeader(const System& system, bool isNumbered);
std::string runCsvRows(const Run& run, const System& system, std::optional<size_t> number = std::nullopt);
std::string eventsCsvHeader(const System& system, bool isNumbered);
std::string eventCsvRows(const Run& run, const System& system, std::optional<size_t> number = std::nullopt);

/// The name of the mode, or those of the two between which a run slides.
std::string nameOf(const Motion& motion, const System& system);

} // namespace switchplane
