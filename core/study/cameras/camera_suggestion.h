#pragma once

#include "core/study/cameras/camera_comparison.h"
#include "core/study/cameras/sensor_sites.h"

namespace throng {

/// What a search for sensors found, before any is confirmed.
struct Shortlisting {
    std::vector<Sensors> layouts; ///< The most promising first.
    Sensors mostCovering;         ///< None if the kit has no cameras.
    /// Of layouts that are bought by chance, the one whose expected error is the median.
    Sensors medianByChance;
    Findings notes; ///< For worthOf and the layouts' plans.
};

/// Throws Cancelled when asked to stop.
Shortlisting shortlistSensors(const Scenario& scenario, SensorKit kit,
                              const ComparisonOptions& options, const StudyControl& control);

/// Searches, and then compares the best few, and the layout that covers the most, in twin runs.
Study suggestSensors(Scenario scenario, const SensorKit& kit, ComparisonOptions options,
                     const StudyControl& control);

/// How much each spot is worth watching, as the share of the forecast's error that it would remove.
struct WorthMap {
    Grid grid;
    Raster worth;
};

/// Of a comparison that came from suggestSensors.
std::optional<WorthMap> worthOf(const Study& study);

/// What the search expects of a layout. Errors are in the aim's unit.
struct Expectation {
    struct Step {
        double price = 0;
        double error = 0;
    };

    /// From no sensor, through the layout's in their order of worth, to a few beyond the budget.
    std::vector<Step> curve;
    std::size_t bought = 0; ///< The step that is the layout.
    std::size_t enough = 0; ///< After this step, no further sensor takes a twentieth off the error.
    std::vector<double> without; ///< The error if each fails: the cameras, and then the counters.
};

std::optional<Expectation> expectationOf(const Study& study, const LayoutScore& layout);

} // namespace throng
