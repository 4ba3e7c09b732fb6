#pragma once

#include "core/crowd/crowd.h"
#include "core/measure/zone_densities.h"
#include "core/sense/blocks.h"

namespace throng {

/// How full and how slow a zone was.
struct ZoneLoad {
    std::vector<double> densities; ///< At each look.
    double looks = 0;              ///< At a person, in all.
    double speeds = 0;             ///< Their sum over those looks.
    double freeSpeeds = 0;         ///< The same, if each person had been alone on that ground.
};

/// Measures a crowd as it runs: each zone, last the whole floor, and a map of its mean density.
class LoadMeter {
public:
    explicit LoadMeter(const Venue& venue);

    /// Takes the same crowd, by rising id, after each stride.
    void watch(const std::vector<Person>& people);

    const std::vector<ZoneLoad>& zones() const { return zones_; }
    const Grid& grid() const { return blocks_.grid(); }
    /// In people/m².
    Raster map() const;

private:
    const Venue& venue_;
    Blocks blocks_;
    ZoneDensities densities_;
    std::vector<ZoneLoad> zones_;
    Raster people_;
    std::vector<Person> before_;
};

} // namespace throng
