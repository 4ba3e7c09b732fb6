#pragma once

#include "core/crowd/decisions.h"

namespace throng {

/// Those whose way a gate has shut take another exit, if they would go round it and one is open.
void leaveShutWays(Crowd& crowd, const Venue& venue, const RouteChooser& chooser);

/// Now and then, each of the queue avoiders changes to a door or an exit that would spare them much
/// of their wait.
void avoidQueues(Crowd& crowd, const Venue& venue, const Behaviour& behaviour,
                 const RouteChooser& chooser);

} // namespace throng
