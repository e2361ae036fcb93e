#include "document/document.h"

#include "algebra/polynomial.h"
#include "formats/model_file.h"
#include "model/edits.h"
#include "support/words.h"

namespace switchplane {

namespace {

bool limitsSignals(const System& system) {
    return (system.followsSignal() && !system.flag.empty()) || system.switchesByGuards();
}

} // namespace

class Document::Step : public QUndoCommand {
public:
    Step(Document& document, const QString& label, Version after, Gesture gesture)
        : QUndoCommand(plainMenuText(label)), before{document.model(), document.source_}, document_(document),
          after_(std::move(after)), gesture_(gesture) {}

    void undo() override { document_.restore(before); }
    void redo() override { document_.restore(after_); }
    [[nodiscard]] int id() const override { return static_cast<int>(gesture_); }
    bool mergeWith(const QUndoCommand* other) override {
        after_ = static_cast<const Step*>(other)->after_;
        setObsolete(after_.model == before.model && after_.source == before.source);
        return true;
    }

    const Version before;

private:
    Document& document_;
    Version after_;
    Gesture gesture_;
};

Gesture newGesture() {
    static int count = 0;
    return static_cast<Gesture>(++count);
}

Document::Document() : snapshot_(snapshotOf(blankModel())), source_(std::make_shared<std::string>()) {}

const View& Document::ownView() const {
    return demonstration_ && demonstration_->view == view_ ? demonstration_->viewBefore : view_;
}

Model Document::modelToSave() const {
    Model saved = model();
    if (ownView() != viewOf(saved))
        saved.view = ownView();
    return saved;
}

std::string Document::text() const {
    return writeModel(modelToSave(), *source_);
}

void Document::load(const std::string& text) {
    Model loaded = readModel(text);
    const View view = viewOf(loaded);
    loaded.view.reset();
    snapshot_ = snapshotOf(loaded);
    preview_ = nullptr;
    demonstration_.reset();
    source_ = std::make_shared<std::string>(text);
    view_ = view;
    draft_.reset();
    history_.clear();
    emit replaced();
    emit changed();
    emit viewChanged();
    emit draftChanged();
}

std::optional<InputError> Document::tryEdit(const QString& label, const Change& change, Gesture gesture) {
    try {
        Model changed = change(model());
        // A saved signal must not forbid a longer dwell time, or the loss of a transition; it gives way.
        if (limitsSignals(system()) && changed.runs == model().runs &&
            std::ranges::any_of(changed.runs, [](const RunRequest& run) { return !run.signal.empty(); }))
            changed = withRunsMended(changed);
        if (changed != model())
            push(label, {std::move(changed), source_}, gesture);
        return std::nullopt;
    } catch (const InputError& error) {
        return error;
    } catch (const TooLarge&) {
        return InputError(say("A term is too large to expand."));
    }
}

std::optional<InputError> Document::tryText(const QString& label, const std::string& text, Gesture gesture) {
    std::optional<InputError> fault;
    try {
        Model read = readModel(text);
        const View view = viewOf(read);
        read.view.reset();
        draft_.reset();
        push(label, {read, std::make_shared<std::string>(text)}, gesture);
        setView(view);
    } catch (const InputError& error) {
        fault = error;
        draft_ = text;
    }
    emit draftChanged();
    return fault;
}

void Document::discardDraft() {
    draft_.reset();
    emit draftChanged();
}

bool Document::edit(const QString& label, const Change& change, Gesture gesture) {
    const auto error = tryEdit(label, change, gesture);
    if (error)
        emit remarked(words("That cannot be done: %1", error->message));
    return !error;
}

void Document::abandon(Gesture gesture) {
    const auto* last = static_cast<const Step*>(history_.command(history_.index() - 1));
    if (last != nullptr && gesture != Gesture::None && last->id() == static_cast<int>(gesture))
        push({}, last->before, gesture);
}

void Document::preview(SnapshotPointer snapshot) {
    if (std::exchange(preview_, std::move(snapshot)) != preview_)
        emit changed();
}

void Document::demonstrate(SnapshotPointer snapshot, const View& viewBefore) {
    const bool wasMovedBefore = demonstration_ && demonstration_->view == viewBefore;
    demonstration_ =
        Demonstration{std::move(snapshot), view_, wasMovedBefore ? demonstration_->viewBefore : viewBefore};
    emit changed();
}

void Document::endDemonstration() {
    if (!demonstration_)
        return;
    const View own = ownView();
    demonstration_.reset();
    setView(own);
    emit changed();
}

void Document::setView(const View& view) {
    if (canBeShown(view) && std::exchange(view_, view) != view)
        emit viewChanged();
}

void Document::push(const QString& label, Version version, Gesture gesture) {
    prepared_ = snapshotOf(version.model, snapshot_.get());
    history_.push(new Step(*this, label, std::move(version), gesture));
}

void Document::restore(const Version& version) {
    const std::vector<std::string> oldVariables = model().variables;
    snapshot_ = prepared_ ? std::exchange(prepared_, nullptr) : snapshotOf(version.model, snapshot_.get());
    source_ = version.source;
    preview_ = nullptr;
    demonstration_.reset();
    if ((oldVariables.size() == 1) != (model().variables.size() == 1))
        view_ = viewOf(model());
    if (oldVariables != model().variables) {
        view_.axes.clear();
        view_.slice.clear();
    }
    emit changed();
}

} // namespace switchplane
