#pragma once

// Arcs as short chords. Angles are in degrees, anticlockwise.

#include "core/plans/drawing/strokes.h"

namespace throng {

/// Of the ellipse with the half axes `x` and `y`, from one angle through a signed sweep.
Stroke arcOf(Point centre, Point x, Point y, double from, double sweep);
/// Above 0, and up to a whole turn.
double sweepOf(double from, double to);

/// Goes on to a point by an arc. A bulge is the tangent of a quarter of the arc's angle.
void extend(Stroke& stroke, Point to, double bulge);
/// The same through another point. To where it stands already, that is a whole circle.
void extendThrough(Stroke& stroke, Point through, Point to);

/// Of the circle through three points, unless they lie in a line.
std::optional<Point> centreOf(Point a, Point b, Point c);

} // namespace throng
