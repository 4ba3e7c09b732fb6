#include "core/learn/track_map.h"

#include <numeric>
#include <utility>

namespace throng {
namespace {

constexpr int smoothing = 2;

Grid gridOver(const Box& bounds) {
    const Point size = bounds.size();
    return Grid::covering(bounds.grown(0.01),
                          std::sqrt(std::max(size.x, 1.0) * std::max(size.y, 1.0)) / 100);
}

} // namespace

Raster crossingsOf(std::span<const Walk> walks, const Grid& grid) {
    Raster counts(grid.size());
    std::vector<const Walk*> lastSeen(grid.size());
    const Box bounds = grid.bounds();
    for (const Walk& walk : walks) {
        traverse(walk, grid.cell / 2, [&](Point place) {
            const int cell = grid.cellAt(toVec(place - grid.origin));
            if (bounds.contains(place) && std::exchange(lastSeen[cell], &walk) != &walk) {
                ++counts[cell];
            }
        });
    }
    return counts;
}

TrackMap::TrackMap(std::span<const Walk> recorded)
    : grid_(gridOver(usualBounds(recorded))), crossings_(crossingsOf(recorded, grid_)) {}

Raster TrackMap::smoothed(const Raster& crossings) const {
    Raster sums(grid_.size());
    for (int cell = 0; cell < grid_.size(); ++cell) {
        const auto [row, column] = std::div(cell, grid_.columns);
        for (int y = std::max(row - smoothing, 0);
             crossings_[cell] > 0 && y <= std::min(row + smoothing, grid_.rows - 1); ++y) {
            for (int x = std::max(column - smoothing, 0);
                 x <= std::min(column + smoothing, grid_.columns - 1); ++x) {
                sums[cell] += crossings[y * grid_.columns + x];
            }
        }
    }
    return sums;
}

Raster TrackMap::distribution(const Raster& crossings) const {
    Raster shares = smoothed(crossings);
    const double all = std::max(std::reduce(shares.begin(), shares.end()), 1.0);
    std::ranges::for_each(shares, [all](double& share) { share /= all; });
    return shares;
}

double TrackMap::distanceTo(const Raster& other) const {
    const Raster own = distribution(crossings_);
    return std::sqrt(std::transform_reduce(own.begin(), own.end(), other.begin(), 0.0, std::plus(),
                                           [](double a, double b) { return (a - b) * (a - b); }));
}

} // namespace throng
