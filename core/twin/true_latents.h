#pragma once

#include "core/scenario/scenario.h"

namespace throng {

/// The value that a latent has in the scenario's truth, at each second up to `until`. Empty when
/// the truth has no such number: followers, say, have no exit share. For showing, never for
/// estimating.
std::vector<double> trueValues(const Latent& latent, const Scenario& scenario, int until);

} // namespace throng
