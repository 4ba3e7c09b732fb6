#pragma once

#include "core/learn/walks.h"

namespace throng {

/// A site with floors where people walked, and low obstacles where they never did.
Site floorUnder(std::span<const Walk> walks);

} // namespace throng
