#pragma once

#include "document/commands.h"
#include "lessons/lesson.h"
#include "support/widgets.h"

namespace switchplane {

/// The lessons that come with the program, in their order.
std::vector<Lesson> bundledLessons();

/// A lesson that is being taken.
struct LessonProgress {
    Lesson lesson;
    /// Equal to the number of steps once it is finished.
    size_t step = 0;
    /// The model at that moment. It is practice, and whatever is made of it later is the user's work.
    std::optional<Model> finishedWith;
};

/// Shows the present step, and moves on when the workspace meets its goal.
class LessonPanel : public Card {
public:
    /// `progress` outlives the panel. `next` starts the following lesson; it is empty if there is none.
    LessonPanel(Workspace& workspace, const Commands& commands, LessonProgress& progress, const Action& close,
                const Action& next);

private:
    void check();
    void showStep();
    void demonstrate();

    Workspace& workspace_;
    const Commands& commands_;
    LessonProgress& progress_;
    /// What "Show me" has yet to press, since a repair is on offer only once its verdict is in.
    std::vector<std::string> presses_;
    QLabel* counter_ = label({}, Tone::Faint);
    QLabel* outcome_ = paragraph();
    QLabel* text_ = paragraph({}, Tone::Strong);
    QLabel* hint_ = paragraph({}, Tone::Faint);
    QWidget* help_;
    QPushButton* next_;
    bool hasNext_;
};

} // namespace switchplane
