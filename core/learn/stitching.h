#pragma once

#include "core/sense/tracks.h"

namespace throng {

/// Joins each track to one that begins soon after it ends, where it would have got to, and going
/// its way. Each has at least two points.
std::vector<Track> stitched(std::vector<Track> tracks, double longestGap);

} // namespace throng
