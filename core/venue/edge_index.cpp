#include "core/venue/edge_index.h"

#include <numeric>

namespace throng {

std::vector<Edge> edgesFrom(Point origin, std::span<const Ring> rings) {
    std::vector<Edge> edges;
    for (const Ring& ring : rings) {
        for (const Segment& edge : edgesOf(ring)) {
            edges.push_back({toVec(edge.from - origin), toVec(edge.to - origin)});
        }
    }
    return edges;
}

EdgeIndex::EdgeIndex(std::span<const Edge> edges, const Box& bounds, float reach, Seen seen)
    : reach_(reach), all_(edges.begin(), edges.end()) {
    constexpr double mostBuckets = 1e6;
    const double side =
        std::max({1.0, reach / 2.0, std::sqrt(bounds.size().x * bounds.size().y / mostBuckets)});
    buckets_ = Grid::covering({{}, bounds.size()}, side);

    std::vector<std::pair<int, int>> entries;
    for (int number = 0; number < std::ssize(edges); ++number) {
        const Segment edge{toPoint(edges[number].from), toPoint(edges[number].to)};
        for (const int bucket : buckets_.cellsNear(edge, reach)) {
            const Point normal = leftOf(unit(edge.to - edge.from));
            const double farthestLeft = dot(buckets_.centre(bucket) - edge.from, normal) +
                                        (std::abs(normal.x) + std::abs(normal.y)) * side / 2;
            if (seen == Seen::FromBothSides || farthestLeft > 0.01) {
                entries.emplace_back(bucket, number);
            }
        }
    }
    std::ranges::sort(entries);
    starts_.resize(buckets_.size() + 1);
    for (const auto& [bucket, number] : entries) {
        ++starts_[bucket + 1];
        edges_.push_back(edges[number]);
        numbers_.push_back(number);
    }
    std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
    countRings();
}

/// The chessboard distance, in a pass from each end (Rosenfeld and Pfaltz 1966). That rows wrap
/// round can only make it less.
void EdgeIndex::countRings() {
    constexpr std::uint8_t most = 254;
    const auto columns = static_cast<std::size_t>(buckets_.columns);
    ringsToAnEdge_.resize(buckets_.size());
    const std::span rings(ringsToAnEdge_);
    std::transform(starts_.begin(), starts_.end() - 1, starts_.begin() + 1, rings.begin(),
                   [](int start, int end) { return start == end ? most : 0; });
    for (int pass = 0; pass < 2 && !edges_.empty(); ++pass) {
        int last = most;
        for (std::size_t bucket = 0; bucket < rings.size(); ++bucket) {
            const auto back = [&](std::size_t by) -> int {
                return bucket >= by ? rings[bucket - by] : most;
            };
            last =
                std::min({back(0) - 1, back(columns - 1), back(columns), back(columns + 1), last}) +
                1;
            rings[bucket] = static_cast<std::uint8_t>(last);
        }
        std::ranges::reverse(rings);
    }
}

std::optional<float> EdgeIndex::firstCrossing(Edge line) const {
    std::optional<float> first;
    anyAlong(line, [&](Vec place) {
        for (const Edge& edge : near(place)) {
            if (const auto along = line.crossing(edge)) {
                first = std::min(first.value_or(1), *along);
            }
        }
        return first && *first * length(line.to - line.from) <= length(place - line.from);
    });
    return first;
}

bool EdgeIndex::crosses(Edge line) const {
    const auto crossesAny = [line](std::span<const Edge> edges) {
        return std::ranges::any_of(
            edges, [line](const Edge& edge) { return line.crossing(edge).has_value(); });
    };
    // Across a vast open floor, trying each of its few walls is quicker than going along the line.
    return static_cast<float>(all_.size()) * reach_ * 4 < length(line.to - line.from)
               ? crossesAny(all_)
               : anyAlong(line, [&](Vec place) { return crossesAny(near(place)); });
}

} // namespace throng
