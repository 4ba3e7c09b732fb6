#include "core/plans/drawing/strokes.h"

#include "core/base/spatial_index.h"

#include <ranges>
#include <set>
#include <utility>

namespace throng {
namespace {

constexpr double sliver = 1e-4; // m²

/// Finds strokes by their ends, and gives each away once.
class LooseEnds {
public:
    LooseEnds(std::vector<Stroke> strokes, double tolerance)
        : strokes_(std::move(strokes)), tolerance_(tolerance), index_(boundEnds(strokes_)) {}

    Stroke take(std::size_t index) { return std::exchange(strokes_[index], {}); }

    void extend(Stroke& chain) {
        while (length(chain.front() - chain.back()) > tolerance_) {
            const Stroke next = takeFrom(chain.back());
            if (next.empty()) {
                return;
            }
            chain.insert(chain.end(), next.begin() + 1, next.end());
        }
        chain.back() = chain.front();
    }

private:
    /// Two boxes for each stroke: its first point and its last.
    static std::vector<Box> boundEnds(std::span<const Stroke> strokes) {
        std::vector<Box> boxes;
        for (const Stroke& stroke : strokes) {
            boxes.append_range(
                std::array{Box{stroke.front(), stroke.front()}, Box{stroke.back(), stroke.back()}});
        }
        return boxes;
    }

    Stroke takeFrom(Point p) {
        for (const std::size_t end : index_.queryIndices(Box{p, p}.grown(tolerance_))) {
            Stroke& stroke = strokes_[end / 2];
            if (stroke.empty() || length(stroke.front() - stroke.back()) <= tolerance_) {
                continue;
            }
            if (length(stroke.back() - p) <= tolerance_) {
                std::ranges::reverse(stroke);
            }
            if (length(stroke.front() - p) <= tolerance_) {
                return take(end / 2);
            }
        }
        return {};
    }

    std::vector<Stroke> strokes_;
    double tolerance_;
    SpatialIndex index_;
};

} // namespace

std::vector<Stroke> chained(std::vector<Stroke> strokes, double tolerance) {
    std::set<std::vector<std::pair<double, double>>> drawn;
    std::erase_if(strokes, [&drawn](const Stroke& stroke) {
        std::vector<std::pair<double, double>> points;
        for (const Point p : stroke) {
            points.emplace_back(p.x, p.y);
        }
        return stroke.size() < 2 || drawn.contains({points.rbegin(), points.rend()}) ||
               !drawn.insert(points).second;
    });
    const std::size_t count = strokes.size();
    LooseEnds loose(std::move(strokes), tolerance);
    std::vector<Stroke> chains;
    for (std::size_t i = 0; i < count; ++i) {
        if (Stroke chain = loose.take(i); !chain.empty()) {
            for (int end = 0; end < 2; ++end) {
                loose.extend(chain);
                std::ranges::reverse(chain);
            }
            chains.push_back(std::move(chain));
        }
    }
    return chains;
}

std::vector<Ring> untangled(const Ring& ring) {
    std::vector<Ring> simple;
    for (std::vector<Ring> pending{ring}; !pending.empty();) {
        const std::vector<Segment> edges = edgesOf(pending.back());
        Ring corners(edges.size());
        std::ranges::transform(edges, corners.begin(), &Segment::from);
        pending.pop_back();
        if (const auto intersection = findSelfIntersection(corners)) {
            const auto first =
                corners.begin() + static_cast<std::ptrdiff_t>(intersection->firstEdge) + 1;
            const auto second =
                corners.begin() + static_cast<std::ptrdiff_t>(intersection->secondEdge) + 1;
            pending.emplace_back(first, second).push_back(intersection->position);
            *first = intersection->position;
            corners.erase(first + 1, second);
            pending.push_back(std::move(corners));
        } else if (std::abs(signedArea(corners)) > sliver) {
            simple.push_back(std::move(corners));
        }
    }
    return simple;
}

bool liesWithin(const Ring& inner, const Ring& outer) {
    if (std::abs(signedArea(inner)) >= std::abs(signedArea(outer))) {
        return false;
    }
    // Points just inside the inner ring's edges, since the two may share corners and edges.
    const double inwards = std::copysign(1e-3, signedArea(inner));
    return std::ranges::all_of(edgesOf(inner), [&](const Segment& edge) {
        return contains(outer,
                        (edge.from + edge.to) * 0.5 + leftOf(unit(edge.to - edge.from)) * inwards);
    });
}

std::vector<Outlines> nested(const std::vector<Ring>& rings) {
    struct Nest {
        const Ring* ring;
        double size;
        Box bounds;
        std::optional<std::size_t> area; ///< None for a hole.
    };
    std::vector<Nest> nests;
    nests.reserve(rings.size());
    for (const Ring& ring : rings) {
        nests.push_back({&ring, std::abs(signedArea(ring)), boundsOf(ring)});
    }
    std::ranges::stable_sort(nests, std::greater(), &Nest::size);
    std::vector<Outlines> areas;
    for (auto nest = nests.begin(); nest != nests.end(); ++nest) {
        const auto around =
            std::find_if(std::reverse_iterator(nest), nests.rend(), [&](const Nest& other) {
                return other.bounds.overlaps(nest->bounds) && liesWithin(*nest->ring, *other.ring);
            });
        if (around != nests.rend() && around->area) {
            areas[*around->area].push_back(*nest->ring);
        } else {
            nest->area = areas.size();
            areas.push_back({*nest->ring});
        }
    }
    return areas;
}

Stroke closed(Ring ring) {
    if (!ring.empty() && ring.back() != ring.front()) {
        ring.push_back(ring.front());
    }
    return ring;
}

} // namespace throng
