#pragma once

#include "core/plans/drawing/drawing.h"

namespace throng {

/// Takes the arcs that doors sweep, and their leaves, out of the walls, which are in metres.
/// Returns how many doors there were.
std::size_t removeDoorSwings(std::vector<Layer>& layers);

} // namespace throng
