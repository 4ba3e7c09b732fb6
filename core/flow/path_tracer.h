#pragma once

#include "core/flow/floor_partition.h"

namespace throng {

/// A door, as it limits the people who pass it in one direction.
struct DoorCrossing {
    std::size_t door = 0; ///< The first of its bank.
    bool isAlighting = false;
    float flow = 0;        ///< People/s, through the whole bank.
    std::size_t owner = 0; ///< The gate or exit whose capacity factor applies, as a door index.
};

/// The part of a path that lies in one cell.
struct CellVisit {
    int cell = 0;
    float seconds = 0;                ///< At the walking model's mean speed.
    float progress = 0;               ///< Metres towards the nearest exit.
    std::optional<DoorCrossing> door; ///< The tightest that is passed.
    bool ridesLift = false;
    std::vector<int> lines; ///< Those crossed: twice the index, plus 1 if backwards.
};

/// Follows one person's shortest way across the empty floor.
class PathTracer {
public:
    /// Crossings of `countingLines` are recorded.
    PathTracer(const Venue& venue, const FloorPartition& partition,
               std::span<const Edge> countingLines, float speed);

    /// Empty if the route leads nowhere from `start`.
    std::vector<CellVisit> tracePath(const Terrain& terrain, std::size_t route, Vec start) const;

private:
    void addDoor(CellVisit& visit, std::size_t door, bool isForward, std::size_t owner) const;
    void addCrossings(CellVisit& visit, Edge move, std::size_t route) const;
    /// Rides a lift if `position` is at the one that the route takes next.
    bool rideLift(CellVisit& visit, const Terrain& terrain, std::size_t route, Vec& position) const;

    const Venue& venue_;
    const FloorPartition& partition_;
    float speed_;
    std::vector<std::size_t> lineDoors_; ///< The door of each line after the counting lines.
    std::vector<Edge> lines_;
    EdgeIndex lineIndex_;
};

} // namespace throng
