#pragma once

#include "core/tables/row_parser.h"

namespace throng {

/// In bytes.
inline constexpr std::size_t largestMessage = 256U << 10U;
/// Throng's own messages have this key, and are no readings.
inline constexpr const char* ownMark = "throng";

/// The readings in a message, by the first maker whose mappings find any. The user's are tried
/// first. A time is the device's own, and NaN where it gives none. Throws InputError if none can be
/// read.
std::vector<Observation> readingsIn(std::string_view topic, std::string_view payload,
                                    std::span<const Mapping> own = {});

} // namespace throng
