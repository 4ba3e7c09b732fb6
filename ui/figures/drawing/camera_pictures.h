#pragma once

#include "core/sense/scene.h"
#include "ui/common/theme.h"
#include "ui/figures/drawing/map_frame.h"

#include <QPainter>

namespace throng {

/// As large as fits, in the middle of the area.
void paintScene(QPainter& painter, const QRectF& area, const Scene& scene, const Theme& theme);

/// Heights are drawn to a scale of their own, or a far view would be a sliver.
struct SectionFrame {
    SectionFrame(const Section& section, const QRectF& whole, double lineHeight);

    QPointF toPixel(Point side) const {
        return {drawing.left() + (side.x - ahead.low) / (ahead.high - ahead.low) * drawing.width(),
                drawing.bottom() - side.y / top * drawing.height()};
    }
    Point toSide(QPointF pixel) const {
        return {std::lerp(ahead.low, ahead.high, (pixel.x() - drawing.left()) / drawing.width()),
                (drawing.bottom() - pixel.y()) / drawing.height() * top};
    }

    QRectF area;
    QRectF drawing; ///< Its bottom is the floor.
    Interval ahead;
    double top;
};

/// The camera on its pole, its beam, and under the floor how much it counts of three crowds.
void paintSection(QPainter& painter, const SectionFrame& frame, const Section& section,
                  const Theme& theme);

} // namespace throng
