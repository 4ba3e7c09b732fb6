#pragma once

// Making usable outlines of what drawing programs leave.

#include "core/venue/floor_plan.h"

namespace throng {

/// A run of straight lines; closed when it ends where it began.
using Stroke = std::vector<Point>;

/// Joins strokes end to end, where their ends lie within `tolerance`. One that is drawn twice
/// counts once.
std::vector<Stroke> chained(std::vector<Stroke> strokes, double tolerance);

/// Splits a ring where it crosses or touches itself. Slivers are dropped.
std::vector<Ring> untangled(const Ring& ring);

/// Whether a ring lies inside another that it doesn't cross.
bool liesWithin(const Ring& inner, const Ring& outer);

/// Areas from rings that do not say which are holes: one within an odd number of others is.
std::vector<Outlines> nested(const std::vector<Ring>& rings);

Stroke closed(Ring ring);

} // namespace throng
