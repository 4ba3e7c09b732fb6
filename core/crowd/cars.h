#pragma once

#include "core/crowd/crowd.h"

namespace throng {

/// Each lift that is ready lets one person out, or else one in, or else leaves for its next stop.
/// Its riders stand in its car at the landing for which it is bound.
void runLifts(Crowd& crowd, const Venue& venue);

} // namespace throng
