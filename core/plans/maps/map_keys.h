#pragma once

// What a map's features are, by their tags.

#include "core/plans/maps/features.h"

namespace throng {

enum class Form : std::uint8_t { Node = 1, Way = 2, Area = 4 };

/// A row of a map's key.
struct MapKey {
    const char* layer;
    Role role;
    bool isLow = false;
    double width = 0;      ///< Of a point or a line that states none, in metres.
    bool isGround = false; ///< Open land, which may be the venue or only a patch in it.
};

/// By OpenStreetMap's tags.
std::optional<MapKey> keyOf(const Feature& feature, Form form);
/// For any other feature, the attribute that says what it is; blank if it has none.
std::string kindOf(const Feature& feature);

/// "0", "-1;0" and "1-3", from `level` and `repeat_on`.
std::vector<double> levelsOf(const Feature& feature);

/// GDAL gathers the tags for which it has no columns in `other_tags`.
void unpackOtherTags(Feature& feature);

} // namespace throng
