#include "base/collections.h"
#include "base/text.h"
#include "document/run_actions.h"
#include "fields/field.h"
#include "panels/verdict_words.h"
#include "panels/verification_panel.h"

#include <QProgressBar>

namespace switchplane {

namespace {

void buildFunctionFields(Workspace& workspace, QBoxLayout& layout) {
    const Model& model = workspace.document.model();
    auto* common = new Field(
        workspace, pathBinding("stability.lyapunov", words("A Lyapunov function for all modes"), words("to be found")),
        "V =");
    auto* perMode = new QWidget;
    QVBoxLayout* fields = column(perMode);
    // More than these are kept in the Text tab.
    for (size_t mode = 0; mode < std::min<size_t>(model.modes.size(), 12); ++mode)
        fields->addWidget(new Field(workspace,
                                    pathBinding(fieldPath("mode", mode, "lyapunov"),
                                                words("The Lyapunov function of mode %1", model.modes[mode].name)),
                                    qt(model.modes[mode].name + ": V =")));
    QToolButton* more = iconButton("mode-functions", "more", words("One function for each mode"),
                                   [perMode] { perMode->setVisible(perMode->isHidden()); });

    layout.addWidget(row({common, more}));
    layout.addWidget(perMode);
    perMode->hide();
    (new Refresher(perMode, [perMode, &workspace] {
        if (std::ranges::any_of(workspace.document.model().modes,
                                [](const Model::Mode& mode) { return !mode.lyapunov.empty(); }))
            perMode->show();
    }))->following(workspace.document);
}

class StabilityCard : public Card {
public:
    explicit StabilityCard(Workspace& workspace) : workspace_(workspace) {
        StabilitySearch& search = workspace.stability;
        setObjectName("stability-card");
        picture_->setFixedSize(20, 20);
        title_->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
        verdict_ = row({picture_, title_, detailsButton("stability.details", certificate_)});
        auto* bar = new QProgressBar;
        bar->setRange(0, 0);
        bar->setFixedHeight(8);
        busy_ = row({bar, button("stability-cancel", words("Cancel"), [&search] { search.cancel(); })});
        analyse_ = button("stability-button", words("Analyse"), [&search] { search.analyse(); });
        analyse_->setToolTip(words("Check your functions, or look for some, or for a run that diverges"));
        dwell_ = button("dwell-button", words("Bound the dwell time"), [&search] { search.boundDwellTime(); });
        keep_ = button("keep-functions-button", words("Keep"), [&search] { search.keepFunctions(); });
        keep_->setToolTip(words("Write the functions into the model"));
        sublevel_ = button("add-sublevel-button", words("Add invariant"), [&search] { search.addSublevelSet(); });
        sublevel_->setToolTip(words("Add a sublevel set that is proved invariant"));
        diverge_ = button("play-diverging-button", words("Play the diverging run"),
                          [&workspace] { playDivergingRun(workspace); });
        add(section(
            workspace,
            [&workspace] { return joined(mapped(workspace.document.model().modes, &Model::Mode::name), "\n"); },
            [&workspace](QBoxLayout& into) { buildFunctionFields(workspace, into); }));
        for (QWidget* part :
             std::initializer_list<QWidget*>{verdict_, explanation_, caveat_, dwellText_, certificate_, progress_,
                                             busy_, wrappingRow({analyse_, dwell_, keep_, sublevel_, diverge_})})
            add(part);
        refresh();
        (new Refresher(this, [this] { refresh(); }))->following(search, workspace.verdicts);
    }

private:
    void refresh() {
        const StabilitySearch& search = workspace_.stability;
        const auto& result = search.result();
        const Snapshot& snapshot = *workspace_.document.snapshot();
        const bool isStable = result && result->verdict <= Stability::Stable;
        verdict_->setVisible(result.has_value());
        if (result) {
            picture_->setPixmap(verdictPicture(isStable                                 ? Verdict::Proved
                                               : result->verdict == Stability::Unstable ? Verdict::Refuted
                                                                                        : Verdict::Unknown,
                                               devicePixelRatioF()));
            title_->setText(stabilityTitle(*result));
        }
        setAccessibleName(result ? stabilityTitle(*result) : words("Stability"));
        certificate_->setText(result ? certificateText(snapshot, result->functions, divergingSignalOf(*result))
                                     : QString());
        showText(explanation_, result ? withPiecesNamed(stabilityText(*result), snapshot) : QString());
        showText(caveat_, isStable ? caveatText(workspace_.verdicts) : QString());
        showText(dwellText_, search.dwell() ? words(search.dwell()->explanation) : QString());
        showText(progress_, search.isBusy() ? words(search.progress()) : QString());
        busy_->setVisible(search.isBusy());
        analyse_->setVisible(!search.isBusy() && (!result || result->verdict == Stability::Unknown));
        dwell_->setVisible(!search.isBusy() && !search.dwell() && workspace_.document.snapshot()->followsSignals());
        keep_->setVisible(search.canKeepFunctions());
        sublevel_->setVisible(result && !result->sublevelSet.empty());
        diverge_->setVisible(search.divergingRun().has_value());
    }

    Workspace& workspace_;
    QLabel* picture_ = label({});
    QLabel* title_ = paragraph({}, Tone::Strong);
    QLabel* explanation_ = paragraph();
    QLabel* caveat_ = paragraph({}, Tone::Warning);
    QLabel* dwellText_ = paragraph();
    QLabel* certificate_ = paragraph({}, Tone::Faint);
    QLabel* progress_ = paragraph({}, Tone::Faint);
    QWidget* verdict_;
    QWidget* busy_;
    QPushButton *analyse_, *dwell_, *keep_, *sublevel_, *diverge_;
};

} // namespace

QWidget* stabilitySection(Workspace& workspace) {
    auto* result = new QWidget;
    QVBoxLayout* layout = column(result, 0, 5);
    layout->addWidget(heading(words("Stability of the origin")));
    layout->addWidget(new StabilityCard(workspace));
    QObject::connect(&workspace.stability, &StabilitySearch::changed, result, [&workspace] {
        if (const auto& found = workspace.stability.result(); found && !found->functions.empty())
            workspace.focus.change([](Selection& selection) { selection.layers.levelSets = true; });
    });
    return result;
}

} // namespace switchplane
