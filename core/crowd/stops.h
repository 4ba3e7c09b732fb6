#pragma once

#include "core/crowd/crowd.h"

namespace throng {

/// Each stop serves the nearest of those who come to it, as it has places. They then go on to an
/// exit.
void serveAtStops(Crowd& crowd, const Venue& venue, const Behaviour& behaviour);

} // namespace throng
