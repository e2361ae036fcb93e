#pragma once

#include "document/document.h"
#include "drawing/domain_edits.h"
#include "drawing/dynamics_palette.h"
#include "portrait/periodic_orbit.h"
#include "verify/check.h"

namespace switchplane {

/// What the plane shows besides the model and its runs.
struct Layers {
    bool arrows = true;
    bool streamlines = false;
    /// The selected mode over the whole plane.
    bool oneMode = false;
    bool nullclines = false;
    bool equilibria = true;
    bool separatrices = false;
    bool levelSets = false;
    bool sets = true;
    /// Random signals from the start of the selected run.
    bool fan = false;
    bool legend = true;

    bool operator==(const Layers&) const = default;
};

enum class SetRole { Invariant, Initial, Safe };
/// What the middle of the window shows.
enum class Stage { Plane, Graph, Both };

/// What the user is looking at and working with. None of it is saved or undone.
struct Selection {
    /// Of the model.
    size_t mode = 0;
    /// Of a mode graph. Its source is then the selected mode.
    std::optional<size_t> transition;
    std::optional<size_t> run;
    /// The path of the field whose handles are shown.
    std::string shape;
    /// The refuted check that is marked in the plane.
    std::optional<CheckId> failure;
    std::shared_ptr<const PeriodicOrbit> orbit;
    Layers layers;
    /// Plotted against time, beside the variables.
    std::string term;

    Stage stage = Stage::Plane;
    std::string tab = "time";
    /// The names of the modes whose equations are one block of text even while they are plain.
    Names modesAsText;
    std::string tool = "select";
    Paint paint = Paint::Give;
    Pattern pattern = Pattern::ConstantFlow;
    SetRole role = SetRole::Invariant;

    bool operator==(const Selection&) const = default;
};

/// Holds the selection, and keeps it valid as the document changes.
class Focus : public QObject {
    Q_OBJECT
public:
    explicit Focus(Document& document);

    const Selection* operator->() const { return &selection_; }
    const Selection& operator*() const { return selection_; }

    template <class Value, class Given>
    void set(Value Selection::*member, const Given& value) {
        change([&](Selection& selection) { selection.*member = value; });
    }
    void change(const std::function<void(Selection&)>& action);

signals:
    void changed();

private:
    void followTransition(const Selection& before);

    Document& document_;
    Selection selection_;
    std::string essence_;
    bool wasGraph_ = false;
};

} // namespace switchplane
