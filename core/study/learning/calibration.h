#pragma once

#include "core/base/estimate.h"
#include "core/base/grid.h"
#include "core/learn/evolution.h"
#include "core/learn/route_measures.h"
#include "core/study/study.h"

namespace throng {

/// How a long simulation of a demand compares with the recording.
struct Likeness {
    Raster map;
    double distance = 0;
    RouteMeasures routes;
};

/// What has been learned of a venue so far.
struct Calibration {
    static constexpr const char* command = "learn";
    /// Its stages: so many rounds that fit the waypoints, a first population and its generations,
    /// and last the result and the baseline.
    static constexpr std::size_t rounds = 10;
    static constexpr std::size_t members = 30;

    Scenario layout;   ///< With a spawn area and an exit at every entrance.
    Scenario scenario; ///< The same, without those that nobody uses.
    std::optional<Demand> demand;
    double tripSeconds = 0; ///< The mean time that a person is inside.
    std::vector<Candidate> population;

    std::vector<double> roundDistances;
    std::vector<Estimate> generationDistances; ///< With the best and the worst as its band.
    std::optional<Likeness> model;
    std::optional<Likeness> baseline;

    Grid grid;
    Raster recorded;
};

Calibration calibrationOf(const Study& study);

/// The same layout and arrivals, with all trips alike and each by its shortest trail.
Scenario baselineOf(const Calibration& learned);

} // namespace throng
