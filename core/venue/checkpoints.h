#pragma once

#include "core/venue/mesh.h"

namespace throng {

/// A line that not everyone may cross at will: a ticket gate, the end of a flight, a train's door.
struct Checkpoint {
    enum class Kind : std::uint8_t { Gate, Flight, TrainDoor };
    enum class Rule : std::uint8_t { Free, Served, Barred };

    Kind kind = Kind::Gate;
    std::size_t owner = 0;       ///< The number of its gate, flight or platform.
    Edge line;                   ///< It runs on a little into the walls.
    Rule forward = Rule::Served; ///< From its right to its left.
    Rule back = Rule::Served;
    float seconds = 0; ///< That one service takes, on average.
    float spread = 0;  ///< Their standard deviation, over that.
    std::size_t door = 0;
    Edge opening; ///< From post to post.

    bool isForwardFrom(Vec place) const { return !line.hasOnItsLeft(place); }
    Rule ruleFrom(Vec place) const { return isForwardFrom(place) ? forward : back; }
};

class Checkpoints {
public:
    /// In metres: farther than anyone goes in a stride.
    static constexpr float reach = 2;
    /// In metres: from so far off, people look along a bank of gates.
    static constexpr float bankReach = 8;

    Checkpoints(const Site& site, const Mesh& mesh);

    std::span<const Checkpoint> all() const { return all_; }
    /// The numbers of all that are within reach, and perhaps some more.
    std::span<const int> near(Vec place) const { return index_.numbersNear(place); }
    /// The number of the one in a door of the mesh, or -1.
    int in(std::size_t door) const { return ofDoor_[door]; }
    /// The gates of a bank, by its first. A gate that stands alone has none.
    std::span<const std::size_t> bank(std::size_t door) const { return banks_[door]; }
    bool hasBanks() const { return !roundBanks_.empty(); }
    bool isNearABank(Vec place) const {
        return std::ranges::any_of(
            roundBanks_, [place](const Box& box) { return box.contains(toPoint(place)); });
    }

private:
    std::vector<Edge> list(const Site& site, const Mesh& mesh);
    void add(const Mesh& mesh, std::size_t door, Checkpoint checkpoint);

    std::vector<Checkpoint> all_;
    std::vector<int> ofDoor_;
    std::vector<std::vector<std::size_t>> banks_;
    std::vector<Box> roundBanks_;
    EdgeIndex index_;
};

} // namespace throng
