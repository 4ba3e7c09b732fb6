#pragma once

#include "core/scenario/problem.h"
#include "core/scenario/scenario.h"

namespace throng {

/// Numbers out of range and broken outlines. A site free of these can be turned into a floor plan.
Problems checkValues(const Scenario& scenario);
/// What is missing, named twice, or refers to nothing.
Problems checkParts(const Scenario& scenario);
/// Stairs, lifts and trains that could not be built as they are drawn.
Problems checkFixtures(const Site& site);

/// How many people a spawn area is expected to bring in all.
double expectedPeople(const Spawn& spawn);

} // namespace throng
