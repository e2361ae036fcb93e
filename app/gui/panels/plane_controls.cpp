#include "panels/plane_controls.h"

#include "base/collections.h"
#include "base/text.h"
#include "drawing/snap.h"
#include "fields/field.h"
#include "fields/value_slider.h"
#include "tools/toolbox.h"

namespace switchplane {

namespace {

QStringList titlesOf(const std::vector<std::string>& names) {
    QStringList titles;
    for (const std::string& name : names)
        titles.append(qt(name));
    return titles;
}

template <class Value>
QComboBox* selectionChoice(Workspace& workspace, const QString& id, const QString& name, const QStringList& options,
                           Value Selection::*member) {
    QComboBox* box = choice(id, name, options, [&workspace, member](size_t index) {
        workspace.focus.set(member, static_cast<Value>(index));
    });
    (new Refresher(box, [=, &workspace] {
        box->setCurrentIndex(static_cast<int>((*workspace.focus).*member));
    }))->following(workspace.focus);
    return box;
}

void buildToolOptions(Workspace& workspace, QBoxLayout& layout) {
    const ToolEntry tool = toolEntry(workspace.focus->tool);
    const Snapshot& snapshot = *workspace.document.snapshot();
    QWidget* options = row({});
    const auto add = [options](QWidget* widget) { options->layout()->addWidget(widget); };
    if (tool.options == ToolEntry::Options::Paint) {
        QComboBox* modes =
            selectionChoice(workspace, "brush", words("The mode to paint with"),
                            titlesOf(mapped(snapshot.model.modes, &Model::Mode::name)), &Selection::mode);
        const std::vector<QColor> colours = modeColours(snapshot.model, snapshot.system, theme());
        for (size_t mode = 0; mode < std::min<size_t>(snapshot.model.modes.size(), 200); ++mode)
            modes->setItemIcon(asInt(mode), swatch(colours[snapshot.firstPieceOf(mode)]));
        add(modes);
        add(selectionChoice(workspace, "paint-kind", words("What a click does"),
                            {words("takes the cell"), words("overlaps the cell"), words("gives up the cell")},
                            &Selection::paint));
    }
    if (tool.options == ToolEntry::Options::Pattern && snapshot.model.variables.size() > 1)
        add(selectionChoice(workspace, "pattern", words("The dynamics to draw"),
                            {words("constant flow"), words("node"), words("saddle"), words("spiral"), words("centre")},
                            &Selection::pattern));
    if (tool.options == ToolEntry::Options::Role)
        add(selectionChoice(workspace, "role", words("What the set is for"),
                            {words("as an invariant"), words("as an initial set"), words("as a safe set")},
                            &Selection::role));
    layout.addWidget(options);
}

QComboBox* axisChoice(Workspace& workspace, size_t axis) {
    const std::vector<std::string> variables = workspace.document.system().variables;
    QComboBox* box = choice(axis == 0 ? "axis-across" : "axis-up",
                            axis == 0 ? words("The variable across") : words("The variable upward"),
                            titlesOf(variables), [=, &workspace](size_t index) {
                                View view = workspace.document.view();
                                view.axes = {workspace.plane().acrossName(), workspace.plane().upName()};
                                if (view.axes[1 - axis] == variables[index])
                                    view.axes[1 - axis] = view.axes[axis];
                                view.axes[axis] = variables[index];
                                workspace.document.setView(view);
                            });
    auto* refresher = new Refresher(box, [=, &workspace] {
        box->setCurrentIndex(asInt(axis == 0 ? workspace.plane().across.value_or(0) : workspace.plane().up));
    });
    QObject::connect(&workspace.document, &Document::viewChanged, refresher->following(), &Refresher::schedule);
    return box;
}

QWidget* sliceControl(Workspace& workspace, size_t variable) {
    const std::string name = workspace.document.system().variables[variable];
    QLabel* caption = label({});
    caption->setMinimumWidth(caption->fontMetrics().horizontalAdvance(qt(name + " = -0.00")));
    auto* slider = new ValueSlider(qt("slice." + name), words("Where the slice cuts %1", name),
                                   [=, &workspace](const Rational& value) {
                                       View view = workspace.document.view();
                                       view.slice[name] = toDouble(value);
                                       workspace.document.setView(view);
                                   });
    slider->setFixedSize(110, slider->fontMetrics().height() + 8);
    QWidget* control = row({caption, slider});
    auto* refresher = new Refresher(control, [=, &workspace] {
        const Plane plane = workspace.plane();
        const double reach = toDouble(
            roundStep(std::max({std::abs(plane.y.low), std::abs(plane.y.high), std::abs(plane.base[variable])})));
        control->setVisible(variable != plane.up && variable != plane.across);
        caption->setText(qt(name + " = " + shortNumber(plane.base[variable])));
        slider->showValue(plane.base[variable], {-reach, reach});
    });
    QObject::connect(&workspace.document, &Document::viewChanged, refresher->following(), &Refresher::schedule);
    return control;
}

void buildSlice(Workspace& workspace, QBoxLayout& layout) {
    const size_t count = workspace.document.system().variables.size();
    if (count <= 2)
        return;
    QWidget* controls =
        wrappingRow({row({axisChoice(workspace, 1), label(words("against"), Tone::Faint), axisChoice(workspace, 0)})});
    // The slice of any further variables is set in the Text tab.
    for (size_t variable = 0; variable < std::min<size_t>(count, 10); ++variable)
        controls->layout()->addWidget(sliceControl(workspace, variable));
    controls->layout()->setContentsMargins(6, 2, 6, 2);
    layout.addWidget(controls);
}

} // namespace

void addToolOptions(Workspace& workspace, QWidget& plane) {
    const Document& document = workspace.document;
    QWidget* options = section(
        workspace,
        [&] {
            return workspace.focus->tool + std::to_string(document.model().variables.size()) +
                   joined(mapped(document.model().modes, &Model::Mode::name), "\n");
        },
        [&](QBoxLayout& into) { buildToolOptions(workspace, into); });
    options->setParent(&plane);
    options->setCursor(Qt::ArrowCursor);
    options->layout()->setSizeConstraint(QLayout::SetFixedSize);
    for (QWidget* resized : {options, &plane})
        onEvent(resized, QEvent::Resize,
                [options, &plane] { options->move(plane.width() - options->width() - 16, 12); });
}

QWidget* sliceBar(Workspace& workspace) {
    return section(
        workspace, [&] { return joined(workspace.document.model().variables, " "); },
        [&](QBoxLayout& into) { buildSlice(workspace, into); });
}

} // namespace switchplane
