#include "panels/verification_panel.h"

#include "base/collections.h"
#include "base/text.h"
#include "document/model_actions.h"
#include "document/run_actions.h"
#include "fields/field.h"
#include "panels/verdict_words.h"

namespace switchplane {

namespace {

/// The verdict on one claim, or on all checks of one condition.
class VerdictCard : public Card {
public:
    /// `title` is null for a condition, whose title is its verdict.
    VerdictCard(Workspace& workspace, CheckId id, QWidget* title, QWidget* deleter,
                std::initializer_list<QWidget*> fields)
        : workspace_(workspace), id_(id),
          word_(id.isCondition() ? paragraph({}, Tone::Strong) : label({}, Tone::Faint)) {
        const QString name =
            qt(checkKindNames[static_cast<size_t>(id.kind)] + (id.isCondition() ? "" : "-" + std::to_string(id.index)));
        setObjectName(name);
        picture_->setFixedSize(20, 20);
        show_ = button(name + ".show", words("Show"), [this] { showFailure(workspace_, current()); });
        show_->setToolTip(words("Mark where it fails, and play a run into the witness"));
        longer_ = button(name + ".longer", words("Try longer"), [this] { workspace_.verdicts.tryLonger(); });
        buttons_ = wrappingRow({show_, longer_});
        QWidget* top = id.isCondition() ? row({picture_, word_, confirmed_, detailsButton(name + ".details", details_)})
                                        : row({picture_, title, word_, nullptr, confirmed_,
                                               detailsButton(name + ".details", details_), deleter});
        word_->setSizePolicy(id.isCondition() ? QSizePolicy::Expanding : QSizePolicy::Preferred,
                             QSizePolicy::Preferred);
        add(top);
        for (QWidget* field : fields)
            add(field);
        for (QWidget* part :
             std::initializer_list<QWidget*>{explanation_, trust_, caveat_, buttons_, repairNote_, details_})
            add(part);
        if (id.kind == CheckId::Kind::NoJumps)
            addRemedy("close-domains", Remedy::CloseDomains);
        if (id.kind == CheckId::Kind::NoStuckStates) {
            addRemedy("add-sliding", Remedy::AddSliding);
            addRemedy("add-hysteresis", Remedy::AddHysteresis);
        }
        showResult({}, std::nullopt);
        refresh();
        (new Refresher(this, [this] {
            refresh();
        }))->following(workspace.verdicts, workspace.repairs, workspace.document, workspace.focus);
    }

private:
    [[nodiscard]] CheckId current() const {
        return id_.isCondition() ? workspace_.verdicts.worstOf(id_.kind).value_or(id_) : id_;
    }

    void addRemedy(const QString& id, Remedy remedy) {
        Repairs& repairs = workspace_.repairs;
        QPushButton* offer = button(id + "-button", nameOf(remedy), [&repairs, remedy] { repairs.apply(remedy); });
        for (const QEvent::Type type : {QEvent::Enter, QEvent::FocusIn})
            onEvent(offer, type, [&repairs, remedy, offer] {
                repairs.preview(offer->isEnabled() && repairs.isOffered(remedy) ? std::optional(remedy) : std::nullopt);
            });
        for (const QEvent::Type type : {QEvent::Leave, QEvent::FocusOut})
            onEvent(offer, type, [&repairs, remedy] {
                if (repairs.previewed() == remedy)
                    repairs.preview(std::nullopt);
            });
        // Focus must not fall onto a repair, and preview it, when another widget goes.
        offer->setFocusPolicy(Qt::TabFocus);
        buttons_->layout()->addWidget(offer);
        remedies_[remedy] = offer;
    }

    [[nodiscard]] QString trustText() const {
        const CheckResult* result = workspace_.verdicts.result(current());
        if (result == nullptr || result->verdict != Verdict::Proved)
            return {};
        return workspace_.verdicts.isConfirming(current())
                   ? words("Z3 has proved this. A second method is checking it…")
                   : words(describeConfirmation(result->isConfirmed));
    }

    /// Says so if the plane shows this failure at other values than the model's.
    [[nodiscard]] QString demonstrationText() const {
        const auto& own = workspace_.document.model().parameters;
        const auto& shown = workspace_.document.demonstrated()->model.parameters;
        std::vector<std::string> others;
        for (size_t i = 0; i < own.size() && workspace_.focus->failure == current(); ++i)
            if (shown[i] != own[i])
                others.push_back(shown[i].name + " = " + shown[i].value);
        return others.empty() ? QString()
                              : words("The plane shows %1. Esc returns to your values.", joined(others, ", "));
    }

