#pragma once

#include "core/scenario/site.h"

namespace throng {

/// The site's own kinds of people, and the presets whose names it does not use.
std::vector<PersonKind> kindsOf(const Site& site);

/// Whether some of a spawn area's people cannot take stairs or escalators.
bool needsStepFreeWay(const Site& site, const Spawn& spawn);

} // namespace throng
