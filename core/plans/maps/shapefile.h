#pragma once

#include "core/base/files.h"
#include "core/plans/maps/features.h"

namespace throng {

bool isShapefile(std::string_view bytes);

/// With its index, attributes, projection and code page, which lie beside it. Throws InputError.
FeatureMap readShapefile(const Path& path);

/// The text of the file that has the same name but for its ending, in either case.
std::optional<std::string> textBeside(const Path& path, const std::string& ending);

} // namespace throng
