#pragma once

#include "core/scenario/scenario.h"
#include "core/venue/venue.h"
#include "core/walk/walker.h"

namespace throng {

/// What stewards do about the exits and the spawn areas.
struct Diversion {
    std::vector<std::size_t> closed; ///< Whoever would take one takes the nearest other.
    std::vector<std::size_t> opened; ///< Whoever is nearer to one than to their own takes it.
    std::size_t from = 0;
    std::size_t to = 0;
    double share = 0;                ///< Of those bound for the one, who are sent to the other.
    std::optional<std::size_t> held; ///< A spawn area from which nobody sets off or comes in.
    double heldUntil = 0;
};

/// How a crowd acts during one second. The truth's comes from the scenario, a member's from its
/// latents.
struct Behaviour {
    /// Everyone sets off at once, and any exit is as good as another.
    explicit Behaviour(const Venue& venue);

    std::vector<float> exitShares;
    /// From 0, where distance plays no part in the choice of exit, to 1, where it alone decides.
    float nearness = 0;
    /// One for each of the venue's competing gates; empty when nobody favours any.
    std::vector<float> gateShares;
    /// People choose anew every second, so that the crowd always reflects the present shares.
    bool reconsiders = false;
    std::vector<float>
        underWay; ///< For each spawn area, the share of those present who have set off.
    std::vector<float> arrivalFactors; ///< One for each spawn area.
    /// A factor of each door's flow, as Venue::doorAhead numbers them; empty when all are 1.
    std::vector<float> doorCapacities;
    std::vector<float> gateRates; ///< A factor for each gate; empty when all are 1.
    /// For each exit, the most people a second that it passes; empty when none is limited. At 0 it
    /// is closed, and people take another.
    std::vector<float> exitRates;
    float stairFlow = 1; ///< A factor of what stairs and ramps take.
    Followers followers;
    double queueAvoiders = 0;
    double fanning = 0; ///< The share who step round a queue, and don't join it from behind.
    Gait gait;
    const Diversion* diversion = nullptr;

    bool holdsBack(std::size_t spawn, double time) const {
        return diversion && diversion->held == spawn && time < diversion->heldUntil;
    }
};

double shareDeparted(const Departure& departure, double time);
/// Where no share is given, most people avoid queues, unless the scenario says which ways they
/// take.
double queueAvoidersOf(const Truth& truth, const Site& site);
Behaviour truthBehaviour(const Venue& venue, const Truth& truth, double time);
Behaviour nearestExitBehaviour(const Venue& venue);

} // namespace throng
