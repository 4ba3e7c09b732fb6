#pragma once

#include "ui/figures/drawing/map_frame.h"

#include <QWidget>

#include <functional>

namespace throng {

/// A picture on which numbered points are placed and dragged. The wheel zooms, and the right button
/// pans.
class PointPane : public QWidget {
    Q_OBJECT

public:
    using Backdrop = std::function<void(QPainter&, const MapFrame&)>;

    explicit PointPane(Backdrop backdrop);

    void fit(const Box& bounds);
    /// A point may be absent, and keep its number.
    void setPoints(std::vector<std::optional<Point>> points);

signals:
    void clicked(throng::Point place);
    void dragged(std::size_t point, throng::Point place);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;

private:
    Backdrop backdrop_;
    Box bounds_{{0, 0}, {1, 1}};
    MapFrame frame_;
    std::vector<std::optional<Point>> points_;
    std::optional<std::size_t> held_;
    QPointF lastPointer_;
};

} // namespace throng
