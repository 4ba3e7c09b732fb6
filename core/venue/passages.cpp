#include "core/venue/passages.h"

#include <set>

namespace throng {
namespace {

std::vector<bool> narrowRooms(const Mesh& mesh, const Rooms& rooms) {
    // In a bend there is a little more room than between the walls.
    constexpr float mostClearance = 0.6F * Passages::twoAbreast;
    std::vector<bool> narrow(rooms.count(), true);
    for (int cell = 0; cell < mesh.tiling.size(); ++cell) {
        if (mesh.isOpen(cell) && narrow[rooms.of(cell)]) {
            narrow[rooms.of(cell)] = mesh.walls.clearance(mesh.tiling.centre(cell)) < mostClearance;
        }
    }
    return narrow;
}

/// The narrow rooms that join one, and the doors out of them all. Nothing, if it is wide or was
/// visited.
std::pair<std::vector<int>, std::set<std::size_t>> stretchFrom(int first, const Rooms& rooms,
                                                               const std::vector<bool>& narrow,
                                                               std::vector<bool>& unvisited) {
    std::vector<int> members(unvisited[first] ? 1 : 0, first);
    unvisited[first] = false;
    std::set<std::size_t> ends;
    for (std::size_t i = 0; i < members.size(); ++i) {
        for (const Rooms::Link link : rooms.linksOf(members[i])) {
            if (!narrow[link.room]) {
                ends.insert(link.door);
            } else if (unvisited[link.room]) {
                unvisited[link.room] = false;
                members.push_back(link.room);
            }
        }
    }
    return {members, ends};
}

} // namespace

Passages::Passages(const Mesh& mesh, const Rooms& rooms) : ofDoor_(mesh.doors.size(), -1) {
    const auto isNarrow = [&](std::size_t door) { return mesh.doors[door].width < twoAbreast; };
    std::vector<bool> unvisited = narrowRooms(mesh, rooms);
    const std::vector<bool> narrow = unvisited;
    std::vector<int> ofRoom(rooms.count(), -1);
    for (int first = 0; first < rooms.count(); ++first) {
        const auto [members, ends] = stretchFrom(first, rooms, narrow, unvisited);
        if (ends.size() == 2 && std::ranges::all_of(ends, isNarrow)) {
            for (const int room : members) {
                ofRoom[room] = count();
                for (const Rooms::Link link : rooms.linksOf(room)) {
                    ofDoor_[link.door] = count();
                }
            }
            ends_.emplace_back(ends.begin(), ends.end());
        }
    }
    for (int cell = 0; cell < mesh.tiling.size() && count() > 0; ++cell) {
        ofCell_.push_back(rooms.of(cell) < 0 ? -1 : ofRoom[rooms.of(cell)]);
    }
    for (std::size_t door = 0; door < ofDoor_.size(); ++door) {
        if (ofDoor_[door] < 0 && mesh.doors[door].line && isNarrow(door)) {
            ofDoor_[door] = count();
            ends_.push_back({door});
        }
    }
}

std::size_t Passages::sideOf(const Mesh& mesh, int cell, std::size_t last) const {
    const std::vector<std::size_t>& ends = ends_[ofDoor_[last]];
    if (ends.size() == 2) {
        return last == ends[0] ? 0 : 1;
    }
    const Edge line = mesh.doors[last].line.value_or(Edge());
    const Vec place = mesh.tiling.centre(std::max(mesh.cells[cell].standIn, 0));
    return cross(line.to - line.from, place - line.from) > 0 ? 0 : 1;
}

} // namespace throng
