#pragma once

#include "core/plans/drawing/drawing.h"

namespace throng {

/// Each shape is used as its layer's role says, or is counted in a note.
Import importOf(const Drawing& drawing);

} // namespace throng
