// The part of the site's painter that draws cameras, their views, and counters.

#include "core/scenario/landmarks.h"
#include "core/scenario/layouts.h"
#include "core/sense/scene.h"
#include "ui/figures/drawing/sensor_marks.h"
#include "ui/figures/drawing/site_painter.h"

namespace throng {

QPainterPath SitePainter::pathOf(std::span<const Ring> inThePlane) const {
    return frame_.pathOf(inThePlane).translated(frame_.toPixel({}) - frame_.toPixel(patch().shift));
}

/// The deeper the colour, the more of a crowd it counts.
void SitePainter::shade(const CameraView& view) {
    const Point shift = patch().shift;
    const Box shown{frame_.toWorld(frame_.pixels.bottomLeft()),
                    frame_.toWorld(frame_.pixels.topRight())};
    const Outlines& open = preview_.screens.open;
    const auto [grid, counted] =
        shadingOf(view, shown.moved(shift).within(boundsOf(open)), 1.5 / frame_.scale);
    if (counted.empty()) {
        return;
    }
    QImage image(grid.columns, grid.rows, QImage::Format_ARGB32);
    for (int cell = 0; cell < grid.size(); ++cell) {
        image.setPixel(cell % grid.columns, grid.rows - 1 - cell / grid.columns,
                       shadeOf(counted[cell], theme_).rgba());
    }
    painter_.save();
    QPainterPath floor = pathOf(open);
    for (const Screens::Partial& obstacle : preview_.screens.partial) {
        floor.addPath(pathOf(obstacle.outlines));
    }
    painter_.setClipPath(floor);
    painter_.setRenderHint(QPainter::SmoothPixmapTransform);
    painter_.drawImage(frame_.toPixels(grid.bounds().moved(shift * -1)), image);
    painter_.restore();
}

void SitePainter::camera(const Camera& camera) {
    const bool inUse = isInUse(camera, site_);
    const auto view = inUse ? viewIn(preview_, site_, camera) : std::nullopt;
    if (view && view->optics()) {
        shade(*view);
    } else if (view) {
        painter_.setPen(QPen(withAlpha(theme_.accent, 0.4), 1));
        painter_.setBrush(withAlpha(theme_.accent, camera.footprint ? 0.3 : 0.13));
        painter_.drawPath(
            pathOf(camera.footprint ? view->outline() : std::vector<Ring>{view->litSector()}));
    }
    painter_.setPen(QPen(theme_.surface, 1.5));
    painter_.setBrush(inUse ? theme_.accent : theme_.muted);
    painter_.drawEllipse(frame_.toPixel(camera.place()), 6, 6);
}

void SitePainter::counter(const Counter& counter) {
    const QColor colour = isInUse(counter, site_) ? theme_.accent : theme_.muted;
    if (counter.of.empty()) {
        painter_.setPen(QPen(colour, 2.5, Qt::SolidLine, Qt::RoundCap));
        painter_.drawLine(frame_.toPixel(counter.from), frame_.toPixel(counter.to));
    }
    paintCounterMark(painter_, frame_.toPixel(placeOf(site_, counter).point),
                     std::clamp(frame_.scale / 3, 4.0, 7.0), colour, theme_);
}

} // namespace throng
