#pragma once

#include "core/venue/venue.h"

namespace throng {

/// The cells of a flow network: bands of walking distance before each door that can hold a queue.
/// A door is identified by the first door of its bank.
class FloorPartition {
public:
    struct Cell {
        std::size_t door = 0; ///< The next on the way to the nearest exit.
        int band = 0;         ///< 0 at the door.
        float area = 0;       ///< m².
        bool isFlight = false;
        std::vector<Vec> points; ///< A lattice of positions at which a person can stand.
    };

    static constexpr int noCell = -1;

    explicit FloorPartition(const Venue& venue);

    const std::vector<Cell>& getCells() const { return cells_; }
    int findCell(Vec position) const;
    /// Gaps between walls that are too wide for their load are not.
    bool isBottleneck(std::size_t door) const { return isBottleneck_[door]; }
    /// The unit vector along the way to the nearest exit.
    Vec getExitDirection(Vec position) const;

private:
    void groupTiles();
    void addCells(std::vector<int> tiles, Cell prototype, float maxExtent);
    void measureCells();

    const Venue& venue_;
    const Terrain& terrain_;
    std::vector<bool> isBottleneck_;
    std::vector<Cell> cells_;
    // For each cell of the mesh's tiling.
    std::vector<int> cellIndices_;
    std::vector<std::uint16_t> nearestExits_;
};

/// Up to `count` of the points, evenly spaced through the list.
std::vector<Vec> samplePoints(std::span<const Vec> points, std::size_t count);

} // namespace throng
