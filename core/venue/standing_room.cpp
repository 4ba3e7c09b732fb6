#include "core/venue/standing_room.h"

namespace throng {

StandingRoom::StandingRoom(const Shape& shape, const Outlines& walkable, const Mesh& mesh) {
    constexpr double mostSpots = 250'000;
    const Box drawn = boundsOf(shape);
    const Box box{
        {std::max(drawn.low.x, mesh.bounds.low.x), std::max(drawn.low.y, mesh.bounds.low.y)},
        {std::min(drawn.high.x, mesh.bounds.high.x), std::min(drawn.high.y, mesh.bounds.high.y)}};
    if (box.size().x <= 0 || box.size().y <= 0) {
        return;
    }
    pitch =
        std::max(0.1, std::sqrt(std::min(areaOf(shape), box.size().x * box.size().y) / mostSpots));
    const Grid lattice = Grid::covering(box, pitch);
    const std::vector<Grid::Run> floor = lattice.runsInside(walkable);
    auto run = floor.begin();
    for (const int cell : cellsInside(lattice, shape)) {
        const auto cellOf = [&](int column) { return run->row * lattice.columns + column; };
        while (run != floor.end() && cellOf(run->end) <= cell) {
            ++run;
        }
        const Vec spot = toVec(lattice.centre(cell) - mesh.bounds.low);
        const Mesh::Cell& ground = mesh.cellAt(spot);
        if (run == floor.end() || cell < cellOf(run->begin) || ground.standIn < 0 ||
            ground.flight >= 0 || ground.isInCar) {
            continue;
        }
        area += pitch * pitch;
        // Up to half a step short, so that the narrowest way has spots too.
        if (mesh.walls.clearance(spot) >= Walls::margin - Tiling::finest / 2 + 0.01F) {
            spots.push_back(spot);
        }
    }
}

} // namespace throng
