#pragma once

#include "core/scenario/scenario.h"

#include <stop_token>

namespace throng {

/// About how many seconds this computer takes for each run of a scenario's truth, with all its
/// cores at work. It tries one, for a second at most. Throws InputError if the scenario cannot be
/// run.
double secondsForEachRun(const Scenario& scenario, const std::stop_token& stop);

} // namespace throng
