#include "core/venue/network.h"

#include "core/scenario/links.h"

#include <numeric>
#include <queue>

namespace throng {
namespace {

using Stops = std::vector<std::uint8_t>;

class Graph {
public:
    explicit Graph(const std::vector<Waypoint>& waypoints)
        : waypoints_(waypoints), neighbours_(waypoints.size()),
          shortest_(waypoints.size(), std::vector(waypoints.size(), Box::infinity)) {
        for (const auto& [one, other] : linksOf(waypoints)) {
            neighbours_[one].push_back(static_cast<std::uint8_t>(other));
            neighbours_[other].push_back(static_cast<std::uint8_t>(one));
            shortest_[one][other] = shortest_[other][one] = length(step(one, other));
        }
        for (std::size_t via = 0; via < waypoints.size(); ++via) {
            shortest_[via][via] = 0;
            for (std::vector<double>& row : shortest_) {
                for (std::size_t to = 0; to < row.size(); ++to) {
                    row[to] = std::min(row[to], row[via] + shortest_[via][to]);
                }
            }
        }
    }

    /// Grows whichever beginning could yet become the shortest, so trails come out in order.
    std::vector<Trail> shortestTrails(std::size_t from, std::size_t to) const {
        // Where few trails exist, the search for more would wander through every dead end.
        constexpr int mostSteps = 3000;
        using Beginning = std::pair<double, Stops>;
        std::priority_queue<Beginning, std::vector<Beginning>, std::greater<>> open;
        if (std::isfinite(shortest_[from][to])) {
            open.emplace(shortest_[from][to], Stops{static_cast<std::uint8_t>(from)});
        }
        std::vector<Trail> trails;
        for (int count = 0; !open.empty() && trails.size() < Network::mostTrails &&
                            (count < mostSteps || trails.empty());
             ++count) {
            const auto [least, stops] = open.top();
            open.pop();
            const std::size_t last = stops.back();
            if (last == to) {
                trails.push_back(described(stops, least));
                continue;
            }
            for (const std::uint8_t next : neighbours_[last]) {
                if (std::ranges::count(stops, next) == 0) {
                    Stops longer = stops;
                    longer.push_back(next);
                    open.emplace(least - shortest_[last][to] + length(step(last, next)) +
                                     shortest_[next][to],
                                 std::move(longer));
                }
            }
        }
        return trails;
    }

private:
    Point step(std::size_t from, std::size_t to) const {
        return waypoints_[to].area.centre - waypoints_[from].area.centre;
    }

    Trail described(const Stops& stops, double metres) const {
        double turning = 0;
        for (std::size_t i = 2; i < stops.size(); ++i) {
            const Point before = step(stops[i - 2], stops[i - 1]);
            const Point after = step(stops[i - 1], stops[i]);
            turning += std::abs(degreesOf({dot(before, after), cross(before, after)})) / 180;
        }
        const double straight = length(step(stops.front(), stops.back()));
        return {stops, static_cast<float>(straight > 0 ? metres / straight - 1 : 0),
                static_cast<float>(turning)};
    }

    const std::vector<Waypoint>& waypoints_;
    std::vector<Stops> neighbours_;
    std::vector<std::vector<double>> shortest_;
};

} // namespace

Network::Network(const std::vector<Waypoint>& waypoints, std::span<const std::size_t> ends)
    : waypoints_(waypoints.size()) {
    const Graph graph(waypoints);
    for (std::size_t to = 0; to < waypoints_; ++to) {
        const bool isEnd = std::ranges::count(ends, to) > 0;
        for (std::size_t from = 0; from < waypoints_; ++from) {
            if (isEnd) {
                std::ranges::move(graph.shortestTrails(from, to), std::back_inserter(trails_));
            }
            starts_.push_back(trails_.size());
        }
    }
}

std::span<const Trail> Network::between(std::size_t from, std::size_t to) const {
    const std::size_t first = firstBetween(from, to);
    return std::span(trails_).subspan(first, firstBetween(from + 1, to) - first);
}

std::vector<float> Network::chances(std::size_t from, std::size_t to, RouteChoice choice) const {
    std::vector<float> chances;
    float best = -std::numeric_limits<float>::infinity();
    for (const Trail& trail : between(from, to)) {
        chances.push_back(
            static_cast<float>(choice.alpha * trail.detour + choice.beta * trail.turning));
        best = std::max(best, chances.back());
    }
    std::ranges::for_each(chances, [best](float& value) { value = std::exp(value - best); });
    const float all = std::reduce(chances.begin(), chances.end());
    std::ranges::for_each(chances, [all](float& value) { value /= all; });
    return chances;
}

} // namespace throng
