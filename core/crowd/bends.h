#pragma once

#include "core/crowd/crowd.h"

namespace throng {

/// The shortest ways round a bend all meet at its inner corner, where a crowd would queue beside
/// an empty floor. So for the next second, people keep their distance from the inner wall, as far
/// as their number calls for it: they aim past the corner by that much.
void spreadOverBends(Crowd& crowd, const Venue& venue);

} // namespace throng
