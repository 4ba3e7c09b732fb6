#pragma once

#include "core/learn/track_map.h"
#include "core/learn/trips.h"

namespace throng {

/// Guesses the origin-destination table by least squares. While people seldom meet, the track map
/// is the sum of each pair's own map times its flow. That map is blind to direction, so coarser
/// maps of the walking in each of four directions are fitted with it.
class TableFit {
public:
    /// The table stays near `wholeTracks` as far as most tracks are whole.
    TableFit(const TrackMap& map, std::span<const Walk> recorded, FlowTable wholeTracks,
             bool symmetric);

    /// From trips between all pairs. The flows are people in the whole recording.
    FlowTable tableFor(const Trips& trips) const;

private:
    std::vector<double> featuresOf(std::span<const Walk> walks) const;

    const TrackMap& map_;
    Grid blocks_;
    std::vector<double> recorded_;
    FlowTable wholeTracks_;
    double wholeShare_;
    bool symmetric_;
};

} // namespace throng