    void refresh() {
        const CheckResult* result = workspace_.verdicts.result(current());
        const std::optional<Verdict> verdict = result != nullptr ? std::optional(result->verdict) : std::nullopt;
        picture_->setPixmap(verdictPicture(verdict, devicePixelRatioF()));
        picture_->setToolTip(trustText().isEmpty() ? verdictWord(verdict) : trustText());
        const bool isConfirmed = verdict == Verdict::Proved && result->isConfirmed;
        word_->setText(id_.isCondition() ? conditionTitle(id_.kind, verdict) : verdictWord(verdict));
        confirmed_->setVisible(isConfirmed);
        confirmed_->setToolTip(trustText());
        setAccessibleName(word_->text());
        setAccessibleDescription(verdictWord(verdict));
        // While a check is pending, the words about the last model stay, greyed out, so that nothing jumps during a
        // drag.
        for (QWidget* part : std::initializer_list<QWidget*>{explanation_, trust_, caveat_, buttons_, details_})
            part->setEnabled(result != nullptr);
        const Repairs& repairs = workspace_.repairs;
        const bool isPreviewed = repairs.previewed() && remedies_.contains(*repairs.previewed());
        showText(repairNote_, isPreviewed ? words("Preview: %1", repairs.describe(*repairs.previewed()))
                              : !demonstrationText().isEmpty()           ? demonstrationText()
                              : id_.kind == CheckId::Kind::NoStuckStates ? repairs.leftOver()
                                                                         : QString());
        if (result != nullptr)
            showResult(*result, verdict);
    }

    void showResult(const CheckResult& shown, std::optional<Verdict> verdict) {
        const bool isPlainProof = verdict == Verdict::Proved && id_.kind != CheckId::Kind::Safety;
        const Snapshot& snapshot = *workspace_.document.snapshot();
        showText(explanation_, isPlainProof ? QString() : withPiecesNamed(words(shown.explanation), snapshot));
        showText(caveat_,
                 verdict == Verdict::Proved && !id_.isCondition() ? caveatText(workspace_.verdicts) : QString());
        // A confirmed proof is the rule, so only the exception takes a line of its own.
        const bool isAlone =
            verdict == Verdict::Proved && !shown.isConfirmed && !workspace_.verdicts.isConfirming(current());
        showText(trust_, isAlone ? trustText() : QString());
        QStringList details{isPlainProof ? words(shown.explanation) : QString(), isAlone ? QString() : trustText(),
                            detailsOf(shown)};
        details.removeAll(QString());
        details_->setText(withPiecesNamed(details.join("\n\n"), snapshot));
        show_->setVisible(verdict == Verdict::Refuted);
        longer_->setVisible(verdict == Verdict::Unknown);
        for (const auto& [remedy, offer] : remedies_)
            offer->setVisible(workspace_.repairs.isOffered(remedy));
        buttons_->setVisible(verdict && verdict != Verdict::Proved);
    }

