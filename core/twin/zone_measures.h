#pragma once

#include "core/tables/recording.h"
#include "core/venue/floor_plan.h"

namespace throng {

/// A zone during one second.
struct ZoneSample {
    double density = 0;
    std::optional<double> speed; ///< The mean of those in it; none when it is empty.

    /// People a metre and second.
    double flow() const { return density * speed.value_or(0); }
};

struct ZoneMeasures {
    std::vector<ZoneSample> seconds;
    ZoneSample mean; ///< Over the seconds in which someone is in it.
    double peakDensity = 0;
};

/// Measures each zone as the seconds come. The people's positions start from `origin`. Densities
/// are for the part of a zone that is floor.
class ZoneMeter {
public:
    ZoneMeter(std::vector<Zone> zones, const Outlines& floor, Point origin);

    void add(const std::vector<Dot>& people);
    std::vector<ZoneMeasures> measures() const;

private:
    std::vector<Zone> zones_;
    std::vector<double> areas_;
    Point origin_;
    std::optional<std::vector<Dot>> before_;
    std::vector<std::vector<ZoneSample>> samples_;
};

std::vector<ZoneMeasures> measureZones(const std::vector<Zone>& zones, const Outlines& floor,
                                       const Reality& reality, Point origin);

} // namespace throng
