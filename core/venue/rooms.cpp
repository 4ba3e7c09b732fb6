#include "core/venue/rooms.h"

#include <numeric>

namespace throng {
namespace {

/// In m². A smaller room is a lobby or a pocket behind a pillar, where nobody stops to choose.
constexpr double smallestRoom = 20;

int rootOf(std::vector<int>& parents, int cell) {
    while (parents[cell] != cell) {
        cell = parents[cell] = parents[parents[cell]];
    }
    return cell;
}

/// Joins the cells that touch, and lists those that a door parts: the door, and the two cells.
std::vector<std::tuple<std::size_t, int, int>> joinCells(const Mesh& mesh,
                                                         std::vector<int>& parents) {
    const Tiling& tiling = mesh.tiling;
    std::vector<Edge> lines;
    std::vector<std::size_t> doors;
    for (std::size_t door = 0; door < mesh.doors.size(); ++door) {
        if (const auto line = mesh.doors[door].line) {
            lines.push_back(*line);
            doors.push_back(door);
        }
    }
    const EdgeIndex index(lines, mesh.bounds, Walls::reach);
    std::ranges::iota(parents, 0);
    std::vector<std::tuple<std::size_t, int, int>> crossings;
    for (int cell = 0; cell < tiling.size(); ++cell) {
        if (!mesh.isOpen(cell)) {
            continue;
        }
        if (mesh.cells[cell].isCopy && mesh.isOpen(mesh.originalOf(cell))) {
            parents[rootOf(parents, mesh.originalOf(cell))] = rootOf(parents, cell);
            continue;
        }
        const std::span near = index.numbersNear(tiling.centre(cell));
        for (const int next : tiling.around(cell)) {
            const Edge link{tiling.centre(cell), tiling.centre(next)};
            const auto crossed = std::ranges::find_if(
                near, [&](int line) { return link.crossing(lines[line]).has_value(); });
            if (!mesh.isOpen(next)) {
                continue;
            }
            if (crossed == near.end()) {
                parents[rootOf(parents, next)] = rootOf(parents, cell);
            } else {
                crossings.emplace_back(doors[*crossed], cell, next);
            }
        }
    }
    const std::vector<Landing>& landings = mesh.fixtures.landings;
    for (std::size_t one = 0; one < landings.size(); ++one) {
        for (std::size_t other = 0; other < landings.size(); ++other) {
            if (landings[one].lift == landings[other].lift && !mesh.lobbies[one].empty() &&
                !mesh.lobbies[other].empty()) {
                crossings.emplace_back(landings[one].doorNumber, mesh.lobbies[one].front(),
                                       mesh.lobbies[other].front());
            }
        }
    }
    return crossings;
}

bool isBarredFrom(const Mesh& mesh, std::size_t door, int cell) {
    const Door& own = mesh.doors[door];
    return own.isOneWay && own.line && own.line->hasOnItsLeft(mesh.tiling.centre(cell));
}

/// It leads nowhere else, and whoever is in it takes the nearest door.
bool isTrainDoor(const Mesh& mesh, std::size_t door) {
    return std::ranges::count(mesh.fixtures.platforms, mesh.doors[door].bank,
                              &Platform::firstDoor) > 0;
}

/// One alternative for each door among those shunned, or for each bank of gates, if they are
/// several.
void addEachBank(std::vector<Alternative>& all, const Alternative& byNone, const Mesh& mesh) {
    std::vector<std::size_t> banks;
    for (const std::size_t door : byNone.shunned) {
        if (std::ranges::count(banks, mesh.doors[door].bank) == 0) {
            banks.push_back(mesh.doors[door].bank);
        }
    }
    for (const std::size_t bank : banks.size() > 1 ? banks : std::vector<std::size_t>()) {
        std::erase_if(all.emplace_back(byNone).shunned,
                      [&](std::size_t door) { return mesh.doors[door].bank == bank; });
    }
}

/// Its own cells and, if it is a train, one on the platform before each door.
std::vector<int> cellsOfExit(const Mesh& mesh, const Site& site, std::size_t exit) {
    std::vector<int> cells = mesh.openCellsIn(site.exits[exit].shape);
    for (const Platform& platform : mesh.fixtures.platforms) {
        for (std::size_t door = 0; door < platform.doors && platform.exit == exit; ++door) {
            const Edge line = mesh.doors[platform.firstDoor + door].line.value_or(Edge());
            cells.push_back(mesh.tiling.cellAt(line.middle() - line.normal() * 0.3F));
        }
    }
    return cells;
}

} // namespace

Rooms::Rooms(const Mesh& mesh) : ofCell_(mesh.tiling.size(), -1) {
    const Tiling& tiling = mesh.tiling;
    std::vector<int> parents(tiling.size());
    const auto crossings = joinCells(mesh, parents);
    std::vector<int> ofRoot(tiling.size(), -1);
    for (int cell = 0; cell < tiling.size(); ++cell) {
        if (const int standIn = mesh.cells[cell].standIn; standIn >= 0) {
            int& room = ofRoot[rootOf(parents, standIn)];
            room = room < 0 ? count() : room;
            areas_.resize(std::max(count(), room + 1));
            areas_[room] += standIn == cell ? std::pow(tiling.side(cell), 2) : 0;
            ofCell_[cell] = room;
        }
    }
    links_.resize(areas_.size());
    for (const auto& [door, cell, next] : crossings) {
        std::vector<Link>& links = links_[of(cell)];
        const auto isKnown = [&, door = door, room = of(next)](Link link) {
            return link.door == door && link.room == room;
        };
        if (of(cell) != of(next) && !isTrainDoor(mesh, door) &&
            std::ranges::none_of(links, isKnown)) {
            links.push_back({door, of(next), isBarredFrom(mesh, door, cell)});
        }
    }
}

bool Rooms::isBarredBack(int room, Link link) const {
    return std::ranges::any_of(links_[link.room], [&](Link back) {
        return back.isBarred && back.door == link.door && back.room == room;
    });
}

std::vector<bool> Rooms::leadTo(std::span<const int> exitRooms, int avoided) const {
    std::vector<bool> leads(areas_.size());
    std::vector<int> open(exitRooms.begin(), exitRooms.end());
    while (!open.empty()) {
        const int room = open.back();
        open.pop_back();
        if (room != avoided && !leads[room]) {
            leads[room] = true;
            for (const Link link : links_[room]) {
                if (!isBarredBack(room, link)) {
                    open.push_back(link.room);
                }
            }
        }
    }
    return leads;
}

std::vector<Alternative> Rooms::alternatives(const Mesh& mesh, const Site& site,
                                             std::size_t most) const {
    std::vector<std::vector<int>> exitRooms;
    for (std::size_t exit = 0; exit < site.exits.size(); ++exit) {
        std::vector<int>& rooms = exitRooms.emplace_back(cellsOfExit(mesh, site, exit));
        std::erase_if(rooms, [this](int cell) { return of(cell) < 0; });
        std::ranges::transform(rooms, rooms.begin(), [this](int cell) { return of(cell); });
        std::ranges::sort(rooms);
        rooms.erase(std::ranges::unique(rooms).begin(), rooms.end());
    }
    std::vector<int> order(areas_.size());
    std::ranges::iota(order, 0);
    std::erase_if(order, [&](int room) {
        const auto isAFlight = [&](const Flight& flight) {
            return std::ranges::all_of(links_[room], [&](Link link) {
                return link.door == flight.firstDoor || link.door == flight.firstDoor + 1;
            });
        };
        return areas_[room] < smallestRoom || std::ranges::any_of(mesh.fixtures.flights, isAFlight);
    });
    const auto hasRate = [&mesh](Link link) {
        return !link.isBarred && mesh.doors[link.door].rate;
    };
    std::ranges::stable_sort(order, std::greater(), [&](int room) {
        return std::pair(std::ranges::count_if(links_[room], hasRate) > 1, areas_[room]);
    });

    std::vector<Alternative> all;
    for (const int room : order) {
        const std::size_t before = all.size();
        for (std::size_t exit = 0; exit < exitRooms.size(); ++exit) {
            const std::vector<bool> leads = leadTo(exitRooms[exit], room);
            std::vector<std::size_t> doors;
            for (const Link link : links_[room]) {
                if (leads[link.room] && !link.isBarred && mesh.doors[link.door].line &&
                    std::ranges::count(doors, link.door) == 0) {
                    doors.push_back(link.door);
                }
            }
            if (std::ranges::count(exitRooms[exit], room) == 0) {
                addEachBank(all, {room, exit, doors}, mesh);
            }
        }
        all.resize(all.size() > most ? before : all.size());
    }
    return all;
}

} // namespace throng
