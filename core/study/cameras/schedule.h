#pragma once

#include "core/study/cameras/camera_suggestion.h"

namespace throng {

/// What an installer needs to know of one sensor. What does not apply to it is absent.
struct Fitting {
    std::string name;
    SensorType type = SensorType::Camera;
    std::string storey;
    Point place; ///< On the plan.
    Point inThePlane;
    std::string of; ///< What a counter counts.
    std::optional<double> height;
    std::optional<double> heading;
    std::optional<double> tilt;
    std::optional<double> fieldOfView;
    std::optional<double> focalLength; ///< In mm, for a sensor that is 36 mm wide.
    std::optional<Point> pixels;
    std::optional<Interval> pixelsPerMetre;
    std::optional<double> area; ///< On which it counts at least half of a sparse crowd.
    std::optional<double> price;
    std::optional<double> errorWithout; ///< That the search expects if it fails.
};

/// The cameras, and then the counters.
std::vector<Fitting> scheduleOf(const Study& study, const LayoutScore& layout);
std::string scheduleTable(const std::vector<Fitting>& schedule);

} // namespace throng
