#include "ui/perspective/point_pane.h"

#include "ui/common/theme.h"
#include "ui/figures/drawing/map_painter.h"

#include <QMouseEvent>
#include <QPainter>

namespace throng {

PointPane::PointPane(Backdrop backdrop) : backdrop_(std::move(backdrop)) {
    setCursor(Qt::CrossCursor);
    setMinimumSize(320, 240);
}

void PointPane::fit(const Box& bounds) {
    bounds_ = bounds;
    frame_ = MapFrame::fitting(bounds, rect());
    update();
}

void PointPane::setPoints(std::vector<std::optional<Point>> points) {
    points_ = std::move(points);
    update();
}

void PointPane::paintEvent(QPaintEvent* /*event*/) {
    const Theme& theme = Theme::current();
    QPainter painter(this);
    painter.fillRect(rect(), theme.solid);
    painter.setRenderHint(QPainter::SmoothPixmapTransform);
    backdrop_(painter, frame_);
    MapPainter map(painter, frame_, theme);
    for (std::size_t number = 0; number < points_.size(); ++number) {
        if (const auto& point = points_[number];
            point && frame_.pixels.contains(frame_.toPixel(*point))) {
            painter.setPen(QPen(theme.surface, 1.5));
            painter.setBrush(theme.accent);
            painter.drawEllipse(frame_.toPixel(*point), 4, 4);
            map.label(frame_.toPixel(*point) + QPointF(14, -13), QString::number(number + 1),
                      theme.ink);
        }
    }
}

void PointPane::resizeEvent(QResizeEvent* /*event*/) {
    fit(bounds_);
}

void PointPane::wheelEvent(QWheelEvent* event) {
    frame_.zoomAbout(event->position(), std::pow(1.002, event->angleDelta().y()));
    update();
}

void PointPane::mousePressEvent(QMouseEvent* event) {
    lastPointer_ = event->position();
    held_.reset();
    for (std::size_t number = 0; number < points_.size(); ++number) {
        if (const auto& point = points_[number];
            point && QLineF(frame_.toPixel(*point), lastPointer_).length() < 8) {
            held_ = number;
        }
    }
    if (!held_ && event->button() == Qt::LeftButton) {
        emit clicked(frame_.toWorld(lastPointer_));
    }
}

void PointPane::mouseMoveEvent(QMouseEvent* event) {
    if (!event->buttons().testFlag(Qt::LeftButton)) {
        frame_.panBy(event->position() - lastPointer_);
        update();
    } else if (held_) {
        emit dragged(*held_, frame_.toWorld(event->position()));
    }
    lastPointer_ = event->position();
}

} // namespace throng
