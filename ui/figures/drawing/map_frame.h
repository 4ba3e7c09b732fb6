#pragma once

#include "core/scenario/shape.h"

#include <QPainterPath>
#include <QRectF>

namespace throng {

/// Which part of the world a rectangle of pixels shows. The world's y points up.
struct MapFrame {
    static constexpr double largestScale = 2000;

    static MapFrame fitting(const Box& world, const QRectF& pixels);

    QPointF toPixel(Point p) const {
        return pixels.center() + QPointF(p.x - centre.x, centre.y - p.y) * scale;
    }
    Point toWorld(QPointF p) const {
        const QPointF offset = (p - pixels.center()) / scale;
        return centre + Point{offset.x(), -offset.y()};
    }
    QRectF toPixels(const Box& box) const {
        return {toPixel({box.low.x, box.high.y}), toPixel({box.high.x, box.low.y})};
    }
    QPolygonF polygonOf(std::span<const Point> points) const;
    /// Holes are left open by the even-odd rule.
    QPainterPath pathOf(std::span<const Ring> rings) const;
    QPainterPath pathOf(const Shape& shape) const;

    /// Keeps the world under a pixel where it is.
    void zoomAbout(QPointF pixel, double factor);
    void panBy(QPointF shift) { centre -= Point{shift.x(), -shift.y()} * (1 / scale); }

    QRectF pixels;
    Point centre;
    double scale = 10; ///< Pixels a metre.
};

} // namespace throng
