#pragma once

// What the editor shows of one camera.

#include "core/sense/camera_view.h"

namespace throng {

/// In people/m²: the crowd for which views are shaded and pictures are made.
inline constexpr double usualCrowd = 1;

/// The share that a camera counts of the usual crowd, over all that it sees within some bounds.
struct Shading {
    Grid grid;
    Raster counted;
};

Shading shadingOf(const CameraView& view, const Box& within, double finest);
/// The best of several, at a site that is laid out.
Shading shadingOf(const Site& site, const std::vector<Camera>& cameras, const Box& bounds);

/// A camera's picture, from back to front.
struct Scene {
    enum class Kind : std::uint8_t { Floor, Wall, Top, Counted, Missed };

    struct Part {
        Kind kind = Kind::Floor;
        Ring outline;     ///< In pixels. A person's is the middles of their feet and their crown.
        double width = 0; ///< Of a person, in pixels.
        double distance = 0;
    };

    Point pixels;
    std::vector<Part> parts;
};

/// With the usual crowd standing about. The view has optics.
Scene sceneOf(const CameraView& view, const Screens& screens, const Detector& detector);

/// A cut along a camera's heading, in metres from the point under it.
struct Section {
    struct Sample {
        double distance = 0;
        double sparse = 0; ///< The share that it counts of each of three crowds.
        double usual = 0;
        double queue = 0;
    };

    static constexpr double queueDensity = 4;

    double height = 0;
    Interval angles; ///< Of the picture's upper and lower edges, below the horizon.
    std::vector<Sample> samples;
    std::optional<Interval> seen; ///< The nearest and the farthest floor.
};

/// The view has optics.
Section sectionOf(const CameraView& view);

} // namespace throng
