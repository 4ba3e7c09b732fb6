#pragma once

#include "core/scenario/site.h"
#include "ui/common/theme.h"

#include <QPainter>

#include <functional>

namespace throng {

/// From a share of the way up a flight, and a point of the plan there, to a pixel.
using FlightToPixel = std::function<QPointF(double share, Point)>;

/// Its treads, and an arrow the way that it leads or else up. `unit` is a pixel of text's size.
void paintStairMarks(QPainter& painter, const Stair& stair, const FlightToPixel& toPixel,
                     const Theme& theme, double unit);

/// The cross by which plans show a lift.
void paintLiftMarks(QPainter& painter, const QPolygonF& car, const Theme& theme, double unit);

} // namespace throng
