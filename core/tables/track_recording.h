#pragma once

#include "core/sense/coverage.h"
#include "core/sense/tracks.h"
#include "core/tables/recording.h"

namespace throng {

/// Reduces tracks to the counts that the cameras would give at each whole second. A second in which
/// nobody at all was recorded has no frame.
Recording recordingOf(const std::vector<Track>& tracks, const Venue& venue,
                      const Coverage& coverage);

} // namespace throng
