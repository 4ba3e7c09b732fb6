#pragma once

#include "core/base/grid.h"

#include <cstdint>

namespace throng {

/// Its ends are offsets from a venue's origin.
using Edge = BasicSegment<float>;

/// Of rings in the user's coordinates.
std::vector<Edge> edgesFrom(Point origin, std::span<const Ring> rings);

/// Edges in buckets, for questions about one place or one line.
class EdgeIndex {
public:
    /// Which places find an edge: all near it, or only those on its left.
    enum class Seen : std::uint8_t { FromBothSides, FromTheLeft };

    EdgeIndex(std::span<const Edge> edges, const Box& bounds, float reach,
              Seen seen = Seen::FromBothSides);

    /// All that are within reach, and perhaps some more.
    std::span<const Edge> near(Vec p) const { return inBucket(edges_, p); }
    /// The same edges, by their places in the list that was given.
    std::span<const int> numbersNear(Vec p) const { return inBucket(numbers_, p); }

    /// Calls found(place) along a line of any length, so that every point of the line is within
    /// reach of one, until it returns true. It may leave out places that have no edge near.
    bool anyAlong(Edge line, const auto& found) const {
        const int pieces = static_cast<int>(length(line.to - line.from) / (2 * reach_)) + 1;
        const Vec step = (line.to - line.from) * (1 / static_cast<float>(pieces));
        for (int piece = 0; piece < pieces; ++piece) {
            const Vec place = line.from + step * (static_cast<float>(piece) + 0.5F);
            if (const int rings = ringsToAnEdge_[buckets_.cellAt(place)]; rings > 0) {
                piece += static_cast<int>((rings - 1) * buckets_.cell / (2 * reach_));
            } else if (found(place)) {
                return true;
            }
        }
        return false;
    }

    /// How far along a line, from 0 to 1, the first edge crosses it.
    std::optional<float> firstCrossing(Edge line) const;
    bool crosses(Edge line) const;

    // For kernels that go through the buckets themselves.
    const Grid& buckets() const { return buckets_; }
    std::span<const int> starts() const { return starts_; }
    std::span<const Edge> entries() const { return edges_; }

private:
    template <class T>
    std::span<const T> inBucket(const std::vector<T>& all, Vec p) const {
        const int bucket = buckets_.cellAt(p);
        return {all.data() + starts_[bucket], all.data() + starts_[bucket + 1]};
    }

    void countRings();

    float reach_;
    std::vector<Edge> all_;
    Grid buckets_;
    std::vector<int> starts_;
    std::vector<Edge> edges_;
    std::vector<int> numbers_;
    std::vector<std::uint8_t> ringsToAnEdge_; ///< Of buckets round each, to one that holds any.
};

} // namespace throng
