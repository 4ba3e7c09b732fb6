#pragma once

#include "core/run/snapshot.h"

namespace throng {

// Tidy CSV: one row for each observation, times in seconds and places in metres.

class CsvWriter;

inline constexpr const char* tracksHeader = "t,id,x,y";
inline constexpr const char* framesHeader = "t,x,y,count";

void addTrackRows(CsvWriter& table, std::size_t second, std::span<const Dot> people,
                  const Grid& grid);
void addFrameRows(CsvWriter& table, std::size_t second, const DensityFrame& frame,
                  const Grid& grid);

std::string tracksTable(const Reality& reality, const Grid& grid, const Site& site = {});
/// The same as the text of Jülich's experiments, which PedPy reads. z is the storey's elevation.
std::string juelichTracks(const Reality& reality, const Grid& grid, const Site& plane);
/// The frames that were seen.
std::string densityTable(const Snapshot& run);
/// t,phase,mean,p05,p95
std::string countersTable(const Snapshot& run);
std::string headCountTable(const Snapshot& forecast);
/// t,exit,count
std::string exitCountsTable(const ExitCounts& counts, const Site& site);
/// t,exit,phase,mean,p05,p95
std::string exitEstimatesTable(const Snapshot& forecast);
/// t,latent,mean,p05,p95
std::string formatZonesTable(const Snapshot& forecast);
std::string formatSensorsTable(const Snapshot& forecast);
std::string latentsTable(const Snapshot& forecast);
/// t,x,y,mean,spread, from the time at which the forecast was issued.
std::string forecastDensityTable(const Snapshot& forecast);
/// t,x,y,truth,counted,mean,spread in people/m², and the chance of reaching `threshold`: all that
/// maps show. Empty cells are left out.
std::string mapsTable(const Snapshot& run, std::span<const double> times, int threshold);
/// The same, with each cell a square on Earth. Throws InputError if the scenario has no place.
std::string mapsGeoJson(const Snapshot& run, std::span<const double> times, int threshold);

} // namespace throng
