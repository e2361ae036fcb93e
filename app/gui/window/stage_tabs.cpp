#include "window/stage_tabs.h"

#include "panels/plane_controls.h"

#include <QTabBar>

namespace switchplane {

namespace {

/// From this width on, in pixels, the graph has enough room beside the plane. Otherwise it goes above.
constexpr int widthForTwo = 1150;

} // namespace

QStringList stageTitles() {
    return {words("Plane"), words("Graph"), words("Both")};
}

StageTabs::StageTabs(Workspace& workspace, const Commands& commands)
    : workspace_(workspace), plane_(new PlaneView(workspace)), graph_(new GraphView(workspace, *this)) {
    addToolOptions(workspace, *plane_);
    QVBoxLayout* page = column(planePage_, 0, 0);
    page->addWidget(sliceBar(workspace));
    page->addWidget(plane_, 1);
    splitter_->addWidget(graph_);
    splitter_->addWidget(planePage_);
    splitter_->setChildrenCollapsible(false);
    splitter_->setSizes({3800, 6200});

    tabs_->setObjectName("stage-tabs");
    tabs_->setAccessibleName(words("The plane or the graph"));
    tabs_->setDocumentMode(true);
    tabs_->setDrawBase(false);
    for (const QString& title : stageTitles())
        tabs_->addTab(title);
    connect(tabs_, &QTabBar::currentChanged, this,
            [&workspace](int index) { workspace.focus.set(&Selection::stage, static_cast<Stage>(index)); });
    convert_ = button("convert-button", words("Convert to a graph"), [&workspace] { convertToGraph(workspace); });
    convert_->setToolTip(words("Write these transitions into the model, so that they can be edited"));
    graphButtons_ = row({convert_});
    for (const char* id : {"add-graph-mode", "add-transition", "arrange-graph"}) {
        QToolButton* tool = buttonFor(commands.action(id));
        tool->setIconSize({16, 16});
        tool->setFocusPolicy(Qt::NoFocus);
        graphButtons_->layout()->addWidget(tool);
    }
    bar_ = row({tabs_, nullptr, graphButtons_});
    bar_->layout()->setAlignment(tabs_, Qt::AlignBottom);

    QVBoxLayout* layout = column(this, 0, 0);
    layout->addWidget(bar_);
    layout->addWidget(splitter_, 1);
    follow();
    // At once, since a command that shows a view goes on to use it.
    connect(&workspace.focus, &Focus::changed, this, &StageTabs::follow);
    connect(&workspace.document, &Document::changed, this, &StageTabs::follow);
}

void StageTabs::follow() {
    const Stage stage = workspace_.focus->stage;
    const bool isGraph = workspace_.document.system().switchesByGuards();
    const bool hadKeyboard = plane_->hasFocus() || graph_->hasFocus();
    const QSignalBlocker quiet(tabs_);
    tabs_->setCurrentIndex(static_cast<int>(stage));
    bar_->setHidden(stage == Stage::Plane && !isGraph);
    graphButtons_->setHidden(stage == Stage::Plane);
    convert_->setHidden(isGraph);
    graph_->setHidden(stage == Stage::Plane);
    planePage_->setHidden(stage == Stage::Graph);
    if (hadKeyboard && stage != Stage::Both)
        stage == Stage::Graph ? graph_->setFocus() : plane_->setFocus();
}

void StageTabs::resizeEvent(QResizeEvent* /*event*/) {
    splitter_->setOrientation(width() >= widthForTwo ? Qt::Horizontal : Qt::Vertical);
}

} // namespace switchplane
