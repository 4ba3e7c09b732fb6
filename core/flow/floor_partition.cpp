#include "core/flow/floor_partition.h"

#include "core/scenario/checks.h"

#include <numeric>

namespace throng {
namespace {

/// Trains count only where no other exit can be reached.
std::optional<std::size_t> findNearestExit(const Site& site, const Terrain& terrain, Vec position) {
    std::optional<std::size_t> nearest;
    float minDistance = std::numeric_limits<float>::infinity();
    for (std::size_t exit = 0; exit < site.exits.size(); ++exit) {
        const float distance =
            terrain.distance(exit, position) + (site.exits[exit].train ? 1e4F : 0);
        if (distance < minDistance) {
            minDistance = distance;
            nearest = exit;
        }
    }
    return nearest;
}

/// For each door, the time that it needs to pass its load, over the longest such time. Everyone
/// takes `exit` or, without one, the nearest.
std::vector<double> computeRelativeLoads(const Venue& venue, const Terrain& terrain,
                                         std::optional<std::size_t> exit) {
    const std::vector<Door>& doors = venue.mesh().doors;
    std::vector<double> seconds(doors.size());
    for (std::size_t spawn = 0; spawn < venue.site().spawns.size(); ++spawn) {
        const std::vector<Vec> points = samplePoints(venue.standingRoom(spawn).spots, 200);
        const double people = std::clamp(expectedPeople(venue.site().spawns[spawn]), 1.0, 1e6);
        for (const Vec point : points) {
            const auto route = exit ? exit : findNearestExit(venue.site(), terrain, point);
            terrain.anyDoorAhead(route.value_or(0), point, [&](std::size_t door, float) {
                seconds[door] += people / static_cast<double>(points.size()) / doors[door].flow();
                return false;
            });
        }
    }
    const double longest = std::max(std::ranges::max(seconds), 1e-9);
    std::ranges::for_each(seconds, [longest](double& value) { value /= longest; });
    return seconds;
}

/// Whether a gap lies just before or behind another door that is no wider, as do the two faces of a
/// thick wall.
bool isSameOpening(const Door& gap, const Door& other, const Walls& walls) {
    constexpr float maxDistance = 2.5; // m
    const Vec middle = gap.line.value().middle();
    return other.line && other.width <= 1.1F * gap.width &&
           length(other.line->middle() - middle) < maxDistance &&
           std::abs(dot(other.line->middle() - middle, unit(gap.line->to - gap.line->from))) <
               gap.width / 4 &&
           !walls.block(middle, other.line->middle());
}

/// Whether a gap is the mouth of an exit that is no wider.
bool isExitOpening(const Door& gap, const Venue& venue, const Terrain& terrain) {
    constexpr float maxDistance = 1; // m
    const Site& site = venue.site();
    return std::ranges::any_of(std::views::iota(0UZ, site.exits.size()), [&](std::size_t exit) {
        return terrain.distance(exit, gap.line.value().middle()) < maxDistance &&
               venue.mesh().doors[site.gates.size() + exit].width <= 1.1F * gap.width;
    });
}

/// All gates, exits and fixtures, and the gaps between walls that are narrow or heavily loaded.
std::vector<bool> selectBottlenecks(const Venue& venue, const Terrain& terrain) {
    constexpr std::size_t maxGapCount = 48;
    constexpr double minScore = 0.22;
    constexpr double singleExitWeight = 0.3;
    constexpr float narrowWidth = 2.5; // m
    const Site& site = venue.site();
    const std::vector<Door>& doors = venue.mesh().doors;
    std::vector<double> scores = computeRelativeLoads(venue, terrain, std::nullopt);
    for (std::size_t exit = 0; exit < site.exits.size(); ++exit) {
        for (auto [score, load] :
             std::views::zip(scores, computeRelativeLoads(venue, terrain, exit))) {
            score = std::max(score, singleExitWeight * load);
        }
    }
    const std::size_t firstGap =
        site.gates.size() + site.exits.size() + venue.mesh().fixtures.doors.size();
    std::vector<std::pair<double, std::size_t>> gaps;
    for (std::size_t door = firstGap; door < doors.size(); ++door) {
        gaps.emplace_back(scores[door] * (doors[door].width <= narrowWidth ? 4 : 1), door);
    }
    std::ranges::sort(gaps, std::greater());
    std::vector<bool> selected(firstGap, true);
    selected.resize(doors.size());
    for (const auto& [score, door] : gaps | std::views::take(maxGapCount)) {
        selected[door] =
            score >= minScore && !isExitOpening(doors[door], venue, terrain) &&
            std::ranges::none_of(std::views::iota(0UZ, doors.size()), [&](std::size_t other) {
                return selected[other] &&
                       isSameOpening(doors[door], doors[other], venue.mesh().walls);
            });
    }
    return selected;
}

/// In units of the first band's depth. Each band is 0.3 deeper than the one before.
float getBandStart(int band) {
    return static_cast<float>(band) * (0.85F + 0.15F * static_cast<float>(band));
}

} // namespace

std::vector<Vec> samplePoints(std::span<const Vec> points, std::size_t count) {
    count = std::min(count, points.size());
    std::vector<Vec> sample(count);
    for (std::size_t i = 0; i < count; ++i) {
        // An irregular offset, since a fixed one can fall on a single column of a lattice.
        const double rank = static_cast<double>(i) + goldenShare(i + 1);
        sample[i] = points[static_cast<std::size_t>(rank * static_cast<double>(points.size()) /
                                                    static_cast<double>(count))];
    }
    return sample;
}

FloorPartition::FloorPartition(const Venue& venue)
    : venue_(venue), terrain_(venue.terrainWith({})),
      isBottleneck_(selectBottlenecks(venue, terrain_)),
      cellIndices_(venue.mesh().tiling.size(), noCell), nearestExits_(cellIndices_.size()) {
    groupTiles();
    measureCells();
}

void FloorPartition::groupTiles() {
    const Mesh& mesh = venue_.mesh();
    // A person walks 3.3 m in one step of the network. Large venues get coarser cells.
    const auto depth =
        static_cast<float>(3.3 * std::max(std::sqrt(venue_.plan().floorArea / 2000), 1.0));
    std::map<std::pair<std::size_t, int>, std::vector<int>> groups; // By door and band.
    for (int tile = 0; tile < mesh.tiling.size(); ++tile) {
        const Vec centre = mesh.tiling.centre(tile);
        const auto exit = mesh.isOpen(tile) && !mesh.cells[tile].isCopy
                              ? findNearestExit(venue_.site(), terrain_, centre)
                              : std::nullopt;
        if (!exit) {
            continue;
        }
        nearestExits_[tile] = static_cast<std::uint16_t>(*exit);
        terrain_.anyDoorAhead(*exit, centre, [&](std::size_t door, float distance) {
            // On a flight, the distance is inflated by the slow pace.
            distance *= mesh.cells[tile].flight >= 0 ? 0.3F : 1;
            int band = 0;
            while (getBandStart(band + 1) * depth < distance) {
                ++band;
            }
            if (isBottleneck_[door]) {
                groups[{mesh.doors[door].bank, band}].push_back(tile);
            }
            return isBottleneck_[door];
        });
    }
    const auto computeArea = [&mesh](std::span<const int> tiles) {
        return std::transform_reduce(tiles.begin(), tiles.end(), 0.0F, std::plus(), [&](int tile) {
            return mesh.tiling.side(tile) * mesh.tiling.side(tile);
        });
    };
    for (auto& [key, tiles] : groups | std::views::reverse) {
        const auto [door, band] = key;
        const auto inner = groups.find({door, band - 1});
        const float bandDepth = (getBandStart(band + 1) - getBandStart(band)) * depth;
        if (inner != groups.end() && !groups.contains({door, band + 1}) &&
            computeArea(tiles) < 0.4F * computeArea(inner->second)) {
            inner->second.append_range(tiles);
        } else {
            addCells(std::move(tiles), {door, band}, 4 * bandDepth);
        }
    }
}

/// Halves a group of tiles until no side of its bounding box exceeds `maxExtent`.
void FloorPartition::addCells(std::vector<int> tiles, Cell prototype, float maxExtent) {
    const Mesh& mesh = venue_.mesh();
    Box bounds;
    for (const int tile : tiles) {
        bounds.include(toPoint(mesh.tiling.centre(tile)));
    }
    if (std::max(bounds.size().x, bounds.size().y) > maxExtent) {
        const auto upper = std::ranges::partition(tiles, [&](int tile) {
            const Point offset = toPoint(mesh.tiling.centre(tile)) - bounds.centre();
            return (bounds.size().x > bounds.size().y ? offset.x : offset.y) < 0;
        });
        addCells({tiles.begin(), upper.begin()}, prototype, maxExtent);
        addCells({upper.begin(), upper.end()}, prototype, maxExtent);
        return;
    }
    for (const int tile : tiles) {
        cellIndices_[tile] = static_cast<int>(cells_.size());
    }
    const auto isOnFlight = [&mesh](int tile) { return mesh.cells[tile].flight >= 0; };
    prototype.isFlight = 2 * std::ranges::count_if(tiles, isOnFlight) > std::ssize(tiles);
    prototype.points = {mesh.tiling.centre(tiles[tiles.size() / 2])};
    cells_.push_back(std::move(prototype));
}

void FloorPartition::measureCells() {
    constexpr double latticePitch = 0.4; // m
    const Ground& ground = venue_.ground();
    const int stride = std::max(static_cast<int>(std::lround(latticePitch / ground.grid.cell)), 1);
    for (int index = 0; index < ground.grid.size(); ++index) {
        const Vec centre = venue_.centreOf(index);
        const int cell = ground.isFloor(index) ? findCell(centre) : noCell;
        if (cell == noCell || venue_.mesh().cellAt(centre).isCopy) {
            continue;
        }
        cells_[cell].area += static_cast<float>(ground.grid.cell * ground.grid.cell);
        if (index % ground.grid.columns % stride == 0 &&
            index / ground.grid.columns % stride == 0 &&
            ground.cells[index].clearance >= Walls::margin &&
            !venue_.mesh().cellAt(centre).isInCar) {
            cells_[cell].points.push_back(centre);
        }
    }
}

int FloorPartition::findCell(Vec position) const {
    const Mesh& mesh = venue_.mesh();
    int tile = mesh.cells[mesh.tiling.cellAt(position)].standIn;
    if (tile >= 0 && mesh.cells[tile].isCopy) {
        tile = mesh.cells[mesh.originalOf(tile)].standIn;
    }
    return tile < 0 ? noCell : cellIndices_[tile];
}

Vec FloorPartition::getExitDirection(Vec position) const {
    const Mesh& mesh = venue_.mesh();
    const int tile = std::max(mesh.cells[mesh.tiling.cellAt(position)].standIn, 0);
    return terrain_.way(nearestExits_[tile], position).direction();
}

} // namespace throng
