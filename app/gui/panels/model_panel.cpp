#include "panels/model_panel.h"

#include "base/collections.h"
#include "base/text.h"
#include "document/graph_actions.h"
#include "document/model_actions.h"
#include "fields/field.h"
#include "model/edits.h"

namespace switchplane {

namespace {

Binding proseBinding(const std::string& id, const QString& name, std::string Model::*member) {
    // The words of the examples have translations.
    return {id,
            name,
            [member](const Model& model) { return translated(model.*member).toStdString(); },
            [member](Model model, const std::string& text) {
                model.*member = text;
                return model;
            },
            name,
            Binding::Style::Prose};
}

QWidget* renameField(Workspace& workspace, const QString& id, const QString& description, const std::string& name) {
    return nameField(workspace, id, description, name,
                     [name](const Model& model, const std::string& to) { return withName(model, name, to); });
}

QWidget* startChoice(Workspace& workspace) {
    QStringList options{words("any mode")};
    for (const Model::Mode& mode : workspace.document.model().modes)
        options.append(qt(mode.name));
    QComboBox* modes =
        choice("start", words("The mode in which every run starts"), options, [&workspace](size_t index) {
            setStartMode(workspace, index == 0 ? std::nullopt : std::optional(index - 1));
        });
    modes->setMaximumWidth(150);
    const std::optional<size_t> start = workspace.document.system().automaton.start;
    modes->setCurrentIndex(start ? asInt(*start) + 1 : 0);
    return row({label(words("start in"), Tone::Faint), modes, nullptr});
}

void buildSwitching(Workspace& workspace, QBoxLayout& layout) {
    const Model& model = workspace.document.model();
    QComboBox* kinds = choice("kind", words("How the mode is chosen"), switchingKindTitles(),
                              [&workspace](size_t kind) { setKind(workspace, static_cast<SwitchingKind>(kind)); });
    kinds->setCurrentIndex(static_cast<int>(model.switching.kind));
    layout.addWidget(heading(words("Switching"), kinds));
    if (model.switching.kind == SwitchingKind::Slow)
        layout.addWidget(new Field(workspace, pathBinding("switching.dwell", words("The least time in a mode")),
                                   words("dwell time")));
    if (model.switching.kind == SwitchingKind::Controlled) {
        for (auto [binding, caption] :
             {std::pair(pathBinding("switching.init", words("What is done once, at the start")), words("At the start")),
              {pathBinding("switching.controller", words("The program that chooses the mode")), words("Controller")}}) {
            binding.style = Binding::Style::Lines;
            layout.addWidget(label(caption, Tone::Faint));
            layout.addWidget(new Field(workspace, binding));
        }
        layout.addWidget(
            new Field(workspace,
                      pathBinding("switching.sample", words("In a run, the time between two calls of the controller"),
                                  words("never")),
                      words("sample every")));
    }
    if (model.switching.kind == SwitchingKind::Graph)
        layout.addWidget(startChoice(workspace));
    else if (hasClockAndFlag(model.switching.kind))
        layout.addWidget(row(
            {label(words("clock"), Tone::Faint),
             renameField(workspace, "clock", words("Name of the clock"), clockName(model)),
             label(words("flag"), Tone::Faint),
             renameField(workspace, "flag", words("Name of the flag that holds the mode"), flagName(model)), nullptr}));
}

void buildSurfaces(Workspace& workspace, QBoxLayout& layout) {
    const Model& model = workspace.document.model();
    layout.addWidget(heading(words("Surfaces"), iconButton("add-surface-button", "add", words("Add a surface"),
                                                           [&workspace] { addSurface(workspace); })));
    for (size_t i = 0; i < model.surfaces.size(); ++i) {
        const std::string name = model.surfaces[i].name;
        const std::string path = "surfaces." + name;
        auto* field = new Field(workspace, pathBinding(path, words("The term that is 0 on the surface %1", name)), "=");
        layout.addWidget(
            namedRow(renameField(workspace, qt(fieldPath("surface", i, "name")), words("Name of the surface"), name),
                     field->whenEntered([&workspace, path] { workspace.focus.set(&Selection::shape, path); }),
                     iconButton(qt(path + ".delete"), "remove", words("Delete %1", name),
                                [&workspace, path] { deleteShape(workspace, path); })));
    }
}

void buildVariables(Workspace& workspace, QBoxLayout& layout) {
    const Model& model = workspace.document.model();
    layout.addWidget(
        heading(words("Variables"), iconButton("add-variable-button", "add", words("Add a variable"), [&workspace] {
                    workspace.document.edit(words("Add a variable"), withNewVariable);
                })));
    QWidget* names = wrappingRow({});
    for (size_t i = 0; i < model.variables.size(); ++i) {
        const QString id = qt(fieldPath("variable", i, ""));
        QToolButton* remove =
            iconButton(id + ".delete", "remove", words("Delete %1", model.variables[i]), [&workspace, i] {
                workspace.document.edit(words("Delete a variable"),
                                        [i](const Model& now) { return withoutVariable(now, i); });
            });
        remove->setEnabled(model.variables.size() > 1);
        names->layout()->addWidget(
            row({renameField(workspace, id + ".name", words("Name of the variable"), model.variables[i]), remove}));
    }
    layout.addWidget(names);
    layout.addWidget(new Field(workspace,
                               pathBinding("region", words("The states that the model is about"), words("everywhere")),
                               words("region")));
}

} // namespace

QStringList switchingKindTitles() {
    return {words("arbitrary"), words("by state"),   words("slow"),
            words("periodic"),  words("controlled"), words("graph")};
}

QWidget* modelPanel(Workspace& workspace) {
    auto* panel = new QWidget;
    QVBoxLayout* layout = column(panel, 8);
    auto* title = new Field(workspace, proseBinding("name", words("Name of the model"), &Model::name));
    QFont font = title->font();
    font.setBold(true);
    font.setPointSizeF(font.pointSizeF() * 1.2);
    title->setFont(font);
    layout->addWidget(title);
    layout->addWidget(new Field(workspace, proseBinding("description", words("Description"), &Model::description)));
    const Document& document = workspace.document;
    layout->addWidget(section(
        workspace,
        [&] {
            const Model& model = document.model();
            const bool isGraph = model.switching.kind == SwitchingKind::Graph;
            return switchingKindNames[static_cast<size_t>(model.switching.kind)] + " " +
                   (isGraph ? model.switching.start + "\n" + joined(mapped(model.modes, &Model::Mode::name), "\n")
                            : clockName(model) + " " + flagName(model));
        },
        [&](QBoxLayout& into) { buildSwitching(workspace, into); }));
    layout->addWidget(modeSection(workspace));
    layout->addWidget(definitionSection(workspace));
    layout->addWidget(section(
        workspace, [&] { return joined(mapped(document.model().surfaces, &Model::Surface::name), " "); },
        [&](QBoxLayout& into) { buildSurfaces(workspace, into); }));
    layout->addWidget(parameterSection(workspace));
    layout->addWidget(inputSection(workspace));
    layout->addWidget(section(
        workspace, [&] { return joined(document.model().variables, " "); },
        [&](QBoxLayout& into) { buildVariables(workspace, into); }));
    layout->addStretch();
    return scrolling(panel);
}

} // namespace switchplane
