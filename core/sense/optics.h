#pragma once

#include "core/scenario/sensors.h"

namespace throng {

/// A pinhole camera over a flat floor. Pixels count from the picture's upper left corner.
class Optics {
public:
    /// Of a camera that has a picture. Throws InputError if its control points fix none.
    explicit Optics(const Camera& camera);

    /// The point of the plan under it.
    Point foot() const { return foot_; }
    double height() const { return height_; }
    Point pixels() const { return pixels_; }
    /// In degrees.
    double heading() const;
    double tilt() const;
    double fieldOfView() const;

    /// In metres along its axis.
    double depthOf(Point place, double z = 0) const { return apply(rows_[2], place, z); }
    /// Of a point that has a depth above 0.
    Point pixelOf(Point place, double z = 0) const;
    /// None for a pixel on or above the horizon.
    std::optional<Point> toFloor(Point pixel) const;
    double pixelsPerMetre(Point place) const { return focalLength_ / depthOf(place); }

    /// Whether a point of the floor is in the picture.
    bool shows(Point place) const;
    /// The floor that is in the picture with so many pixels a metre, and within a range.
    Ring outline(double leastPixelsPerMetre, double range) const;

    /// What a detector would draw round an upright cylinder that is in front of the camera.
    Box boxOf(Point place, double width, double height) const;
    /// Where the person in a detector's box stands.
    std::optional<Point> standingPlace(const Box& box, double personHeight) const;

private:
    /// The factors of x, y and z, measured from the lens.
    using Row = std::array<double, 3>;

    void fitTo(const Homography& perspective, Point near);
    double apply(const Row& row, Point place, double z) const {
        return dot(Point{row[0], row[1]}, place - foot_) + row[2] * (z - height_);
    }

    Point pixels_;
    double focalLength_; ///< In pixels.
    Point foot_;
    double height_;
    std::array<Row, 3> rows_{}; ///< They give metres to the right, downwards and ahead.
};

/// With the position, heading, height, tilt and lens that its control points give, if it has any.
Camera calibrated(Camera camera);

} // namespace throng
