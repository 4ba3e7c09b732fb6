#pragma once

#include "core/venue/mesh.h"

namespace throng {

/// One way out of a room to an exit: by one door, and so by none of the room's others.
struct Alternative {
    int room = 0;
    std::size_t exit = 0;
    std::vector<std::size_t> shunned;
};

/// The parts into which the doors cut the floor.
class Rooms {
public:
    struct Link {
        std::size_t door;
        int room;              ///< Beyond it.
        bool isBarred = false; ///< The door is one way, and not this way.
    };

    explicit Rooms(const Mesh& mesh);

    int count() const { return static_cast<int>(areas_.size()); }
    /// -1 off the floor.
    int of(int cell) const { return ofCell_[cell]; }
    std::span<const Link> linksOf(int room) const { return links_[room]; }

    /// For each room that can be left for an exit by several doors, one for each of those. Large
    /// rooms come first, and a room is left out if its own would make more than `most`.
    std::vector<Alternative> alternatives(const Mesh& mesh, const Site& site,
                                          std::size_t most) const;

private:
    bool isBarredBack(int room, Link link) const;
    /// For each room, whether the exit can be reached from it without passing through `avoided`.
    std::vector<bool> leadTo(std::span<const int> exitRooms, int avoided) const;

    std::vector<int> ofCell_;
    std::vector<double> areas_;
    std::vector<std::vector<Link>> links_;
};

} // namespace throng
