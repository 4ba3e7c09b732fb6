#pragma once

#include "core/scenario/site.h"

namespace throng {

/// The gate that a drag means. Across a wall, it is an opening of `width` where the drag crosses.
/// Along a wall, or in the open, the drag runs from post to post. It is as deep as the wall.
Gate gateAlong(const Site& site, Segment drag, double width);

} // namespace throng
