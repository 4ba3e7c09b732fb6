#pragma once

// Scenarios of several storeys.

#include "tests/support/scenes.h"

namespace throng {

/// Along x, from `foot` on one storey to `head` on another.
Stair flight(const std::string& name, const std::string& lower, double foot,
             const std::string& upper, double head, Interval across,
             StairKind kind = StairKind::Stairs, StairDirection direction = StairDirection::Both);

/// Two halls of 12 by 10 m, "low" and 4 m above it "high", joined by "flight", which is 7 m long on
/// the plan. People start in one, and have the exit "out" in the other.
Scenario twoHalls(StairKind kind, StairDirection way, double width, int people);

/// A 24 by 12 m hall, cut in two by a barrier with a bank of gates, "gate 1" and so on.
Scenario gateLine(int gates, double rate, int people);

/// Two to four storeys, joined by flights of every kind, stacked or side by side, at any angle.
Scenario randomBuilding(Seed seed);

/// Summed over every second: those who are on no floor, flight or lift of their storey, or in an
/// obstacle. It is judged from the shapes alone.
int peopleOffTheBuilding(const Scenario& scenario, const Venue& venue, const Simulation& run);

} // namespace throng
