#pragma once

#include "core/scenario/problem.h"
#include "core/scenario/scenario.h"
#include "core/sense/camera_view.h"

namespace throng {

/// The way that a lone person would take to an exit.
struct WayLine {
    std::size_t exit = 0;
    std::vector<Point> points;
};

/// How far the walking model takes the nearest exit to be; NaN off the floor.
struct DistanceField {
    Grid grid;
    Raster metres;
    double farthest = 0;
    bool isAutomaton = false; ///< The grid's cells are the automaton's own.
};

/// What the editor shows of a scenario beyond its shapes.
struct Preview {
    Problems problems;
    std::optional<double> floorArea;
    Screens screens;
    std::vector<WayLine> ways; ///< From a few places in each spawn area, to each of its exits.
    DistanceField distances;
    std::vector<Patch> patches; ///< The three above are in the plane, in which the storeys lie so.
};

Preview previewOf(const Scenario& scenario);

/// In the preview's plane, of a camera that may have been moved since. None if its control points
/// fix no picture.
std::optional<CameraView> viewIn(const Preview& preview, const Site& site, Camera camera);

} // namespace throng
