#pragma once

#include "core/learn/track_map.h"
#include "core/venue/venue.h"

namespace throng {

/// A mixture tells where people are, and not yet where they must aim to end up there. This gives
/// the venue's waypoints, each moved, stretched and turned a step towards what a simulation lacks
/// of the recording around it.
std::vector<Gaussian> adjustedWaypoints(const Venue& venue, const TrackMap& map,
                                        const Raster& simulated);

} // namespace throng
