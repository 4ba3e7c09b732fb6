#pragma once

#include "core/edit/snapping.h"

#include <QCoreApplication>
#include <QKeyEvent>
#include <QPainter>

namespace throng {

class Canvas;

struct Pointer {
    QPointF pixel;
    Point place;
    Qt::KeyboardModifiers modifiers;
};

/// One mode of editing. The canvas passes the left button and the keys to the one that is active.
class Tool {
public:
    explicit Tool(Canvas& canvas) : canvas_(canvas) {}
    virtual ~Tool() = default;

    virtual QString hint() const = 0;
    virtual void press(const Pointer& pointer) = 0;
    virtual void move(const Pointer& pointer) = 0;
    virtual void release(const Pointer& pointer) = 0;
    virtual void doubleClick(const Pointer& pointer) = 0;
    /// Whether it is in the middle of something, which gives it every key.
    virtual bool isBusy() const = 0;
    /// False if it has no use for the key.
    virtual bool key(const QKeyEvent& event) = 0;
    virtual void cancel() = 0;
    virtual void paint(QPainter& painter) const = 0;

protected:
    Canvas& canvas() const { return canvas_; }

private:
    Canvas& canvas_;
};

} // namespace throng
