#pragma once

#include "core/scenario/problem.h"
#include "core/venue/venue.h"

namespace throng {

/// Stairs and lifts that lead nowhere, and people who have no way out without steps. Places are in
/// the plane.
Problems checkConnections(const Venue& venue);

} // namespace throng
