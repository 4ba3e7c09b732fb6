#pragma once

#include "core/base/random.h"
#include "core/scenario/scenario.h"

namespace throng {

/// A hall, a corridor of rooms, a fenced field or a platform with trains, for some hundreds of
/// people. It has the camera layouts "doors" and "one", and a counter on each exit and gate.
Scenario randomVenue(Seed seed);

} // namespace throng
