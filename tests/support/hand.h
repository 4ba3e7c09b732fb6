#pragma once

#include "ui/editor/canvas.h"

#include <QAction>
#include <QTest>
#include <QToolButton>

namespace throng {

/// Works an editor by mouse events, as a user does.
class Hand {
public:
    explicit Hand(QWidget& window) : window_(window), canvas_(*window.findChild<Canvas*>()) {}

    Canvas& canvas() const { return canvas_; }

    /// Clicks the button of the action with this name.
    void push(const QString& name) const {
        for (QToolButton* button : window_.findChildren<QToolButton*>()) {
            if (button->defaultAction() && button->defaultAction()->objectName() == name &&
                button->isVisible()) {
                QTest::mouseClick(button, Qt::LeftButton);
                return;
            }
        }
        QFAIL(qPrintable("No button for " + name));
    }

    void press(Point p) const { QTest::mousePress(&canvas_, Qt::LeftButton, {}, pixel(p)); }
    void move(Point p) const { QTest::mouseMove(&canvas_, pixel(p)); }
    void release(Point p) const { QTest::mouseRelease(&canvas_, Qt::LeftButton, {}, pixel(p)); }
    void click(Point p) const { drag(p, p); }
    void doubleClick(Point p) const { QTest::mouseDClick(&canvas_, Qt::LeftButton, {}, pixel(p)); }

    void drag(Point from, Point to) const {
        press(from);
        move(to);
        release(to);
    }

private:
    QPoint pixel(Point p) const { return canvas_.frame().toPixel(p).toPoint(); }

    QWidget& window_;
    Canvas& canvas_;
};

} // namespace throng
