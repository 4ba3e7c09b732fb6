#pragma once

#include "core/scenario/site.h"

namespace throng {

/// People a second, with a row for each spawn area and a column for each exit.
using FlowTable = std::vector<std::vector<double>>;

/// The origin-destination table of the steady arrivals, as their mean while they last. A spawn area
/// that names no destinations is shared evenly.
FlowTable flowTableOf(const Site& site);

/// Sets a spawn area's rate and destinations to a row of that table. Where it has no steady
/// arrivals yet, they last until `until`.
void setFlows(Site& site, std::size_t spawn, std::span<const double> flows, double until);

/// From the first arrival to the end of the last. A burst lasts until its next turn would come.
Period timetableOf(const std::vector<Spawn>& spawns);

/// How many are expected to arrive within a period.
double arrivalsWithin(const std::vector<Spawn>& spawns, Period period);
double steadyArrivalsWithin(const Spawn& spawn, Period period);

/// Spawn areas with nobody present, in which the arrivals of one period begin at 0 and come `times`
/// times over, `factor` times as strong.
std::vector<Spawn> sustained(std::vector<Spawn> spawns, Period period, int times, double factor);

/// With the last steady arrivals of each going on for ever.
std::vector<Spawn> endless(std::vector<Spawn> spawns);

} // namespace throng
