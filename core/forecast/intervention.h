#pragma once

#include "core/base/message.h"
#include "core/crowd/crowd.h"

namespace throng {

/// What might be done now. A gate's name without its number stands for all so named.
struct Intervention {
    std::vector<std::string> close; ///< Gates or exits.
    std::vector<std::string> open;  ///< A gate that is opened lets anyone through, either way.
    std::string from;               ///< A share of those bound for this exit are sent to the other.
    std::string to;
    double share = 0;
    std::vector<std::string> stop; ///< Escalators or travelators, which people then walk.
    std::vector<std::string> reverse;
    std::string hold; ///< A spawn area from which nobody sets off or comes in, for so many seconds.
    double holdFor = 0;

    friend bool operator==(const Intervention&, const Intervention&) = default;
    bool isNone() const {
        return close.empty() && open.empty() && from.empty() && stop.empty() && reverse.empty() &&
               hold.empty();
    }
};

/// With the gates and belts as the intervention leaves them.
Site changedBy(Site site, const Intervention& intervention, double now);
Diversion diversionOf(const Intervention& intervention, const Site& site, double now);
/// Takes a crowd from one venue to that which an intervention makes of it.
void carryOver(Crowd& crowd, const Venue& was, const Venue& after, const Behaviour& behaviour);

/// As one would tell a steward.
Message wordsFor(const Intervention& intervention);

/// Throws InputError unless it can be done at the site.
void checkIntervention(const Intervention& intervention, const Site& site);

/// A gate's name without its number.
std::string stemOf(const std::string& name);
/// The names that stand for several gates.
std::vector<std::string> banksIn(const Site& site);

} // namespace throng
