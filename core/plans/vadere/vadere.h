#pragma once

#include "core/plans/drawing/drawing.h"
#include "core/scenario/json_text.h"

namespace throng {

/// The topography of a Vadere scenario, with its people's timetables, targets and speeds.
Import importOfVadere(const Json& file);

} // namespace throng
