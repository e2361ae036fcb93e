#pragma once

#include "canvas/pen_work.h"
#include "document/workspace.h"
#include "drawing/snap.h"

namespace switchplane {

struct Pointer {
    Plane plane;
    Xy pixel;
    Qt::KeyboardModifiers keys;

    [[nodiscard]] bool holds(Qt::KeyboardModifier key) const { return keys.testFlag(key); }
    [[nodiscard]] bool isMagnetic() const { return !holds(Qt::ShiftModifier); }
    [[nodiscard]] ExactXy point() const { return snapped(plane, pixel, isMagnetic()); }
};

/// Turns the pointer's moves in the plane into edits. It is used only while the model has a portrait.
class Tool {
public:
    explicit Tool(Workspace& workspace) : workspace_(workspace) {}
    virtual ~Tool() = default;

    /// What it wants next, for the status bar.
    [[nodiscard]] virtual QString prompt() const = 0;
    [[nodiscard]] virtual Qt::CursorShape cursor() const { return Qt::CrossCursor; }

    virtual void press(const Pointer& /*pointer*/) {}
    /// With the button down or not.
    virtual void move(const Pointer& /*pointer*/) {}
    virtual void release(const Pointer& /*pointer*/) {}
    /// The pointer has left the plane, with no button down.
    virtual void leave(const Pointer& /*pointer*/) {}
    /// A double click, or Enter.
    virtual void finish(const Pointer& /*pointer*/) {}
    /// False if there was nothing to give up.
    virtual bool cancel() { return false; }
    virtual void paint(QPainter& /*painter*/, const Plane& /*plane*/) {}

protected:
    /// A hand moves this many pixels in a click.
    static constexpr double clickReach = 4;
    /// How near a thing the pointer must be to take it.
    static constexpr double grabReach = 9;

    [[nodiscard]] const Snapshot& snapshot() const { return *workspace_.document.snapshot(); }
    /// The mode of the model at a pixel: the selected one if it holds there, or else the first that does.
    [[nodiscard]] size_t modeAt(const Pointer& pointer) const {
        const Members members = membersAt(snapshot().portrait->domains(), pointer.plane.stateAt(pointer.pixel));
        const auto sourceOf = [&](size_t mode) { return snapshot().system.modes[mode].source; };
        const bool keeps =
            members.empty() || std::ranges::find(members, workspace_.focus->mode, sourceOf) != members.end();
        return keeps ? workspace_.focus->mode : sourceOf(members.front());
    }

    Workspace& workspace_;
};

} // namespace switchplane
