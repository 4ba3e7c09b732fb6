#pragma once

// Scenarios that the tests and the benchmarks share.

#include "core/base/files.h"
#include "core/twin/simulation.h"

#include <functional>

namespace throng {

Shape box(double left, double bottom, double right, double top);

/// A 10 m square room with one exit on its right, and people standing in its left half.
Scenario room(int people = 30);
/// A hall whose people leave through a door, 1 m deep, into the open.
Scenario doorway(double width, int people);
/// 100 m square, and open along one side.
Scenario field(int people);
/// A 50 m corridor with people at each end, bound for the other.
Scenario counterflow(double width, int peopleEachWay);
/// A corridor whose people mostly go east, which nothing but watching them tells.
Scenario twoWays();
/// A 20 m room, split by a wall with the gates "near" and "far", with the exit beyond.
Scenario twoGates(int people = 40);
/// One of scenarios/.
Scenario bundled(const std::string& name);

/// With each point of its floors, obstacles, exits, spawn areas and gates changed.
Scenario transformed(Scenario scenario, const std::function<Point(Point)>& change);
/// The same layout, turned and scaled about the origin, and then moved.
Scenario moved(Scenario scenario, double degrees, Point shift, double scale = 1);

Path projectFile(const std::string& relative);
/// A file of the public data sets, which are not part of the project; empty when it is absent.
Path publicData(const std::string& relative);

Simulation simulated(const Scenario& scenario, Seed seed = 1, Kernel kernel = Kernel::Vector);
/// Of a measure that is taken with each seed from 1 to `seeds`.
double meanOverSeeds(int seeds, const std::function<double(Seed)>& measure);
/// People a second, while the middle 60% of them leave.
double steadyFlow(const Simulation& run);
/// Whether a point is on a site's floor, judged from its shapes alone.
bool isOnFloor(const Site& site, Point p);

/// Summed over every second.
int peopleInWalls(const Scenario& scenario, const Simulation& run);

/// The text of the InputError that a call throws, or "no error".
std::string errorOf(const std::function<void()>& call);

} // namespace throng
