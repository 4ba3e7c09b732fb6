#include "core/flow/path_tracer.h"

namespace throng {
namespace {

constexpr float maxMoveLength = 0.7F; // m

std::vector<Edge> appendDoorLines(std::span<const Edge> countingLines, const Mesh& mesh,
                                  const FloorPartition& partition,
                                  std::vector<std::size_t>& lineDoors) {
    std::vector<Edge> lines(std::from_range, countingLines);
    for (std::size_t door = 0; door < mesh.doors.size(); ++door) {
        if (const auto line = mesh.doors[door].line; line && partition.isBottleneck(door)) {
            const Vec overrun = unit(line->to - line->from) * Tiling::finest;
            lines.push_back({line->from - overrun, line->to + overrun});
            lineDoors.push_back(door);
        }
    }
    return lines;
}

} // namespace

PathTracer::PathTracer(const Venue& venue, const FloorPartition& partition,
                       std::span<const Edge> countingLines, float speed)
    : venue_(venue), partition_(partition), speed_(speed),
      lines_(appendDoorLines(countingLines, venue.mesh(), partition, lineDoors_)),
      lineIndex_(lines_, venue.mesh().bounds, 2 * maxMoveLength) {}

void PathTracer::addDoor(CellVisit& visit, std::size_t door, bool isForward,
                         std::size_t owner) const {
    const std::vector<Door>& doors = venue_.mesh().doors;
    DoorCrossing crossing{doors[door].bank, false, 0, owner};
    for (const Door& other : doors) {
        crossing.flow += other.bank == crossing.door ? other.flow() : 0;
    }
    if (const int index = venue_.checkpoints().in(door); index >= 0) {
        const Checkpoint& checkpoint = venue_.checkpoints().all()[index];
        crossing.isAlighting = checkpoint.kind == Checkpoint::Kind::TrainDoor && !isForward;
        if (checkpoint.kind == Checkpoint::Kind::Flight) {
            if ((isForward ? checkpoint.forward : checkpoint.back) != Checkpoint::Rule::Served) {
                return;
            }
            crossing.flow = 1 / checkpoint.seconds;
        }
    }
    // Of equally tight doors, the one with a name can have an incident.
    constexpr float tolerance = 1.1F;
    const auto getRank = [](const DoorCrossing& each) {
        return each.flow * (each.door == each.owner ? 1 : tolerance);
    };
    if (!visit.door || getRank(crossing) < getRank(*visit.door)) {
        visit.door = crossing;
    }
}

void PathTracer::addCrossings(CellVisit& visit, Edge move, std::size_t route) const {
    const std::size_t firstDoorLine = lines_.size() - lineDoors_.size();
    for (const int line : lineIndex_.numbersNear(move.from)) {
        if (!move.crossing(lines_[line])) {
            continue;
        }
        const bool isForward = !lines_[line].hasOnItsLeft(move.from);
        if (std::cmp_less(line, firstDoorLine)) {
            visit.lines.push_back(2 * line + (isForward ? 0 : 1));
        } else {
            const std::size_t door = lineDoors_[line - firstDoorLine];
            addDoor(visit, door, isForward,
                    door < venue_.site().gates.size() ? venue_.mesh().doors[door].bank
                                                      : venue_.doorAhead(route, move.from));
        }
    }
}

bool PathTracer::rideLift(CellVisit& visit, const Terrain& terrain, std::size_t route,
                          Vec& position) const {
    const Fixtures& fixtures = venue_.mesh().fixtures;
    const int index = venue_.mesh().fixtureAt(position).landing;
    if (index < 0 ||
        terrain.nextDoor(route, position).first != fixtures.landings[index].doorNumber) {
        return false;
    }
    const Landing& start = fixtures.landings[index];
    const Landing& end = *std::ranges::min_element(fixtures.landings, {}, [&](const Landing& each) {
        return std::pair(each.lift != start.lift, terrain.distance(route, each.front()));
    });
    if (&end == &start) {
        return false;
    }
    visit.seconds += fixtures.costOfRide(start, end) / speed_;
    addDoor(visit, start.doorNumber, true, venue_.doorAhead(route, position));
    visit.ridesLift = true;
    position = end.front();
    return true;
}

std::vector<CellVisit> PathTracer::tracePath(const Terrain& terrain, std::size_t route,
                                             Vec start) const {
    const Mesh& mesh = venue_.mesh();
    const float distance = terrain.distance(route, start);
    if (!std::isfinite(distance) || partition_.findCell(start) == FloorPartition::noCell) {
        return {};
    }
    std::vector<CellVisit> visits{{partition_.findCell(start)}};
    Vec position = start;
    Vec direction;
    const auto maxMoveCount = static_cast<int>(20 * std::min(distance, 1e4F)) + 100;
    for (int move = 0; !terrain.hasArrived(route, position); ++move) {
        if (move == maxMoveCount) {
            return {};
        }
        // Tiles straddle a door's line, so a visit begins a little after the boundary.
        if (const int cell = partition_.findCell(position - direction * Walls::margin);
            cell != FloorPartition::noCell && cell != visits.back().cell) {
            visits.push_back({cell});
        }
        CellVisit& visit = visits.back();
        if (rideLift(visit, terrain, route, position)) {
            continue;
        }
        direction = unit(terrain.way(route, position).direction());
        const float toAnchor = length(terrain.anchor(route, position).place - position);
        const float moveLength = std::clamp(toAnchor, 0.15F, maxMoveLength);
        const Vec next = terrain.walls().confine(position, position + direction * moveLength);
        const Mesh::Cell& tile = mesh.cellAt(position);
        const float ridingSpeed =
            tile.flight < 0 ? 0 : std::abs(mesh.fixtures.flights[tile.flight].ridingSpeed);
        const float pace = std::max(terrain.way(route, position).get(Way::pace), 0.05F);
        visit.seconds += length(next - position) / (ridingSpeed > 0 ? ridingSpeed : speed_ * pace);
        visit.progress += dot(next - position, partition_.getExitDirection(position));
        // People stop in the first tile of their exit, which may be just short of a line on it.
        const float overrun = terrain.hasArrived(route, next) ? 2 * Tiling::finest : 0;
        addCrossings(visit, {position, next + direction * overrun}, route);
        position = next;
        if (const int seam = mesh.seamAt(position);
            seam >= 0 && mesh.fixtures.seams[seam].line.hasOnItsLeft(position)) {
            position += mesh.fixtures.seams[seam].shift;
        }
    }
    const std::size_t exit = venue_.exitOf(route);
    if (!venue_.site().exits[exit].train) {
        const std::size_t door = venue_.site().gates.size() + exit;
        // The exit has a visit of its own if a door just before it is tighter.
        if (visits.back().door) {
            visits.push_back({visits.back().cell});
        }
        addDoor(visits.back(), door, true, door);
    }
    return visits;
}

} // namespace throng
