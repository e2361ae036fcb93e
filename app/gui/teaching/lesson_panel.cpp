#include "teaching/lesson_panel.h"

#include "support/bundled.h"
#include "teaching/goal_check.h"

#include <QAction>
#include <QDir>

namespace switchplane {

std::vector<Lesson> bundledLessons() {
    static const std::vector<Lesson> lessons = [] {
        std::vector<Lesson> all;
        for (const QString& name : QDir(":/lessons").entryList(QDir::Files, QDir::Name))
            all.push_back(readLesson(bundledText("lessons/" + name)));
        return all;
    }();
    return lessons;
}

LessonPanel::LessonPanel(Workspace& workspace, const Commands& commands, LessonProgress& progress, const Action& close,
                         const Action& next)
    : workspace_(workspace), commands_(commands), progress_(progress), hasNext_(next != nullptr) {
    setObjectName("lesson");
    setOutline(theme().accent);
    counter_->setObjectName("lesson-counter");
    QPalette green = outcome_->palette();
    green.setColor(QPalette::WindowText, theme().good);
    outcome_->setPalette(green);
    QLabel* title = paragraph(translated(progress.lesson.title), Tone::Faint);
    title->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    next_ = button("lesson-next", words("Next lesson"), [next] { next(); });
    help_ = row({button("lesson-hint", words("Hint"),
                        [this] { showText(hint_, translated(progress_.lesson.steps[progress_.step].hint)); }),
                 button("lesson-show", words("Show me"), [this] { demonstrate(); })});
    for (QWidget* part : std::initializer_list<QWidget*>{
             row({title, counter_, iconButton("lesson-close", "remove", words("Leave the lesson"), close)}), outcome_,
             text_, hint_, row({help_, next_, nullptr})})
        add(part);
    showStep();
    (new Refresher(this, [this] { check(); }))
        ->following(workspace.document, workspace.runs, workspace.verdicts, workspace.stability, workspace.focus,
                    workspace.playback);
}

void LessonPanel::check() {
    while (!presses_.empty() && workspace_.verdicts.pending() == 0 && workspace_.runs.pending() == 0) {
        const std::string id = presses_.front();
        presses_.erase(presses_.begin());
        if (!commands_.trigger(qt(id)))
            emit workspace_.document.remarked(words("The lesson asks for '%1', which is not on offer.", id));
    }
    while (progress_.step < progress_.lesson.steps.size() &&
           isMet(progress_.lesson.steps[progress_.step].goal, workspace_)) {
        if (++progress_.step == progress_.lesson.steps.size())
            progress_.finishedWith = workspace_.document.model();
        presses_.clear();
        showStep();
    }
}

void LessonPanel::showStep() {
    const std::vector<LessonStep>& steps = progress_.lesson.steps;
    const bool isFinished = progress_.step == steps.size();
    counter_->setText(isFinished ? words("Done") : QString("%1 / %2").arg(progress_.step + 1).arg(steps.size()));
    showText(outcome_, progress_.step == 0 ? QString() : "✓ " + translated(steps[progress_.step - 1].outcome));
    showText(text_, isFinished ? QString() : translated(steps[progress_.step].text));
    showText(hint_, {});
    help_->setVisible(!isFinished);
    next_->setVisible(isFinished && hasNext_);
}

void LessonPanel::demonstrate() {
    const Demonstration& demonstration = progress_.lesson.steps[progress_.step].demonstration;
    workspace_.document.edit(words("Show me"), [&](const Model& model) { return demonstrated(model, demonstration); });
    if (demonstration.run)
        workspace_.focus.set(&Selection::run, workspace_.document.model().runs.size() - 1);
    presses_ = demonstration.presses;
    check();
}

} // namespace switchplane
