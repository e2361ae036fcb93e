#pragma once

#include "document/workspace.h"
#include "support/widgets.h"

namespace switchplane {

// How verdicts are put to the user, in the panel and in the report. An absent verdict is one that is pending.

QString conditionTitle(CheckId::Kind kind, std::optional<Verdict> verdict);
QString verdictWord(std::optional<Verdict> verdict);
QPixmap verdictPicture(std::optional<Verdict> verdict, double pixelRatio);
/// What was decided, the exact witness and the time taken.
/// The solvers call a piece `A_1`. This puts what the window calls it, in quotation marks.
QString withPiecesNamed(QString text, const Snapshot& snapshot);
QString detailsOf(const CheckResult& result);
QString caveatText(const Verdicts& verdicts);

QString stabilityTitle(const StabilityResult& result);
/// The explanation, with the verdict on the user's functions and the values at which it all holds.
QString stabilityText(const StabilityResult& result);
/// Stable periodic switching has a signal too, which does not diverge.
std::string divergingSignalOf(const StabilityResult& result);
QString certificateText(const Snapshot& snapshot, const std::vector<std::string>& functions, const std::string& signal);

} // namespace switchplane
