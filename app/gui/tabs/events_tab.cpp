#include "document/graph_actions.h"
#include "drawing/piece_names.h"
#include "support/widgets.h"
#include "tabs/table.h"
#include "tabs/tabs.h"

namespace switchplane {

namespace {

QString titleOf(const Event& event) {
    switch (event.kind) {
    case Event::Kind::Switch: return event.transition ? words("transition %1", *event.transition + 1) : words("switch");
    case Event::Kind::SlideStart: return words("sliding starts");
    case Event::Kind::SlideEnd: return words("sliding ends");
    case Event::Kind::Jump: break;
    }
    return words("reset");
}

/// With the value from before, if it was reset.
QString valueAt(const Event& event, size_t variable) {
    if (event.before.empty() || event.before[variable] == event.state[variable])
        return QString::number(event.state[variable], 'g', 9);
    return QString::number(event.before[variable], 'g', 6) + " → " + QString::number(event.state[variable], 'g', 6);
}

void showEvents(Table& table, const RunPointer& shown, const SnapshotPointer& snapshot) {
    QStringList titles{words("Time"), words("Event"), words("Modes")};
    for (const std::string& name : shown ? shown->portrait->system().variables : std::vector<std::string>())
        titles.append(qt(name));
    table.fill(titles, shown ? shown->run.events.size() : 0,
               [shown, snapshot](size_t row, size_t column, int role) -> QVariant {
                   if (role != Qt::DisplayRole)
                       return {};
                   const Event& event = shown->run.events[row];
                   if (column == 1)
                       return titleOf(event);
                   if (column == 2)
                       return qt(shownSwitch(snapshot->model, snapshot->system, event));
                   return column == 0 ? QString::number(event.time, 'g', 9) : valueAt(event, column - 3);
               });
}

Message summaryOf(const Run& run) {
    const Message summary = sentences({describeEnding(run), say("Switches: %1.", run.switches)});
    if (run.omittedEvents == 0)
        return summary;
    return sentences({summary, say("Only the first %1 of %2 events are listed.", run.events.size(),
                                   run.events.size() + run.omittedEvents)});
}

} // namespace

QWidget* eventsTab(Workspace& workspace) {
    auto* tab = new QWidget;
    QLabel* ending = paragraph();
    ending->setObjectName("ending");
    ending->setMargin(5);
    auto* table = new Table("events", words("Events"));
    QVBoxLayout* layout = column(tab, 0, 0);
    layout->addWidget(ending);
    layout->addWidget(table, 1);
    const auto listed = std::make_shared<RunPointer>();
    refresherWhileShown(tab, [=, &workspace] {
        const RunPointer shown = workspace.runs.at(workspace.focus->run);
        if (std::exchange(*listed, shown) != shown)
            showEvents(*table, shown, workspace.document.shown());
        ending->setText(shown ? words(summaryOf(shown->run)) : words("Click in the plane to start a run."));
        if (!shown || !workspace.playback.elapsed())
            return table->clearSelection();
        const auto& events = shown->run.events;
        const auto passed = std::ranges::upper_bound(events, *workspace.playback.elapsed(), {},
                                                     [](const Event& event) { return std::abs(event.time); });
        if (passed == events.end() && shown->run.omittedEvents > 0 && !table->hasFocus())
            return table->clearSelection();
        if (!table->hasFocus() || workspace.playback.isPlaying())
            table->selectRow(static_cast<int>(passed - events.begin()) - 1);
    })->following(workspace.runs, workspace.focus, workspace.playback);
    QObject::connect(table->selectionModel(), &QItemSelectionModel::currentRowChanged, tab,
                     [=, &workspace](const QModelIndex& index) {
                         if (!table->hasFocus() || !index.isValid() || workspace.playback.isPlaying())
                             return;
                         const Event& event = (*listed)->run.events[static_cast<size_t>(index.row())];
                         workspace.playback.seek(std::abs(event.time));
                         if (event.transition)
                             selectTransition(workspace, *event.transition);
                     });
    return tab;
}

} // namespace switchplane
