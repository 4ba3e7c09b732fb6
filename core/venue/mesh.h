#pragma once

#include "core/venue/fixtures.h"
#include "core/venue/tiling.h"

namespace throng {

/// The floor as ways are found on it: exact walls, corners and doors, and cells through which the
/// search spreads. It is the same for every route and every state of the gates.
class Mesh {
public:
    struct Cell {
        float speedFactor = 1;
        /// The cell itself if it is clear of the walls. Otherwise the nearest that is, whose way it
        /// shares; or -1.
        int standIn = -1;
        bool isBeyondFloors = false; ///< In an exit that only adjoins them.
        bool isCopy = false;         ///< Beyond its seam.
        bool isInCar = false;        ///< Of its landing's lift, and not before the door.
        // The numbers of the fixtures that it lies on, or -1.
        std::int16_t flight = -1;
        std::int16_t seam = -1;
        std::int32_t landing = -1;
    };

    /// `goals` are the shapes to which routes will lead.
    Mesh(const Site& site, const FloorPlan& plan, const Box& venueBounds,
         std::span<const Shape> goals);

    bool isOpen(int cell) const { return cells[cell].standIn == cell; }
    std::vector<int> openCellsIn(const Shape& shape) const;
    /// Or the one that stands in for it.
    const Cell& cellAt(Vec place) const {
        const Cell& own = cells[tiling.cellAt(place)];
        return own.standIn < 0 ? own : cells[own.standIn];
    }
    /// The same as far as fixtures go, and quicker away from them.
    const Cell& fixtureAt(Vec place) const {
        return tiles_[tiling.tileAt(place)] != Holding::Nothing ? cellAt(place) : bare_;
    }
    int seamAt(Vec place) const {
        return tiles_[tiling.tileAt(place)] == Holding::Seam ? cellAt(place).seam : -1;
    }
    /// The cell of which one beyond a seam is a copy.
    int originalOf(int copy) const;
    /// Of someone who crosses a cell in some direction.
    float speedFactor(int cell, Vec towards) const;
    /// A stride round a post is seen as its chord, so a line that is to catch everyone must run on.
    Edge intoTheWalls(Edge line) const;

    Box bounds;
    std::vector<Edge> wallEdges;
    Walls walls;
    std::vector<Corner> corners;
    bool hasBends;
    EdgeIndex cornerIndex;
    Fixtures fixtures;
    std::vector<Door> doors;
    std::vector<Edge> seals;
    std::vector<Edge> borders; ///< Where the speed changes, or the floors end and an exit goes on.
    Tiling tiling;
    std::vector<Cell> cells;
    std::vector<std::vector<int>> lobbies; ///< For each landing, the open cells before its door.

    /// Corners are looked for within this, in metres.
    static constexpr float cornerReach = 3;

private:
    enum class Holding : std::uint8_t { Nothing, Fixture, Seam };

    void findOpenCells(const Outlines& walkable);
    void markFixtures();
    void findTilesWithFixtures();

    std::vector<Holding> tiles_;
    Cell bare_;
};

} // namespace throng
