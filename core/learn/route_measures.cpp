#include "core/learn/route_measures.h"

namespace throng {
namespace {

std::map<const Trail*, double> sharesOf(const Venue& venue, const Demand& demand) {
    std::map<const Trail*, double> shares;
    for (std::size_t spawn = 0; spawn < demand.flows.size(); ++spawn) {
        const auto start =
            venue.waypointNear(venue.toOffset(boundsOf(venue.site().spawns[spawn].shape).centre()));
        for (std::size_t exit = 0; start && exit < demand.flows[spawn].size(); ++exit) {
            const std::size_t end = venue.waypointBefore(exit).value_or(*start);
            const std::vector<float> chances = venue.network().chances(*start, end, demand.choice);
            for (std::size_t i = 0; i < chances.size(); ++i) {
                shares[&venue.network().between(*start, end)[i]] +=
                    demand.flows[spawn][exit] * chances[i];
            }
        }
    }
    return shares;
}

/// Without the loops that a walk along a border makes.
std::vector<std::uint8_t> regionsOn(const Walk& walk, const Venue& venue) {
    std::vector<std::uint8_t> regions;
    traverse(walk, 0.5, [&](Point place) {
        if (const auto region = venue.waypointNear(venue.toOffset(place))) {
            regions.erase(std::ranges::find(regions, *region), regions.end());
            regions.push_back(static_cast<std::uint8_t>(*region));
        }
    });
    return regions;
}

} // namespace

RouteMeasures measureRoutes(const Venue& venue, const Demand& demand,
                            std::span<const Walk> recorded) {
    const std::map<const Trail*, double> model = sharesOf(venue, demand.withRate(1));
    std::map<const Trail*, double> seen;
    double matched = 0;
    for (const Walk& walk : recorded) {
        const std::vector<std::uint8_t> regions = regionsOn(walk, venue);
        std::vector<const Trail*> fitting;
        for (const auto& [trail, share] : model) {
            if (regions.size() > 1 && !std::ranges::search(trail->stops, regions).empty()) {
                fitting.push_back(trail);
            }
        }
        for (const Trail* trail : fitting) {
            seen[trail] += 1 / static_cast<double>(fitting.size());
        }
        matched += fitting.empty() ? 0 : 1;
    }
    RouteMeasures measures{.matched = matched / static_cast<double>(recorded.size())};
    for (const auto& [trail, share] : model) {
        const double real = seen[trail] / std::max(matched, 1.0);
        measures.totalVariation += std::abs(share - real);
        measures.intersection += std::min(share, real);
    }
    return measures;
}

} // namespace throng
