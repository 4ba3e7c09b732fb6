#pragma once

#include "core/forecast/alerts.h"
#include "core/tables/recording.h"

namespace throng {

/// How an alert did over a recording.
struct AlertRecord {
    std::string name;
    int hits = 0; ///< Crowded spells that began while it was raised.
    int misses = 0;
    int falseAlarms = 0;
    std::optional<double> warning; ///< The median of the hits', in seconds.
};

/// When the sensors had its zone at its limit. Spells that lie close together are one. None if no
/// sensor sees the zone.
std::optional<std::vector<Period>> crowdedSpells(const Alert& alert, const Recording& recording,
                                                 const Assumptions& known);

/// `watched` is from the first forecast to the last. Spells that begin outside it are not scored.
AlertRecord recordOf(const Alert& alert, std::span<const Period> raised,
                     std::span<const Period> crowded, Period watched);

} // namespace throng
