#include "tabs/tabs.h"

#include "support/widgets.h"

#include <QSpinBox>
#include <QTabWidget>

namespace switchplane {

namespace {

QWidget* runChooser(Workspace& workspace) {
    auto* number = new QSpinBox;
    number->setObjectName("run-number");
    number->setAccessibleName(words("The selected run"));
    number->setToolTip(words("The selected run"));
    number->setWrapping(true);
    QObject::connect(number, &QSpinBox::valueChanged, number,
                     [&workspace](int value) { workspace.focus.set(&Selection::run, static_cast<size_t>(value - 1)); });
    (new Refresher(number, [=, &workspace] {
        const size_t count = workspace.document.demonstrated()->model.runs.size();
        const QSignalBlocker quiet(number);
        number->setEnabled(count > 0);
        number->setRange(count > 0 ? 1 : 0, asInt(count));
        number->setSuffix(" / " + QString::number(count));
        number->setValue(asInt(workspace.focus->run.value_or(0)) + 1);
    }))->following(workspace.document, workspace.focus);
    number->setMinimumWidth(84);
    return row({label(words("Run"), Tone::Faint), number});
}

} // namespace

std::vector<std::pair<std::string, QString>> tabTitles() {
    return {{"time", words("Time")},
            {"events", words("Events")},
            {"equilibria", words("Equilibria")},
            {"program", words("Program")},
            {"text", words("Text")}};
}

QWidget* tabsBelowPlane(Workspace& workspace) {
    auto* tabs = new QTabWidget;
    tabs->setObjectName("tabs");
    tabs->setDocumentMode(true);
    const auto titles = tabTitles();
    for (const auto make : {timeTab, eventsTab, equilibriaTab, programTab, textTab})
        tabs->addTab(make(workspace), titles[static_cast<size_t>(tabs->count())].second);
    tabs->setCornerWidget(runChooser(workspace));
    QObject::connect(tabs, &QTabWidget::currentChanged, tabs, [&workspace, titles](int index) {
        if (index >= 0)
            workspace.focus.set(&Selection::tab, titles[static_cast<size_t>(index)].first);
    });
    (new Refresher(tabs, [=, &workspace] {
        tabs->setCurrentIndex(static_cast<int>(
            std::ranges::find(titles, workspace.focus->tab, &std::pair<std::string, QString>::first) - titles.begin()));
    }))->following(workspace.focus);
    return tabs;
}

Refresher* refresherWhileShown(QWidget* tab, const std::function<void()>& action) {
    auto* refresher = new Refresher(tab, [=] {
        if (tab->isVisible())
            action();
    });
    onEvent(tab, QEvent::Show, [refresher] { refresher->schedule(); });
    return refresher;
}

} // namespace switchplane
