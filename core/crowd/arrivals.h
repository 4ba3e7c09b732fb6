#pragma once

#include "core/crowd/crowd.h"

namespace throng {

/// A person with traits of their own, who hasn't set off yet. They take the crowd's next id.
Person newPerson(Crowd& crowd, const Venue& venue, const Walking& walking,
                 const Behaviour& behaviour, std::size_t spawn, Vec position);

void placeThosePresent(Crowd& crowd, const Venue& venue, const Walking& walking,
                       const Behaviour& behaviour);

/// Adds to the backlog whoever fell due in the last stride, and lets in those who find room.
void admitArrivals(Crowd& crowd, const Venue& venue, const Walking& walking,
                   const Behaviour& behaviour);

/// How many are expected to have fallen due by `time`, with the streams scaled by `streamFactor`.
double computeExpectedArrivals(const Spawn& spawn, double time, double streamFactor);

/// Those who have left, those who remain, and those still expected.
int totalPeople(const Crowd& crowd, const Site& site);

/// The time after which nobody more falls due.
double lastArrival(const Crowd& crowd, const Site& site);

} // namespace throng
