#pragma once

#include "core/base/estimate.h"
#include "core/base/grid.h"
#include "core/study/cameras/aim.h"
#include "core/study/job_runner.h"
#include "core/venue/floor_plan.h"

namespace throng {

/// Those that have sensors. The sensors that are in none make one more.
std::vector<CameraLayout> layoutsOf(Site site);

struct ComparisonOptions {
    std::optional<std::vector<std::string>> layouts; ///< By name; by default, all.
    int truths = 6;
    int particles = 64;
    /// By default the scenario's. With none, or 0, it is half of a truth's T90.
    std::optional<double> observeUntil;
    Seed seed = 1;
    std::vector<std::string> zones; ///< To warn of crowding in, in place of the usual aim.
};

/// Its errors are means over the truths, with the 90% intervals of those means.
struct LayoutScore {
    std::size_t number = 0; ///< Its place in the scenario.
    std::string name;
    Sensors sensors; ///< None for full observation, and for none.
    double cover = 0;
    Raster seen;    ///< On the counting grid: 1 or 0.
    int truths = 0; ///< Those done so far.
    /// That of the aim's bands, by which it is ranked. A study of format 1 has none, and ranks by
    /// the error.
    std::optional<Estimate> score;
    double held = 0; ///< The share of those bands that held the truth.
    Estimate error;  ///< The mean of the next three. An open venue has only the last.
    Estimate t90Error;
    Estimate exitError;
    Estimate densityError;
    int rank = 0; ///< Shared with the layouts from which the truths cannot tell it apart.
    bool tied = false;
    /// For the first truth, at each of the comparison's times, in people/m².
    std::vector<Raster> forecasts;
    std::vector<Raster> errors;
};

struct CameraComparison {
    static constexpr const char* command = "cameras";

    Outlines floor;
    Grid cells;
    Grid blocks; ///< Of the maps of density.
    int observeUntil = 0;
    int particles = 0;
    Aim aim;
    bool isOpen = false;
    std::vector<double> times;
    std::vector<Raster> truth;
    std::vector<LayoutScore> layouts; ///< Best first, with full observation and none among them.
};

/// The time up to which a study of cameras observes.
int observedSeconds(const Scenario& scenario, const ComparisonOptions& options);
/// Forecasts the same truths through each layout, seeing the whole floor, and seeing nothing.
/// `notes` are kept with what the study is given.
Study compareCameras(Scenario scenario, const ComparisonOptions& options,
                     const StudyControl& control, Findings notes = {});
CameraComparison comparisonOf(const Study& study);
/// The best of the layouts that have sensors, once any has a score.
const LayoutScore* bestLayout(const CameraComparison& comparison);

} // namespace throng
