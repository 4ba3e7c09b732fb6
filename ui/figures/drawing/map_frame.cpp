#include "ui/figures/drawing/map_frame.h"

namespace throng {

MapFrame MapFrame::fitting(const Box& world, const QRectF& pixels) {
    const Point size = world.size();
    const double scale =
        std::min(pixels.width() / std::max(size.x, 0.1), pixels.height() / std::max(size.y, 0.1));
    return {pixels, world.centre(), std::max(scale, 1e-3)};
}

QPolygonF MapFrame::polygonOf(std::span<const Point> points) const {
    QPolygonF polygon;
    polygon.reserve(std::ssize(points));
    for (const Point p : points) {
        polygon.append(toPixel(p));
    }
    return polygon;
}

QPainterPath MapFrame::pathOf(std::span<const Ring> rings) const {
    QPainterPath path;
    for (const Ring& ring : rings) {
        path.addPolygon(polygonOf(ring));
        path.closeSubpath();
    }
    return path;
}

QPainterPath MapFrame::pathOf(const Shape& shape) const {
    const std::vector<Ring> pieces = piecesOf(shape);
    QPainterPath path = pathOf(pieces);
    path.setFillRule(Qt::WindingFill);
    return pieces.size() > 1 ? path.simplified() : path;
}

void MapFrame::zoomAbout(QPointF pixel, double factor) {
    const Point held = toWorld(pixel);
    scale = std::clamp(scale * factor, 0.02, largestScale);
    centre += held - toWorld(pixel);
}

} // namespace throng
