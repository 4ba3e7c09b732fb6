#pragma once

// What the names of layers tell, by their whole words.

#include "core/plans/drawing/drawing.h"

namespace throng {

std::optional<Role> roleByName(std::string_view name);
/// The storey in "L2-walls", "1.OG", "B1F" or "ground floor".
std::optional<double> levelByName(std::string_view name);

/// Layers whose names tell nothing are left out, unless no name tells of floors or walls.
void guessRoles(Drawing& drawing);

} // namespace throng
