#pragma once

#include "core/sense/coverage.h"
#include "core/tables/observation_table.h"
#include "core/tables/recording.h"

namespace throng {

/// Throws InputError unless the table's times, places and sensors can be this venue's.
void checkTable(const ObservationTable& table, const Venue& venue, const ControlRoom& control = {});

/// Fits checked tables to a venue: one frame a second of what the cameras see, and the counters'
/// counts. Those whose times are dated share one clock.
Recording recordingOf(std::vector<ObservationTable> tables, const Venue& venue,
                      const Coverage& coverage, const ControlRoom& control = {});

/// Throws InputError if a feed's first counts cannot be this venue's.
void checkFirstRows(const std::vector<Observation>& rows, const Venue& venue);

} // namespace throng
