#include "base/collections.h"
#include "base/text.h"
#include "canvas/plot.h"
#include "document/run_actions.h"
#include "fields/field.h"
#include "fields/run_bindings.h"
#include "model/resolve.h"
#include "tabs/mode_strip.h"
#include "tabs/tabs.h"

namespace switchplane {

namespace {

class TimeTab : public QWidget {
public:
    explicit TimeTab(Workspace& workspace)
        : workspace_(workspace), plot_(new Plot(theme(), margins)), strip_(new ModeStrip(workspace, series_, margins)) {
        plot_->setObjectName("time-plot");
        plot_->setAccessibleName(words("The selected run against time"));
        plot_->setFocusPolicy(Qt::NoFocus);
        plot_->setMinimumHeight(60);
        plot_->yAxis->ticker()->setTickCount(3);
        plot_->addDrawing(
            "main", [this](QPainter& painter) { paintCurves(painter, series_, plot_->axisRect()->size(), theme()); });
        plot_->addDrawing("overlay", [this](QPainter& painter) { paintOverlay(painter); });
        connect(plot_, &QCustomPlot::beforeReplot, this, [this] {
            const Range values = series_.valuesWithin(plot_->height() - margins.top() - margins.bottom());
            plot_->yAxis->setRange(values.low, values.high);
        });
        // During a drag the plane comes first, and this plot follows at a slower pace.
        replotTimer_.setSingleShot(true);
        replotTimer_.setInterval(60);
        connect(&replotTimer_, &QTimer::timeout, this, [this] {
            plot_->replot(QCustomPlot::rpQueuedRefresh);
            strip_->update();
        });
        const auto scrub = [this](QMouseEvent* event) {
            if (event->buttons().testFlag(Qt::LeftButton))
                workspace_.playback.seek(
                    std::abs(std::clamp(strip_->timeAt(event->position().x()), series_.time.low, series_.time.high)));
        };
        connect(plot_, &QCustomPlot::mousePress, this, scrub);
        connect(plot_, &QCustomPlot::mouseMove, this, scrub);

        signal_ = new Field(workspace, signalBinding(workspace), words("signal"));
        until_ = new Field(workspace, horizonBinding(workspace), words("until"));
        until_->setMaximumWidth(110);
        fields_ = row({new Field(workspace, startBinding(workspace), words("from")), until_, signal_,
                       new Field(workspace, termBinding(), words("plot"))});
        fields_->layout()->setContentsMargins(6, 3, 6, 3);
        fields_->layout()->setSpacing(10);
        for (LineEditor* editor : fields_->findChildren<LineEditor*>())
            editor->setLineWrapMode(QTextEdit::NoWrap);
        QVBoxLayout* layout = column(this, 0, 0);
        layout->addWidget(fields_);
        layout->addWidget(plot_, 1);
        layout->addWidget(strip_);
        refresherWhileShown(this, [this] {
            refresh();
        })->following(workspace.document, workspace.runs, workspace.focus, workspace.stability);
        refresherWhileShown(this, [this] { plot_->layer("overlay")->replot(); })->following(workspace.playback);
    }

private:
    static constexpr QMargins margins{52, 4, 10, 20};

    Binding termBinding() {
        return {"plotted-term", words("A term to plot against time"),
                [this](const Model&) { return workspace_.focus->term; },
                [this](const Model& model, const std::string& text) {
                    if (!trimmed(text).empty())
                        resolveTerm(model, text);
                    workspace_.focus.set(&Selection::term, std::string(trimmed(text)));
                    return model;
                },
                words("any term")};
    }

    void refresh() {
        signal_->setVisible(workspace_.document.snapshot()->followsSignals());
        for (Field* field : {signal_, until_})
            field->setEnabled(workspace_.focus->run.has_value());
        const TimeRequest request = timeRequestOf(workspace_);
        if (std::exchange(request_, request) == request)
            return;
        background_.start(
            [this, request](const std::stop_token&) -> Background::Delivery {
                return [this, series = timeSeriesOf(request)] {
                    series_ = series;
                    plot_->xAxis->setRange(series.time.low, series.time.high);

                    if (!replotTimer_.isActive())
                        replotTimer_.start();
                };
            },
            1000);
    }

    void paintOverlay(QPainter& painter) {
        const QSizeF size = plot_->axisRect()->size();
        const Plane frame{.x = series_.time, .y = series_.values, .width = size.width(), .height = size.height()};
        if (!series_.run) {
            painter.setPen(theme().faint);
            return painter.drawText(QRectF({}, size), Qt::AlignCenter, words("Click in the plane, or type a start."));
        }
        const Run& run = series_.run->run;
        if (run.ending != Ending::Horizon) {
            const QString ending = painter.fontMetrics().elidedText(words(describeEnding(run)), Qt::ElideRight,
                                                                    static_cast<int>(size.width()) - 8);
            const QRectF place =
                painter.boundingRect(QRectF({}, size).adjusted(4, 0, -4, -2), Qt::AlignRight | Qt::AlignBottom, ending);
            painter.fillRect(place, faded(theme().paper, 0.85));
            painter.setPen(theme().bad);
            painter.drawText(place, Qt::AlignCenter, ending);
        }
        if (workspace_.playback.elapsed()) {
            const double position = frame.pixelOf(Xy{workspace_.playback.timeIn(run), 0}).x;
            drawCurves(painter, {{{position, 0}, {position, size.height()}}}, pen(theme().accent, 1.5));
        }
    }

    Workspace& workspace_;
    std::optional<TimeRequest> request_;
    TimeSeries series_;
    Plot* plot_;
    ModeStrip* strip_;
    QWidget* fields_;
    Field* signal_;
    Field* until_;
    QTimer replotTimer_;
    Background background_;
};

} // namespace

QWidget* timeTab(Workspace& workspace) {
    return new TimeTab(workspace);
}

} // namespace switchplane
