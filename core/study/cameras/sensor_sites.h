#pragma once

#include "core/sense/camera_view.h"
#include "core/study/cameras/sensor_value.h"

namespace throng {

/// What may be bought.
struct SensorKit {
    static constexpr int mostCameras = 20;

    /// So many ideal cameras of one sort.
    static SensorKit ofIdealCameras(int count, double fieldOfView, double range);
    /// All that are no counters go there: "walls", "gates", "anywhere", or a zone's name.
    SensorKit mounted(const std::string& place) const;

    std::vector<SensorKind> kinds;
    double budget = 0;
    bool spendsAll = false; ///< Even on what tells nothing.
};

/// One sensor in one place.
struct SensorSite {
    Sensors sensor; ///< As on the plan.
    std::size_t kind = 0;
    double price = 0;
    Watched watched;
};

/// A few thousand, spread over where each kind may be mounted. For each place and heading, a camera
/// has the height and tilt at which it sees the most floor, and those that `worth` likes best.
/// Throws InputError if there is none.
std::vector<SensorSite>
sensorSites(const Venue& venue, const SensorKit& kit, const Blocks& blocks,
            const std::function<double(std::span<const BlockSighting>)>& worth);

/// Indices of sites.
using Choice = std::vector<std::size_t>;

Watched watchedBy(std::span<const SensorSite> sites, const Choice& choice);
Sensors sensorsAt(std::span<const SensorSite> sites, const Choice& choice);
double priceOf(std::span<const SensorSite> sites, const Choice& choice);
/// In m², given that of each block.
double floorSeenBy(std::span<const BlockSighting> sightings, const Raster& floor);

} // namespace throng
