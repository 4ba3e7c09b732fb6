#include "core/scenario/links.h"

namespace throng {

std::vector<Link> linksOf(const std::vector<Waypoint>& waypoints) {
    std::vector<Link> links;
    for (std::size_t one = 0; one < waypoints.size(); ++one) {
        for (std::size_t other = one + 1; other < waypoints.size(); ++other) {
            if (areLinked(waypoints[one], waypoints[other])) {
                links.emplace_back(one, other);
            }
        }
    }
    return links;
}

bool areLinked(const Waypoint& one, const Waypoint& other) {
    return std::ranges::count(one.links, other.name) + std::ranges::count(other.links, one.name) >
           0;
}

void setLinked(Waypoint& one, Waypoint& other, bool linked) {
    std::erase(one.links, other.name);
    std::erase(other.links, one.name);
    if (linked && &one != &other) {
        one.links.push_back(other.name);
    }
}

} // namespace throng
