#pragma once

#include "core/base/message.h"
#include "core/measure/service_level.h"
#include "core/study/study.h"

namespace throng {

struct ZoneService {
    /// The step of the density distribution, in people/m².
    static constexpr double step = 0.05;

    double density = 0;          ///< The mean.
    double peakDensity = 0;      ///< Passed for a twentieth of the time.
    std::vector<double> reached; ///< The share of the time at or above each step, from 0.
    std::optional<double> speed;
    std::optional<double> speedIndex; ///< That, as a share of the free speed.
    ServiceTable table = ServiceTable::Walkway;

    char letter() const { return serviceLetter(density, table); }
};

/// The venue under a multiple of its demand.
struct Load {
    double factor = 1;
    double outflow = 0; ///< People a second.
    double inside = 0;  ///< At the end.
    double waiting = 0; ///< Those who could not get in by then.
    bool isOverloaded = false;
    std::vector<ZoneService> zones; ///< The site's, and last the whole floor.
    Raster map;                     ///< The mean density.
};

struct TippingPoint {
    double factor = 1;
    Point place;      ///< In the plane: where the crowd is densest just beyond it.
    std::string near; ///< The name of the nearest gate, zone, exit or spawn area.
};

struct Capacity {
    static constexpr const char* command = "capacity";
    static constexpr int highestFactor = 11;

    double rate = 0;    ///< People a second at a factor of 1.
    double seconds = 0; ///< Of each run. The second half is measured.
    Grid grid;
    std::vector<Load> loads; ///< At the whole factors that have been run.
    std::optional<TippingPoint> tippingPoint;
    Message verdict;
    Message cause;
};

Capacity capacityOf(const Study& study);

/// Each block's level of service, by the table that holds there. The site is laid out.
Raster levelsOf(const Load& load, const Grid& grid, const Site& site);

} // namespace throng
