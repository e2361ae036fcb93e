#include "window/workbench.h"

#include "base/text.h"
#include "panels/model_panel.h"
#include "panels/verification_panel.h"
#include "tabs/tabs.h"
#include "tools/toolbox.h"

#include <QSettings>
#include <QSlider>
#include <QToolBar>

namespace switchplane {

namespace {

QWidget* playbackControls(Workspace& workspace) {
    constexpr int notches = 1000;
    Playback& playback = workspace.playback;
    auto* slider = new QSlider(Qt::Horizontal);
    slider->setObjectName("scrubber");
    slider->setAccessibleName(words("Time"));
    slider->setToolTip(words("Time"));
    slider->setRange(0, notches);
    slider->setSingleStep(5);
    slider->setPageStep(100);
    slider->setFixedWidth(220);
    QLabel* time = label({}, Tone::Faint);
    QObject::connect(slider, &QSlider::valueChanged, slider,
                     [&playback](int notch) { playback.seek(playback.length() * notch / notches); });
    (new Refresher(slider, [=, &workspace, &playback] {
        const QSignalBlocker quiet(slider);
        const RunPointer shown = workspace.runs.at(workspace.focus->run);
        slider->setEnabled(playback.length() > 0);
        slider->setValue(playback.length() > 0
                             ? qRound(std::min(1.0, playback.elapsed().value_or(0) / playback.length()) * notches)
                             : 0);
        time->setText("t = " + QString::number(shown ? playback.timeIn(shown->run) + 0.0 : 0, 'g', 4));
    }))->following(playback, workspace.runs, workspace.focus);
    time->setFixedWidth(time->fontMetrics().horizontalAdvance("t = -0.0000000"));
    return row({slider, time, nullptr});
}

QWidget* toolBar(Workspace& workspace, const Commands& commands) {
    auto* bar = new QToolBar;
    bar->setAccessibleName(words("Tools"));
    const auto add = [&](const QString& id) { bar->addWidget(buttonFor(commands.action(id))); };
    for (const char* id : {"gallery", "undo", "redo"})
        add(id);
    for (const auto& group : toolGroups()) {
        bar->addSeparator();
        for (const ToolEntry& tool : group)
            add(qt("tool-" + tool.id));
    }
    bar->addSeparator();
    add("play");
    bar->addWidget(playbackControls(workspace));
    for (const char* id : {"arrows", "streamlines", "nullclines", "equilibria", "one-mode", "equal-axes", "zoom-fit"})
        add(id);
    // The buttons have keys, and would only lengthen the way of Tab.
    for (QToolButton* tool : bar->findChildren<QToolButton*>())
        tool->setFocusPolicy(Qt::NoFocus);
    return bar;
}

/// What is being worked on, once that has taken long enough to notice.
QWidget* workNotice(Workspace& workspace, const Commands& commands) {
    QLabel* text = label({}, Tone::Faint);
    QToolButton* stop = buttonFor(commands.action("stop"));
    stop->setIconSize({12, 12});
    QWidget* notice = row({text, stop});
    notice->setObjectName("work-notice");
    auto* delay = new QTimer(notice);
    delay->setSingleShot(true);
    delay->setInterval(400);
    QObject::connect(delay, &QTimer::timeout, notice, &QWidget::show);
    (new Refresher(notice, [=, &workspace] {
        const size_t runs = workspace.runs.pending();
        text->setText(runs > 0 ? words("Runs left: %1", runs) : words("Checks left: %1", workspace.verdicts.pending()));
        if (runs + workspace.verdicts.pending() == 0) {
            delay->stop();
            notice->hide();
        } else if (!delay->isActive()) {
            delay->start();
        }
    }))->following(workspace.runs, workspace.verdicts);
    return notice;
}

QWidget* statusLine(Workspace& workspace, const Commands& commands, const StageTabs& stage) {
    QLabel* prompt = label({});
    QLabel* remark = label({}, Tone::Strong);
    QLabel* readOut = label({}, Tone::Faint);
    prompt->setObjectName("prompt");
    remark->setObjectName("remark");
    readOut->setObjectName("read-out");
    for (QLabel* text : {prompt, remark})
        text->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    readOut->setMinimumWidth(1);
    QWidget* notice = workNotice(workspace, commands);
    QWidget* line = row({prompt, remark, readOut, notice});
    auto* layout = static_cast<QBoxLayout*>(line->layout());
    layout->setContentsMargins(8, 0, 8, 0);
    layout->setSpacing(14);
    layout->setStretch(0, 1);
    layout->setStretch(1, 1);
    line->setFixedHeight(line->fontMetrics().height() + 10);
    remark->hide();
    notice->hide();
    auto* fade = new QTimer(line);
    fade->setSingleShot(true);
    const auto showRemark = [=](const QString& text) {
        showText(remark, text.simplified());
        prompt->setVisible(text.isEmpty());
    };
    QObject::connect(fade, &QTimer::timeout, line, [=] { showRemark({}); });
    QObject::connect(&workspace.document, &Document::remarked, line, [=](const QString& text) {
        showRemark(text);
        fade->start(2000 + 50 * static_cast<int>(text.size()));
    });
    QObject::connect(&stage.planeView(), &PlaneView::promptChanged, prompt, [prompt, &stage](const QString& text) {
        // The plane speaks at each change of the selection, also of one that was made in the graph.
        if (stage.planeView().underMouse() || !(stage.graphView().underMouse() || stage.graphView().hasFocus()))
            prompt->setText(text);
    });
    QObject::connect(&stage.planeView(), &PlaneView::readOutChanged, readOut, &QLabel::setText);
    QObject::connect(&stage.graphView(), &GraphView::promptChanged, prompt, &QLabel::setText);
    return line;
}

} // namespace

Workbench::Workbench(Workspace& workspace, const Commands& commands) : stage_(new StageTabs(workspace, commands)) {
    down_->addWidget(stage_);
    down_->addWidget(tabsBelowPlane(workspace));
    down_->setStretchFactor(0, 1);
    down_->setCollapsible(0, false);
    down_->setSizes({1000, 170});

    auto* right = new QWidget;
    auto* lessonHolder = new QWidget;
    lessonPlace_ = column(lessonHolder);
    QVBoxLayout* stack = column(right, 0, 0);
    stack->addWidget(lessonHolder);
    stack->addWidget(verificationPanel(workspace), 1);
    for (QWidget* part : std::initializer_list<QWidget*>{modelPanel(workspace), down_, right})
        across_->addWidget(part);
    across_->widget(0)->setMinimumWidth(230);
    right->setMinimumWidth(250);
    across_->setStretchFactor(1, 1);
    across_->setCollapsible(1, false);
    across_->setSizes({280, 1000, 305});

    QVBoxLayout* layout = column(this, 0, 0);
    layout->addWidget(toolBar(workspace, commands));
    layout->addWidget(across_, 1);
    layout->addWidget(statusLine(workspace, commands, *stage_));
    const QSettings settings;
    across_->restoreState(settings.value("layout/across").toByteArray());
    down_->restoreState(settings.value("layout/down").toByteArray());
}

void Workbench::setLessonPanel(QWidget* panel) {
    for (Refresher* old : lessonPlace_->parentWidget()->findChildren<Refresher*>())
        old->stop();
    clear(lessonPlace_);
    lessonPlace_->setContentsMargins(panel != nullptr ? QMargins(8, 6, 8, 0) : QMargins());
    if (panel != nullptr)
        lessonPlace_->addWidget(panel);
}

void Workbench::rememberLayout() const {
    if (!across_->testAttribute(Qt::WA_Resized))
        return;
    QSettings settings;
    settings.setValue("layout/across", across_->saveState());
    settings.setValue("layout/down", down_->saveState());
}

} // namespace switchplane
