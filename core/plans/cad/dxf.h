#pragma once

#include "core/plans/drawing/drawing.h"

namespace throng {

/// Reads a text or binary DXF. Curves become short lines, and blocks are put in place.
Drawing parseDxf(std::string bytes);

} // namespace throng
