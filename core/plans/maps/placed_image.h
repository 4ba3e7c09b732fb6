#pragma once

#include "core/base/files.h"
#include "core/scenario/scenario.h"

namespace throng {

/// An image of so many pixels in its place, if it has a world file or is a GeoTIFF. A scenario that
/// does not know where on Earth it is learns that from the image. Throws InputError.
std::optional<Background> placedImage(const Path& image, Point pixels, Scenario& scenario);

} // namespace throng
