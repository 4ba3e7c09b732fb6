#pragma once

#include "core/base/random.h"
#include "core/scenario/sensors.h"

namespace throng {

/// The people in the middle of a simulated crowd, which has walked for a few seconds.
struct CrowdSample {
    CrowdSample(double wantedDensity, Seed seed);

    /// The share of them that a far camera sees from so many degrees above the horizon. It steps
    /// along each ray, and shares no code with the product's own.
    double seenFrom(double degrees, const Detector& detector, Seed seed) const;

    std::vector<Point> people;
    Box middle;
    double density = 0; ///< In the middle, as it has come to be.
};

} // namespace throng
