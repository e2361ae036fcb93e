#include "tabs/mode_strip.h"

#include "base/collections.h"
#include "base/text.h"
#include "document/run_actions.h"
#include "drawing/piece_names.h"
#include "drawing/signal_edits.h"
#include "drawing/snap.h"
#include "support/widgets.h"

#include <QMenu>
#include <QMouseEvent>

namespace switchplane {

ModeStrip::ModeStrip(Workspace& workspace, const TimeSeries& series, QMargins margins)
    : workspace_(workspace), series_(series), margins_(margins) {
    setObjectName("mode-strip");
    setAccessibleName(words("The mode over time"));
    setFixedHeight(22);
    setMouseTracking(true);
}

double ModeStrip::timeAt(double position) const {
    return series_.time.at((position - margins_.left()) / (width() - margins_.left() - margins_.right()));
}

double ModeStrip::positionOf(double time) const {
    return margins_.left() +
           (time - series_.time.low) / series_.time.size() * (width() - margins_.left() - margins_.right());
}

double ModeStrip::elapsedAt(double position) const {
    return std::abs(toDouble(roundedTo(std::clamp(timeAt(position), series_.time.low, series_.time.high),
                                       roundStep(series_.time.size() / width()))));
}

Signal ModeStrip::editedSignal() const {
    const Snapshot& snapshot = *workspace_.document.snapshot();
    if (!series_.run || series_.run->portrait->modeCount() != snapshot.system.modes.size())
        return {};
    return snapshot.system.followsSchedule() ? signalOf(series_.run->run.trace, 0) : selectedSignal(workspace_);
}

std::optional<size_t> ModeStrip::switchNear(const Signal& signal, double position) const {
    std::optional<size_t> nearest;
    double reach = 6;
    double end = 0;
    for (size_t segment = 0; segment + 1 < signal.size(); ++segment) {
        end += signal[segment].duration;
        if (const double distance = std::abs(positionOf(series_.time.low < 0 ? -end : end) - position);
            distance < reach) {
            reach = distance;
            nearest = segment;
        }
    }
    return nearest;
}

QString ModeStrip::pieceTipAt(double position) const {
    const Snapshot& shown = *workspace_.document.shown();
    if (!series_.run || series_.run->run.trace.size() == 0 || series_.run->portrait != shown.portrait)
        return {};
    const auto motion = series_.run->run.trace.motionAt(timeAt(position));
    const std::string text =
        motion && !motion->slidingAgainst ? pieceText(shown.model, shown.system, motion->mode, motion->piece) : "";
    return text.empty() ? QString() : plainTip(qt(text));
}

void ModeStrip::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.fillRect(rect(), theme().paper);
    const QRectF strip(margins_.left(), 1, width() - margins_.left() - margins_.right(), height() - 4);
    painter.setPen(theme().faint);
    painter.drawText(QRectF(0, strip.top(), strip.left() - 5, strip.height()), Qt::AlignRight | Qt::AlignVCenter,
                     words("mode"));
    painter.setClipRect(strip);
    const SnapshotPointer& shown = workspace_.document.shown();
    paintModeStrip(painter, series_, strip,
                   {.snapshot = shown, .theme = theme(), .colours = modeColours(shown->model, shown->system, theme())});
    const Signal signal = editedSignal();
    const double dwell = signal.empty() ? 0 : dwellTime(workspace_.document.system());
    const double direction = series_.time.low < 0 ? -1 : 1;
    double start = 0;
    for (size_t segment = 0; segment < signal.size() && signal.size() < 200; ++segment) {
        // The part of each segment that the dwell time locks.
        const QRectF locked(QPointF(positionOf(direction * start), strip.bottom() - 5),
                            QPointF(positionOf(direction * (start + dwell)), strip.bottom()));
        painter.fillRect(locked.normalized(), faded(theme().ink, 0.55));
        if (segment > 0)
            painter.fillRect(QRectF(locked.left() - 1, strip.top(), 2, strip.height()), theme().paper);
        start += signal[segment].duration;
    }
}

