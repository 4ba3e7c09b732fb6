#pragma once

#include "core/scenario/sensors.h"

namespace throng {

/// From 0 to 360, to a tenth of a degree.
double tidiedAngle(double degrees);

/// A camera's aim, and the two sides of its view. One with a height is aimed by the point of the
/// floor in the middle of its picture. Control points leave nothing to aim.
std::vector<Point> handlesOf(const Camera& camera);
void aim(Camera& camera, std::size_t handle, Point to);

/// In a side view, where x is ahead of the camera and y is up: hangs it at a point's height, or
/// tilts it towards the point.
void raiseTo(Camera& camera, Point side);
void tiltTowards(Camera& camera, Point side);

} // namespace throng
