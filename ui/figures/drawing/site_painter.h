#pragma once

#include "core/edit/placement.h"
#include "core/study/preview.h"
#include "ui/figures/drawing/map_painter.h"

namespace throng {

/// The step of the editor's grid at a scale, in metres.
double gridStep(double pixelsPerMetre);

/// The whole site, storey beside storey, with no text, waypoints or sensors.
QPixmap pictureOf(const Site& site, QSize size, double pixelRatio);

/// Paints a site's elements one by one, as the editor shows them.
class SitePainter {
public:
    SitePainter(QPainter& painter, const MapFrame& frame, const Site& site, const Preview& preview,
                std::size_t storey = 0);

    void grid();
    void background(const Background& background, const QImage& image);
    /// Goes under all floors, so that no line shows where two of them join.
    void rim(const Floor& floor);
    void element(ElementRef ref);
    /// Faintly, as seen from another storey.
    void trace(ElementRef ref);
    void name(ElementRef ref);
    void ways();
    void distances();
    void outline(ElementRef ref);
    void problemPlaces();

private:
    void area(const Shape& shape, const QBrush& fill, const QPen& edge);
    void gate(const Gate& gate, const Ring& passage);
    void camera(const Camera& camera);
    void counter(const Counter& counter);
    void shade(const CameraView& view);
    QPainterPath pathOf(std::span<const Ring> inThePlane) const;
    void exit(std::size_t index);
    void stair(const Stair& stair);
    /// Where the storey lies in the preview's plane.
    Patch patch() const;

    QPainter& painter_;
    const MapFrame& frame_;
    const Site& site_;
    const Preview& preview_;
    std::size_t storey_;
    const Theme& theme_ = Theme::current();
};

} // namespace throng
