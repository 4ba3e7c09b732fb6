#pragma once

// People hide each other from a camera. They are upright cylinders, and someone is seen if the line
// from the camera to their axis, as far down as the detector needs, passes through nobody else.

#include "core/base/random.h"
#include "core/base/spatial_index.h"
#include "core/scenario/sensors.h"

namespace throng {

/// The share that is seen of a crowd of so many people/m². `run` is the metres of floor that the
/// line of sight crosses for each metre that it rises.
double shareSeen(double density, double run, const Detector& detector);

struct Body {
    Point place;
    double height = 0;
};

/// A person keeps their height for as long as they keep their id.
double heightOf(std::uint32_t person, const Detector& detector, Seed seed);

/// Tells who is hidden in one crowd, by following each line of sight.
class Bodies {
public:
    Bodies(std::vector<Body> bodies, const Detector& detector);

    const std::vector<Body>& all() const { return bodies_; }
    /// The camera is given as a body whose height is that of its lens.
    bool isHidden(std::size_t index, Body camera) const;

private:
    std::vector<Body> bodies_;
    Detector detector_;
    double tallest_ = 0;
    SpatialIndex index_;
};

} // namespace throng
