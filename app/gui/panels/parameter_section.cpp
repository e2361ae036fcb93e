#include "algebra/calculus.h"
#include "base/collections.h"
#include "base/text.h"
#include "document/model_actions.h"
#include "drawing/snap.h"
#include "fields/field.h"
#include "fields/value_slider.h"
#include "language/parser.h"
#include "model/edits.h"
#include "model/model_scope.h"
#include "panels/model_panel.h"

namespace switchplane {

namespace {

void showParameter(ValueSlider& slider, const Snapshot& snapshot, size_t index) {
    const Model::Parameter& parameter = snapshot.model.parameters[index];
    const Scope scope = scopeOf(snapshot.model);
    const auto valueOf = [&](const std::string& text) {
        return approximate(snapshot.portrait->valued(parseTerm(text, scope)));
    };
    const double value = valueOf(parameter.name);
    const double reach = std::isfinite(value) && value != 0 ? toDouble(roundStep(1.01 * std::abs(value))) * 2 : 1;
    const double low = trimmed(parameter.minimum).empty() ? (value > 0 ? 0 : -reach) : valueOf(parameter.minimum);
    slider.showValue(
        value, {low, trimmed(parameter.maximum).empty() ? std::max(reach, low + reach) : valueOf(parameter.maximum)});
}

QWidget* parameterCard(Workspace& workspace, size_t index) {
    const Model::Parameter parameter = workspace.document.model().parameters[index];
    const std::string name = parameter.name;
    const std::string path = "parameters." + name;
    const auto gesture = std::make_shared<Gesture>(newGesture());
    auto* slider =
        new ValueSlider(qt(path + ".slider"), words("Value of %1", name), [=, &workspace](const Rational& value) {
            workspace.document.edit(
                words("Change %1", name),
                [&](const Model& model) { return withField(model, path + ".value", toString(value)); }, *gesture);
        });
    QObject::connect(slider, &QSlider::sliderPressed, slider, [gesture] { *gesture = newGesture(); });
    QWidget* range =
        row({new Field(workspace, pathBinding(path + ".min", words("Left end of the slider")), words("from")),
             new Field(workspace, pathBinding(path + ".max", words("Right end of the slider")), words("to"))});
    auto* assumption =
        new Field(workspace,
                  pathBinding(path + ".assume", words("Verdicts cover every value that meets this formula"),
                              words("this value only")),
                  words("assume"));
    auto* card = new Card;
    card->add(row({nameField(workspace, qt(fieldPath("parameter", index, "name")), words("Name of the parameter"), name,
                             [name](const Model& model, const std::string& to) { return withName(model, name, to); }),
                   new Field(workspace, pathBinding(path + ".value", words("Value of %1", name)), "="),
                   iconButton(qt(path + ".more"), "more", words("Range and assumption"),
                              [=] {
                                  range->setVisible(range->isHidden());
                                  assumption->setVisible(range->isVisible());
                              }),
                   iconButton(qt(path + ".delete"), "remove", words("Delete %1", name), [&workspace, index] {
                       workspace.document.edit(words("Delete a parameter"),
                                               [index](const Model& model) { return withoutParameter(model, index); });
                   })}));
    card->add(slider);
    card->add(range);
    card->add(assumption);
    range->hide();
    assumption->setVisible(!parameter.assume.empty());
    (new Refresher(card, [=, &workspace] {
        slider->setEnabled(workspace.document.snapshot()->portrait != nullptr);
        try {
            if (slider->isEnabled())
                showParameter(*slider, *workspace.document.snapshot(), index);
        } catch (const InputError&) {
            slider->setEnabled(false);
        }
    }))->following(workspace.document);
    return card;
}

} // namespace

QWidget* parameterSection(Workspace& workspace) {
    return section(
        workspace, [&] { return joined(mapped(workspace.document.model().parameters, &Model::Parameter::name), " "); },
        [&](QBoxLayout& layout) {
            layout.addWidget(
                heading(words("Parameters"), iconButton("add-parameter-button", "add", words("Add a parameter"),
                                                        [&] { addParameter(workspace); })));
            for (size_t i = 0; i < workspace.document.model().parameters.size(); ++i)
                layout.addWidget(parameterCard(workspace, i));
        });
}

} // namespace switchplane
