#include "panels/verdict_words.h"

#include "base/collections.h"
#include "base/text.h"

#include <QRegularExpression>

namespace switchplane {

namespace {

std::string exactValues(const std::vector<Coordinate>& point) {
    return joined(mapped(point, [](const Coordinate& part) { return part.name + " = " + part.exact; }), ", ");
}

} // namespace

QString conditionTitle(CheckId::Kind kind, std::optional<Verdict> verdict) {
    const std::array<std::array<QString, 3>, 3> titles{
        {{words("① Every state has a mode"), words("① Some states have no mode"), words("① Has every state a mode?")},
         {words("② No infinitesimal jumps"), words("② Runs would have to jump"), words("② Must runs jump?")},
         {words("③ No run gets stuck"), words("③ Runs get stuck"), words("③ Can runs get stuck?")}}};
    return titles.at(static_cast<size_t>(kind)).at(static_cast<size_t>(verdict.value_or(Verdict::Unknown)));
}

QString verdictWord(std::optional<Verdict> verdict) {
    return verdict ? std::array{words("proved"), words("refuted"), words("unknown")}.at(static_cast<size_t>(*verdict))
                   : words("checking…");
}

QPixmap verdictPicture(std::optional<Verdict> verdict, double pixelRatio) {
    const size_t index = static_cast<size_t>(verdict.value_or(Verdict::Unknown));
    const QIcon picture =
        verdict ? icon(qt(verdictNames[index]), std::array{theme().good, theme().bad, theme().warning}.at(index))
                : icon("pending", theme().faint);
    return picture.pixmap({20, 20}, pixelRatio);
}

QString withPiecesNamed(QString text, const Snapshot& snapshot) {
    for (size_t mode = 0; mode < snapshot.modeNames.size(); ++mode) {
        const QString own = qt(snapshot.system.modes[mode].name);
        const QString shown = qt(snapshot.modeNames[mode]);
        if (own == shown)
            continue;
        const QRegularExpression word(R"((?<!\w))" + QRegularExpression::escape(own) + R"((?!\w))",
                                      QRegularExpression::UseUnicodePropertiesOption);
        text = text.split(word).join("“" + QString(shown).replace(' ', QChar::Nbsp) + "”");
    }
    return text;
}

QString detailsOf(const CheckResult& result) {
    QStringList lines;
    if (!result.witness.empty())
        lines.append(words("Exact witness: %1", exactValues(result.witness)));
    for (const Message& detail : result.details)
        lines.append(words(detail).left(4000));
    lines.append(words("Decided in %1 ms.", qRound(result.seconds * 1000)));
    return lines.join("\n\n");
}

QString caveatText(const Verdicts& verdicts) {
    QStringList lines;
    for (const CheckId::Kind kind : verdicts.caveats())
        lines.append("⚠ " + words(describeCaveat(kind)));
    return lines.join('\n');
}

QString stabilityTitle(const StabilityResult& result) {
    if (result.verdict == Stability::AsymptoticallyStable)
        return result.isGlobal ? words("Globally asymptotically stable") : words("Locally asymptotically stable");
    return result.verdict == Stability::Stable     ? words("Stable")
           : result.verdict == Stability::Unstable ? words("Unstable")
                                                   : words("Stability is unknown");
}

QString stabilityText(const StabilityResult& result) {
    QStringList lines{words(result.explanation)};
    if (result.verdict != Stability::Unknown)
        lines.append(words(describeConfirmation(result.isConfirmed)));
    if (result.candidate && result.candidate->verdict != Verdict::Proved)
        lines.append(
            words("Your functions: %1. %2", verdictWord(result.candidate->verdict), result.candidate->explanation));
    if (!result.onlyAt.empty())
        lines.append(words("This holds at %1 only.", exactValues(result.onlyAt)));
    for (const Range& periods : result.stabilisingPeriods)
        lines.append(words("By floating point, periods from %1 to %2 stabilise.", periods.low, periods.high));
    return lines.join('\n');
}

std::string divergingSignalOf(const StabilityResult& result) {
    return result.verdict == Stability::Unstable ? result.signal : "";
}

QString certificateText(const Snapshot& snapshot, const std::vector<std::string>& functions,
                        const std::string& signal) {
    QStringList lines;
    if (!functions.empty() && std::ranges::count(functions, functions.front()) == std::ssize(functions))
        lines.append(qt("V = " + functions.front()));
    else
        for (size_t mode = 0; mode < std::min(functions.size(), snapshot.modeNames.size()); ++mode)
            lines.append(qt(snapshot.modeNames[mode] + ": V = " + functions[mode]));
    if (!signal.empty())
        lines.append(words("One period of the diverging signal: %1", signal));
    return lines.join("\n\n");
}

} // namespace switchplane