void ModeStrip::mousePressEvent(QMouseEvent* event) {
    held_ = editedSignal();
    heldSwitch_ = event->button() == Qt::LeftButton ? switchNear(held_, event->position().x()) : std::nullopt;
    gesture_ = newGesture();
}

void ModeStrip::mouseMoveEvent(QMouseEvent* event) {
    if (!heldSwitch_) {
        const Signal signal = editedSignal();
        setCursor(switchNear(signal, event->position().x()) ? Qt::SplitHCursor : Qt::ArrowCursor);
        setToolTip(
            signal.empty() ? pieceTipAt(event->position().x())
            : workspace_.document.snapshot()->followsSignals()
                ? words(
                      "Drag a switch to move it. Double-click to add one, or right-click for more. A dark bar is the dwell time.")
                : words("Drag a switch to set that mode's duration."));
        return;
    }
    const System& system = workspace_.document.system();
    if (std::ranges::any_of(held_, [&](const SignalSegment& segment) { return segment.mode >= system.modes.size(); }))
        return;
    const double time = elapsedAt(event->position().x());
    if (system.followsSchedule())
        return setDuration(held_[*heldSwitch_].mode, time - startOf(held_, *heldSwitch_));
    if (time - startOf(held_, *heldSwitch_) < dwellTime(system))
        emit workspace_.document.remarked(words("A mode must last for the dwell time, %1.", dwellTime(system)));
    setSelectedSignal(workspace_, withSwitchMoved(held_, *heldSwitch_, time, dwellTime(system)), gesture_);
}

void ModeStrip::mouseReleaseEvent(QMouseEvent* /*event*/) {
    heldSwitch_.reset();
}

void ModeStrip::setDuration(size_t mode, double duration) {
    const Rational step = roundStep(series_.time.size() / width());
    const std::string text = toString(std::max(step, roundedTo(duration, step)));
    workspace_.document.edit(
        words("Change a duration"),
        [&](Model model) {
            // A duration that is a parameter moves that parameter.
            const auto parameter = indexNamed(model.parameters, trimmed(model.modes[mode].duration));
            (parameter ? model.parameters[*parameter].value : model.modes[mode].duration) = text;
            return model;
        },
        gesture_);
}

void ModeStrip::mouseDoubleClickEvent(QMouseEvent* event) {
    const Signal signal = selectedSignal(workspace_);
    const System& system = workspace_.document.system();
    const double time = elapsedAt(event->position().x());
    if (!signal.empty())
        setSelectedSignal(workspace_, withSwitchAdded(signal, time,
                                                      (signal[segmentAt(signal, time)].mode + 1) % system.modes.size(),
                                                      dwellTime(system)));
}

void ModeStrip::contextMenuEvent(QContextMenuEvent* event) {
    const Signal signal = selectedSignal(workspace_);
    if (signal.empty())
        return;
    const System& system = workspace_.document.system();
    const double time = elapsedAt(event->pos().x());
    const size_t segment = segmentAt(signal, time);
    const std::vector<QColor> colours = modeColours(workspace_.document.model(), system, theme());
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    const auto offer = [&](const QIcon& picture, const QString& text, const Signal& changed) {
        menu->addAction(picture, plainMenuText(text), this,
                        [this, changed] { setSelectedSignal(workspace_, changed); });
    };
    for (size_t mode = 0; mode < std::min<size_t>(system.modes.size(), 10); ++mode) {
        if (mode == signal[segment].mode)
            continue;
        offer(swatch(colours[mode]), words("Switch to %1 here", system.modes[mode].name),
              withSwitchAdded(signal, time, mode, dwellTime(system)));
        offer(swatch(colours[mode]), words("Give this segment to %1", system.modes[mode].name),
              withSegmentMode(signal, segment, mode));
    }
    offer(icon("remove"), words("Delete this segment"), withoutSegment(signal, segment));
    connect(&workspace_.document, &Document::changed, menu, &QMenu::close);
    menu->popup(event->globalPos());
}

} // namespace switchplane
