#pragma once

#include "core/scenario/site.h"

namespace throng {

/// In metres. The train's sides are centred on its outline.
inline constexpr double trainWall = 0.3;

/// The longest side of a train that has floor beside it. The train is on its left.
std::optional<Segment> platformEdgeOf(const Site& site, const Exit& exit);

/// Spread evenly along that edge, and directed as it is.
std::vector<Segment> doorsAlong(Segment edge, int doors);

/// What a train is doing at some time.
enum class Call : std::uint8_t { Awaited, Alighting, Boarding, Gone };

/// `timetable` is its spawn area's bursts. Once the last train has left, it is Gone.
Call callAt(const Train& train, std::span<const Burst> timetable, double time);

} // namespace throng
