#pragma once

#include "core/venue/rooms.h"

namespace throng {

/// The doors and corridors in which two people cannot pass each other.
class Passages {
public:
    /// In metres: the least width in which they can.
    static constexpr float twoAbreast = 0.75F;

    Passages(const Mesh& mesh, const Rooms& rooms);

    int count() const { return static_cast<int>(ends_.size()); }
    /// The passage that a cell or a door lies in; -1 for none.
    int holding(int cell) const { return ofCell_.empty() ? -1 : ofCell_[cell]; }
    int through(std::size_t door) const { return ofDoor_[door]; }
    /// Which way, 0 or 1, someone in a cell takes a passage that they leave by the door `last`.
    std::size_t sideOf(const Mesh& mesh, int cell, std::size_t last) const;

private:
    std::vector<int> ofCell_;
    std::vector<int> ofDoor_;
    std::vector<std::vector<std::size_t>> ends_; ///< Of each: one door, or two.
};

} // namespace throng
