#include "ui/figures/drawing/sensor_marks.h"

#include <cmath>

namespace throng {

/// In five steps, whose edges are contours.
QColor shadeOf(double counted, const Theme& theme) {
    const double step = std::ceil(counted * 5) / 5;
    return withAlpha(theme.accent, counted > 0 ? 0.05 + 0.4 * step * step : 0);
}

void paintCounterMark(QPainter& painter, QPointF place, double radius, const QColor& colour,
                      const Theme& theme) {
    painter.setPen(QPen(theme.surface, radius / 4));
    painter.setBrush(colour);
    painter.drawPolygon(
        QPolygonF({{radius, 0}, {0, radius}, {-radius, 0}, {0, -radius}}).translated(place));
}

} // namespace throng
