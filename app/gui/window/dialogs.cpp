#include "window/dialogs.h"

#include "base/text.h"
#include "document/model_actions.h"
#include "fields/run_bindings.h"
#include "language/parser.h"
#include "window/exports.h"
#include "window/main_window.h"

#include <QCheckBox>
#include <QColorDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QSpinBox>

namespace switchplane {

namespace {

/// A form whose fields act at once, so that it needs no button but Close.
class FormDialog : public QDialog {
public:
    FormDialog(QWidget& parent, const QString& title) : QDialog(&parent) {
        setWindowTitle(title);
        setAttribute(Qt::WA_DeleteOnClose);
        setMinimumWidth(400);
        QVBoxLayout* layout = column(this, 14, 12);
        layout->addLayout(form);
        layout->addStretch();
        layout->addWidget(buttons);
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    }

    QFormLayout* const form = new QFormLayout;
    QDialogButtonBox* const buttons = new QDialogButtonBox(QDialogButtonBox::Close);
};

Binding rangeBinding(Workspace& workspace, const std::string& id, const QString& name, Range View::*axis) {
    return {id, name,
            [&workspace, axis](const Model&) {
                return exactNumber((workspace.document.view().*axis).low) + ", " +
                       exactNumber((workspace.document.view().*axis).high);
            },
            [&workspace, axis](const Model& model, const std::string& text) {
                const std::vector<std::string> ends = split(text, ',');
                if (ends.size() != 2 || !(parseNumber(ends[0]) < parseNumber(ends[1])))
                    throw InputError(say("type two numbers with a comma between them, the smaller one first"));
                View view = workspace.document.view();
                view.*axis = {parseNumber(ends[0]), parseNumber(ends[1])};
                view.equalAxes = false;
                workspace.document.setView(view);
                return model;
            }};
}

QSpinBox* millimetres(const QString& id, int value) {
    auto* box = new QSpinBox;
    box->setObjectName(id);
    box->setRange(50, 500);
    box->setSuffix(" mm");
    box->setValue(value);
    return box;
}

} // namespace

void showSettingsDialog(QWidget& parent, Workspace& workspace) {
    auto* dialog = new FormDialog(parent, words("Settings for runs"));
    const auto addNumber = [&](const std::string& key, const QString& name, std::optional<double> RunSettings::*member,
                               const QString& usual) {
        dialog->form->addRow(name, new Field(workspace, settingBinding(key, name, member, usual)));
    };
    addNumber("until", words("Horizon"), &RunSettings::until, QString::number(defaultHorizon));
    addNumber("rtol", words("Relative tolerance"), &RunSettings::rtol, "1e-8");
    addNumber("atol", words("Absolute tolerance"), &RunSettings::atol, words("follows the state's size"));
    QComboBox* policy =
        choice("setting.policy", words("Where domains overlap"),
               {words("switch as late as possible"), words("switch as early as possible"), words("switch at random")},
               [&workspace](size_t index) {
                   workspace.document.edit(words("Change the settings"), [index](Model model) {
                       model.simulation.policy = index == 0 ? std::nullopt : std::optional(static_cast<Policy>(index));
                       return model;
                   });
               });
    (new Refresher(policy, [=, &workspace] {
        policy->setCurrentIndex(static_cast<int>(workspace.document.model().simulation.policy.value_or(Policy::Late)));
    }))->following(workspace.document);
    dialog->form->addRow(words("Where domains overlap"), policy);
    dialog->form->addRow(
        paragraph(words("These settings change runs only. Verdicts cover every way of switching."), Tone::Faint));
    dialog->show();
}

void showRangeDialog(QWidget& parent, Workspace& workspace) {
    auto* dialog = new FormDialog(parent, words("Ranges"));
    dialog->form->addRow(words("Across"),
                         new Field(workspace, rangeBinding(workspace, "range.x", words("Across"), &View::x)));
    dialog->form->addRow(words("Upward"),
                         new Field(workspace, rangeBinding(workspace, "range.y", words("Upward"), &View::y)));
    dialog->show();
}

void showColourDialog(QWidget& parent, Workspace& workspace) {
    for (size_t i = 0; i < theme().modes.size(); ++i)
        QColorDialog::setCustomColor(asInt(2 * i), theme().modes[i]);
    const Snapshot& snapshot = *workspace.document.snapshot();
    auto* dialog = new QColorDialog(
        modeColours(snapshot.model, snapshot.system, theme())[snapshot.firstPieceOf(workspace.focus->mode)], &parent);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    QObject::connect(dialog, &QColorDialog::colorSelected, dialog, [&workspace](const QColor& colour) {
        recolourSelectedMode(workspace, colour.name().toStdString());
    });
    dialog->open();
}

void showFigureDialog(MainWindow& window, Workspace& workspace) {
    auto* dialog = new FormDialog(window, words("Export a figure"));
    QComboBox* subject =
        choice("figure.subject", words("Figure"),
               {words("Phase plane"), words("The selected run against time"), words("Mode graph")}, [](size_t) {});
    if (workspace.focus->stage == Stage::Graph)
        subject->setCurrentIndex(static_cast<int>(FigureOf::Graph));
    QSpinBox* width = millimetres("figure.width", 160);
    QSpinBox* height = millimetres("figure.height", 130);
    auto* legend = new QCheckBox(words("Legend"));
    legend->setChecked(true);
    QLabel* preview = label({});
    preview->setFixedSize(480, 340);
    preview->setAlignment(Qt::AlignCenter);
    const auto picture = [=, &workspace] {
        return pictureOf(workspace, static_cast<FigureOf>(subject->currentIndex()), legend->isChecked());
    };
    const auto size = [=] { return (QSizeF(width->value(), height->value()) * (96 / 25.4)).toSize(); };
    auto* refresher = (new Refresher(dialog, [=] {
                          const double scale = std::min(480.0 / size().width(), 340.0 / size().height());
                          QImage image = imageOf(picture(), size(), scale * preview->devicePixelRatioF());
                          image.setDevicePixelRatio(preview->devicePixelRatioF());
                          preview->setPixmap(QPixmap::fromImage(image));
                      }))->following();
    QObject::connect(subject, &QComboBox::currentIndexChanged, refresher, &Refresher::schedule);
    QObject::connect(legend, &QCheckBox::toggled, refresher, &Refresher::schedule);
    for (QSpinBox* side : {width, height})
        QObject::connect(side, &QSpinBox::valueChanged, refresher, &Refresher::schedule);
    dialog->form->addRow(words("Figure"), subject);
    dialog->form->addRow(words("Size"), row({width, label("×"), height, legend, nullptr}));
    dialog->form->addRow(preview);
    for (const QString& ending : QStringList{"pdf", "svg", "png"})
        dialog->buttons->addButton(button("figure." + ending, ending.toUpper() + "…",
                                          [=, &window] {
                                              window.writeChosenFile(ending, [&](const QString& path) {
                                                  saveFigure(picture(), size(), path);
                                                  dialog->accept();
                                              });
                                          }),
                                   QDialogButtonBox::ActionRole);
    dialog->open();
}

void showAbout(QWidget& parent) {
    auto* dialog = new FormDialog(parent, words("About Switchplane"));
    dialog->form->addRow(label("Switchplane " SWITCHPLANE_VERSION, Tone::Strong));
    for (
        const QString& text :
        {words("Design, simulate and verify switched systems."),
         words("The mathematics is that of “Switched Systems as Hybrid Programs” by Yong Kiam Tan and André Platzer."),
         words(
             "Free software under the GNU GPL, version 3 or later. The German and Chinese texts are model-translated.")})
        dialog->form->addRow(paragraph(text));
    dialog->show();
}

void showError(QWidget& parent, const QString& what, const InputError& error) {
    auto* dialog = new FormDialog(parent, "Switchplane");
    dialog->setObjectName("error");
    dialog->form->addRow(paragraph(what, Tone::Strong));
    dialog->form->addRow(paragraph(describe(error)));
    QLabel* excerpt = label(qt(error.excerpt));
    excerpt->setFont(formulaFont());
    dialog->form->addRow(excerpt);
    dialog->open();
}

} // namespace switchplane
