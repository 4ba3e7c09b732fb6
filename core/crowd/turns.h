#pragma once

#include "core/crowd/crowd.h"

namespace throng {

/// Where two cannot pass, people take turns. For the next second, those whose turn it is not back
/// out of the passage, stand clear of its mouth, and wait.
void takeTurns(Crowd& crowd, const Venue& venue);

/// To let the other side through.
bool isBackingOut(const Person& person, const Terrain& terrain);

} // namespace throng
