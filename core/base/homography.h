#pragma once

#include "core/base/geometry.h"

#include <array>

namespace throng {

/// One spot, as it lies in the image and on the floor.
struct ControlPoint {
    Point pixel;
    Point floor;

    friend bool operator==(const ControlPoint&, const ControlPoint&) = default;
};

/// The perspective of a camera on a flat floor.
class Homography {
public:
    /// Throws InputError unless the points fix one.
    explicit Homography(std::span<const ControlPoint> points);

    /// None for a pixel on or above the horizon.
    std::optional<Point> toFloor(Point pixel) const;
    /// How far a control point is from where its pixel lands, in metres.
    double residual(const ControlPoint& point) const;

    /// Row by row. It takes (u, v, 1) to (x, y, 1) times a factor that is positive on the floor.
    const std::array<double, 9>& matrix() const { return matrix_; }

private:
    std::array<double, 9> matrix_{};
};

} // namespace throng
