// A model from equations on the clipboard.
#include "document/model_actions.h"
#include "document/run_actions.h"
#include "formats/model_file.h"
#include "model/edits.h"
#include "model/pasted_equations.h"
#include "stage/plane_view.h"
#include "window/main_window.h"

#include <QApplication>
#include <QClipboard>

namespace switchplane {

void MainWindow::pasteEquations() {
    const std::string text = QApplication::clipboard()->text().toStdString();
    if (text.find('=') == std::string::npos) {
        pasteNotice_ = showNotice(words("Copy a few equations first, such as %1, and paste them here to make a model.",
                                        "m*x'' + c*x' + k*x = sat(-2*x)"),
                                  {{words("Close"), [] {}}});
        return;
    }
    std::string file;
    if (!attempt(words("These equations make no model."), [&] { file = writeModel(modelFromEquations(text)); }))
        return;
    const auto make = [this, file] {
        if (!isEditing() || !isBlank(workspace_.document.model())) {
            if (!mayDiscard())
                return;
            workspace_.file.openText(writeModel(blankModel()));
        } else if (workspace_.document.draft() && !mayDiscard()) {
            return;
        }
        // As an edit, so that it can be undone and counts as unsaved work.
        workspace_.document.tryText(words("Paste equations"), file);
        fitViewToComingRuns(workspace_);
        planeView().setFocus();
    };
    if (pasteNotice_ != nullptr && notices_->indexOf(pasteNotice_) >= 0)
        clear(notices_);
    if (!isEditing() || isBlank(workspace_.document.model()))
        return make();
    pasteNotice_ = showNotice(words("The pasted equations make a new model, in place of this one."),
                              {{words("Make it"), make}, {words("Cancel"), [] {}}});
}

} // namespace switchplane
