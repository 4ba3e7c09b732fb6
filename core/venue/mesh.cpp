#include "core/venue/mesh.h"

#include "core/base/memory.h"

namespace throng {
namespace {

/// Cells with this clearance join up along any way that is no crack, however it is turned, and no
/// two on either side of a wall touch.
constexpr float leastClearance = 0.1F;

std::vector<Edge> joined(std::vector<Edge> edges, std::span<const Edge> more) {
    edges.insert(edges.end(), more.begin(), more.end());
    return edges;
}

std::vector<Edge> bordersOf(const Site& site, const FloorPlan& plan, const Fixtures& fixtures,
                            Point origin) {
    std::vector<Ring> rings = plan.beyondFloors;
    for (const Zone& zone : site.zones) {
        if (zone.speedFactor < 1) {
            std::ranges::move(piecesOf(zone.shape), std::back_inserter(rings));
        }
    }
    std::vector<Edge> borders = edgesFrom(origin, rings);
    for (const Flight& flight : fixtures.flights) {
        borders.insert(borders.end(), flight.ends.begin(), flight.ends.end());
    }
    std::ranges::transform(fixtures.seams, std::back_inserter(borders), &Seam::line);
    return borders;
}

std::vector<Edge> gatesAndGoals(const Site& site, std::span<const Shape> goals, Point origin) {
    std::vector<Ring> rings;
    rings.reserve(site.gates.size() + goals.size());
    for (const Gate& gate : site.gates) {
        rings.push_back({gate.from, gate.to});
    }
    for (const Shape& goal : goals) {
        std::ranges::move(piecesOf(goal), std::back_inserter(rings));
    }
    return edgesFrom(origin, rings);
}

} // namespace

Mesh::Mesh(const Site& site, const FloorPlan& plan, const Box& venueBounds,
           std::span<const Shape> goals)
    : bounds(venueBounds), wallEdges(edgesFrom(bounds.low, plan.walkable)),
      walls(wallEdges, bounds), corners(cornersOf(plan.walkable, walls, bounds)),
      hasBends(std::ranges::any_of(corners, &Corner::isBend)),
      cornerIndex(placesOf(corners), bounds, cornerReach), fixtures(site, bounds.low),
      doors(doorsOf(site, fixtures.doors, corners, walls, bounds.low)), seals(sealsOf(corners)),
      borders(bordersOf(site, plan, fixtures, bounds.low)),
      tiling(bounds, plan.walkable,
             joined(joined(wallEdges, borders), gatesAndGoals(site, goals, bounds.low))),
      cells(largeTable<Cell>(tiling.size())) {
    findOpenCells(plan.walkable);
    for (const int cell : tiling.cellsInside(plan.beyondFloors)) {
        cells[cell].isBeyondFloors = true;
    }
    for (const Zone& zone : site.zones) {
        for (const int cell : zone.speedFactor < 1 ? openCellsIn(zone.shape) : std::vector<int>()) {
            cells[cell].speedFactor =
                std::min(cells[cell].speedFactor, static_cast<float>(zone.speedFactor));
        }
    }
    markFixtures();
    findTilesWithFixtures();
}

void Mesh::findTilesWithFixtures() {
    tiles_.resize(tiling.tiles().size());
    for (int cell = 0; cell < tiling.size(); ++cell) {
        const Cell& own = cells[cells[cell].standIn < 0 ? cell : cells[cell].standIn];
        Holding& holding = tiles_[tiling.tileAt(tiling.centre(cell))];
        if (own.seam >= 0) {
            holding = Holding::Seam;
        } else if (own.flight >= 0 || own.landing >= 0) {
            holding = std::max(holding, Holding::Fixture);
        }
    }
}

void Mesh::markFixtures() {
    const auto mark = [this](const Ring& ring, const auto& set) {
        for (const int cell : tiling.cellsInside({&ring, 1})) {
            set(cells[cell]);
        }
    };
    for (std::size_t number = 0; number < fixtures.flights.size(); ++number) {
        for (const Ring& stretch : fixtures.flights[number].stretches) {
            mark(stretch, [=](Cell& cell) { cell.flight = static_cast<std::int16_t>(number); });
        }
    }
    for (const bool isCopy : {false, true}) {
        for (std::size_t number = 0; number < fixtures.seams.size(); ++number) {
            const Seam& seam = fixtures.seams[number];
            mark(isCopy ? seam.beyond : seam.before, [=](Cell& cell) {
                cell.seam = static_cast<std::int16_t>(number);
                cell.isCopy = isCopy;
            });
        }
    }
    for (int number = 0; number < std::ssize(fixtures.landings); ++number) {
        const Landing& landing = fixtures.landings[number];
        for (const int cell : lobbies.emplace_back(openCellsIn(Polygon{landing.lobby}))) {
            cells[cell].landing = number;
        }
        mark(landing.car, [number](Cell& cell) {
            cell.landing = number;
            cell.isInCar = true;
        });
    }
}

int Mesh::originalOf(int copy) const {
    const Seam& seam = fixtures.seams[cells[copy].seam];
    const Vec place = tiling.centre(copy) + seam.shift;
    // Cells need not lie alike on both sides.
    const int cell = tiling.cellAt(place);
    return cells[cell].isCopy ? tiling.cellAt(place + seam.line.normal() * Tiling::finest) : cell;
}

float Mesh::speedFactor(int cell, Vec towards) const {
    const Cell& own = cells[cell];
    if (own.flight < 0) {
        return own.speedFactor;
    }
    const Flight& flight = fixtures.flights[own.flight];
    return own.speedFactor * flight.pace[dot(towards, flight.up) > 0 ? 1 : 0];
}

Edge Mesh::intoTheWalls(Edge line) const {
    const auto runOn = [this](Vec end, Vec outwards) {
        for (int step = 0; step < 5 && !isOpen(tiling.cellAt(end + outwards * Tiling::finest));
             ++step) {
            end += outwards * Tiling::finest;
        }
        return end;
    };
    const Vec along = unit(line.to - line.from);
    return {runOn(line.from, along * -1), runOn(line.to, along)};
}

void Mesh::findOpenCells(const Outlines& walkable) {
    const Walls sealed(joined(wallEdges, seals), bounds);
    std::vector<bool> onFloor(cells.size());
    std::vector<int> rim;
    for (const int cell : tiling.cellsInside(walkable)) {
        onFloor[cell] = true;
        const float clearance = sealed.clearance(tiling.centre(cell));
        cells[cell].standIn = clearance >= leastClearance ? cell : -1;
        if (isOpen(cell) && clearance < leastClearance + 1.5F * Tiling::finest) {
            rim.push_back(cell);
        }
    }
    // A person beside a wall may stand in a cell whose centre is nearer to it, or even in it.
    for (const int cell : rim) {
        const Vec centre = tiling.centre(cell);
        for (int step = 0; step < 25; ++step) {
            const auto [row, column] = std::div(step, 5);
            const int other =
                tiling.cellAt(centre + toVec(Point{column - 2.0, row - 2.0}) * Tiling::finest);
            const Vec place = tiling.centre(other);
            int& standIn = cells[other].standIn;
            if ((standIn < 0 || length(centre - place) < length(tiling.centre(standIn) - place)) &&
                (!onFloor[other] || !walls.block(centre, place))) {
                standIn = cell;
            }
        }
    }
}

std::vector<int> Mesh::openCellsIn(const Shape& shape) const {
    std::vector<int> inside;
    for (const Ring& piece : piecesOf(shape)) {
        std::ranges::copy_if(tiling.cellsInside({&piece, 1}), std::back_inserter(inside),
                             [this](int cell) { return isOpen(cell); });
    }
    return inside;
}

} // namespace throng