    Workspace& workspace_;
    CheckId id_;
    QLabel* picture_ = label({});
    QLabel* word_;
    QLabel* confirmed_ = label(words("confirmed"), Tone::Faint);
    QLabel* explanation_ = paragraph();
    QLabel* trust_ = paragraph({}, Tone::Faint);
    QLabel* caveat_ = paragraph({}, Tone::Warning);
    QLabel* repairNote_ = paragraph({}, Tone::Faint);
    QLabel* details_ = paragraph({}, Tone::Faint);
    QWidget* buttons_;
    QPushButton* show_;
    QPushButton* longer_;
    std::map<Remedy, QPushButton*> remedies_;
};

template <class Claim>
QWidget* claimCard(Workspace& workspace, CheckId id, std::vector<Claim> Model::*claims,
                   std::initializer_list<QWidget*> fields) {
    const std::string path = fieldPath(checkKindNames[static_cast<size_t>(id.kind)], id.index, "");
    const std::string name = (workspace.document.model().*claims)[id.index].name;
    const auto rename = [=](Model model, const std::string& to) {
        (model.*claims)[id.index].name = to;
        return model;
    };
    return new VerdictCard(workspace, id,
                           nameField(workspace, qt(path + ".name"), words("Name of the claim"), name, rename),
                           iconButton(qt(path + ".delete"), "remove", words("Delete %1", name),
                                      [&workspace, path] { deleteShape(workspace, path); }),
                           fields);
}

Field* setField(Workspace& workspace, const Binding& binding, const QString& caption = {}) {
    return (new Field(workspace, binding, caption))->whenEntered([&workspace, path = binding.id] {
        workspace.focus.set(&Selection::shape, path);
    });
}

std::vector<CheckId::Kind> conditionsOf(const System& system) {
    std::vector<CheckId::Kind> kinds;
    for (const CheckId id : checksOf(system))
        if (id.isCondition())
            intern(kinds, id.kind);
    return kinds;
}

void buildConditions(Workspace& workspace, QBoxLayout& layout) {
    const std::vector<CheckId::Kind> kinds = conditionsOf(workspace.document.system());
    if (kinds.empty())
        return;
    layout.addWidget(heading(words("Can every run go on?")));
    for (const auto kind : kinds)
        layout.addWidget(new VerdictCard(workspace, {kind}, nullptr, nullptr, {}));
}

void buildInvariants(Workspace& workspace, QBoxLayout& layout) {
    layout.addWidget(heading(words("Invariants"), iconButton("add-invariant-button", "add", words("Add an invariant"),
                                                             [&workspace] { addInvariant(workspace); })));
    for (size_t i = 0; i < workspace.document.model().invariants.size(); ++i)
        layout.addWidget(claimCard(workspace, {CheckId::Kind::Invariant, i}, &Model::invariants,
                                   {setField(workspace, pathBinding(fieldPath("invariant", i, "formula"),
                                                                    words("A set that no run is to leave")))}));
}

void buildSafety(Workspace& workspace, QBoxLayout& layout) {
    layout.addWidget(heading(words("Safety"), iconButton("add-safety-button", "add", words("Add a safety claim"),
                                                         [&workspace] { addSafetyClaim(workspace); })));
    const QStringList captions{words("from"), words("stays in"), words("through")};
    const int width = std::ranges::max(mapped(captions, [&](const QString& caption) {
        return layout.parentWidget()->fontMetrics().horizontalAdvance(caption);
    }));
    for (size_t i = 0; i < workspace.document.model().safeties.size(); ++i) {
        const auto field = [&](const std::string& key, const QString& name, const QString& caption,
                               const QString& placeholder = {}) {
            return setField(workspace, pathBinding(fieldPath("safety", i, key), name, placeholder), caption)
                ->withCaptionWidth(width + 2);
        };
        layout.addWidget(claimCard(
            workspace, {CheckId::Kind::Safety, i}, &Model::safeties,
            {field("initial", words("Initial set"), captions[0]), field("safe", words("Safe set"), captions[1]),
             field("invariant", words("An invariant that shows it"), captions[2], words("any invariant"))}));
    }
}

} // namespace

QToolButton* detailsButton(const QString& id, QWidget* details) {
    QToolButton* toggle = iconButton(id, "details", words("Details"), {});
    toggle->setCheckable(true);
    details->hide();
    QObject::connect(toggle, &QToolButton::toggled, details, &QWidget::setVisible);
    return toggle;
}

QWidget* verificationPanel(Workspace& workspace) {
    auto* panel = new QWidget;
    QVBoxLayout* layout = column(panel, 8);
    const Document& document = workspace.document;
    const auto add = [&](const std::function<std::string()>& outline, void (*build)(Workspace&, QBoxLayout&)) {
        layout->addWidget(
            section(workspace, outline, [&workspace, build](QBoxLayout& into) { build(workspace, into); }));
    };
    add([&] { return std::to_string(conditionsOf(document.system()).size()); }, buildConditions);
    add(
        [&] {
            return std::to_string(document.model().invariants.size()) +
                   joined(mapped(document.model().invariants, &Model::Invariant::name), "\n");
        },
        buildInvariants);
    add(
        [&] {
            return std::to_string(document.model().safeties.size()) +
                   joined(mapped(document.model().safeties, &Model::Safety::name), "\n");
        },
        buildSafety);
    layout->addWidget(stabilitySection(workspace));
    layout->addStretch();
    return scrolling(panel);
}

} // namespace switchplane
