// Definitions and inputs. A model that has none shows neither heading.
#include "base/collections.h"
#include "base/text.h"
#include "document/model_actions.h"
#include "fields/field.h"
#include "model/edits.h"
#include "model/model_scope.h"
#include "panels/model_panel.h"

namespace switchplane {

namespace {

QToolButton* deleteButton(Workspace& workspace, const std::string& path, const std::string& name,
                          Model (*without)(Model, size_t), size_t index) {
    return iconButton(qt(path + ".delete"), "remove", words("Delete %1", name), [=, &workspace] {
        workspace.document.edit(words("Delete %1", name), [&](const Model& model) { return without(model, index); });
    });
}

QWidget* definitionRow(Workspace& workspace, size_t index) {
    const Model::Definition definition = workspace.document.model().definitions[index];
    const std::string name = nameOf(definition);
    const std::string path = "definitions." + definition.name;
    const Binding binding = pathBinding(path, words("What %1 stands for: a term, a condition or a matrix", name));
    QWidget* head = nameField(workspace, qt(fieldPath("definition", index, "name")),
                              words("Name of the definition. A function has arguments, as in f(a, b)"), definition.name,
                              [name](const Model& model, const std::string& to) { return withName(model, name, to); });
    QToolButton* remove = deleteButton(workspace, path, name, withoutDefinition, index);
    auto* field = new Field(workspace, binding, "=");
    return namedRow(head, field, remove);
}

QWidget* inputCard(Workspace& workspace, size_t index) {
    const std::string name = workspace.document.model().inputs[index].name;
    const std::string path = "inputs." + name;
    auto* card = new Card;
    card->add(row({nameField(workspace, qt(fieldPath("input", index, "name")), words("Name of the input"), name,
                             [name](const Model& model, const std::string& to) { return withName(model, name, to); }),
                   nullptr, deleteButton(workspace, path, name, withoutInput, index)}));
    addAlignedFields(
        workspace, *card,
        {{pathBinding(path + ".assume", words("Verdicts cover every signal that meets this formula at all times")),
          words("assume")},
         {pathBinding(path + ".value", words("The signal that runs use, such as sin(3*time)"), words("random")),
          words("in runs")}});
    return card;
}

} // namespace

QWidget* definitionSection(Workspace& workspace) {
    const auto outline = [&workspace] {
        return joined(mapped(workspace.document.model().definitions, &Model::Definition::name), "\n");
    };
    return section(workspace, outline, [&workspace](QBoxLayout& layout) {
        const size_t count = workspace.document.model().definitions.size();
        if (count == 0)
            return;
        layout.addWidget(
            heading(words("Definitions"), iconButton("add-definition-button", "add", words("Add a definition"),
                                                     [&workspace] { addDefinition(workspace); })));
        for (size_t i = 0; i < count; ++i)
            layout.addWidget(definitionRow(workspace, i));
    });
}

QWidget* inputSection(Workspace& workspace) {
    const auto outline = [&workspace] {
        return joined(mapped(workspace.document.model().inputs, &Model::Input::name), "\n");
    };
    return section(workspace, outline, [&workspace](QBoxLayout& layout) {
        const size_t count = workspace.document.model().inputs.size();
        if (count == 0)
            return;
        layout.addWidget(heading(words("Inputs"), iconButton("add-input-button", "add", words("Add an input"),
                                                             [&workspace] { addInput(workspace); })));
        for (size_t i = 0; i < count; ++i)
            layout.addWidget(inputCard(workspace, i));
    });
}

} // namespace switchplane
