#pragma once

#include "core/scenario/site.h"

namespace throng {

/// The line across a flight, from 0 at its lower edge to 1 at its upper. Up is on its left.
Segment acrossAt(const Stair& stair, double share);
/// The part between two shares, with each side moved out by some metres.
Ring partOf(const Stair& stair, double begin, double end, double wider = 0);
inline Ring footprintOf(const Stair& stair) {
    return partOf(stair, 0, 1);
}

/// On the plan.
double lengthOf(const Stair& stair);
/// At its narrower end.
double widthOf(const Stair& stair);
double riseOf(const Site& site, const Stair& stair);

/// Whether two outlines of four corners share more than an edge.
bool overlap(const Ring& one, const Ring& other);
/// Another flight leaves one of its storeys over the same ground, as in a stairwell.
bool isStacked(const Site& site, const Stair& stair);

/// In the plane a flight is cut across, and each stretch lies with one storey or, where flights are
/// stacked, the middle one by itself. Each runs on past its cuts, where it copies the next.
struct Stretch {
    double begin = 0; ///< As shares of the flight.
    double end = 1;
    double overrun = 0;
    Point shift; ///< From the plan to the plane.
};

/// From the bottom up, in a site that is laid out.
std::vector<Stretch> stretchesOf(const Site& site, std::size_t stair);

/// How far up a flight a point of the plan lies, from 0 to 1.
double shareAlong(const Stair& stair, Point p);
/// The flight at a point of the plane, in a site that is laid out.
std::optional<std::size_t> stairAt(const Site& site, Point inThePlane);

/// Of a walker's speed on the level, as both are measured on the plan.
double paceOn(const Site& site, const Stair& stair, bool upwards);
/// In m/s on the plan: how fast a belt takes its riders.
double ridingSpeedOf(const Site& site, const Stair& stair);
/// The most people a second who step on, in one direction.
double capacityOf(const Stair& stair, bool upwards);

} // namespace throng
