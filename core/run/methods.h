#pragma once

#include "core/estimate/assimilator.h"

namespace throng {

/// Only an open venue can begin at another second than 0.
std::unique_ptr<Assimilator> makeAssimilator(std::shared_ptr<const Assumptions> known,
                                             const FilterOptions& options, int firstSecond,
                                             double timeLimit, const std::stop_token& stop);

} // namespace throng
