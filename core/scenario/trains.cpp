#include "core/scenario/trains.h"

#include "core/scenario/storeys.h"

namespace throng {

std::optional<Segment> platformEdgeOf(const Site& site, const Exit& exit) {
    const auto* polygon = std::get_if<Polygon>(&exit.shape);
    if (!polygon) {
        return std::nullopt;
    }
    const auto isFloor = [&](Point place) {
        return std::ranges::any_of(site.floors, [&](const Floor& floor) {
            return storeyOf(site, floor.storey) == storeyOf(site, exit.storey) &&
                   contains(floor.shape, place);
        });
    };
    std::optional<Segment> longest;
    double most = 0;
    for (const Segment& side : edgesOf(polygon->points)) {
        const Segment edge = signedArea(polygon->points) > 0 ? side : side.reversed();
        if (const double metres = length(edge.to - edge.from);
            metres > most + 0.01 && isFloor(edge.middle() - edge.normal() * (2 * trainWall))) {
            most = metres;
            longest = edge;
        }
    }
    return longest;
}

std::vector<Segment> doorsAlong(Segment edge, int doors) {
    constexpr double usualWidth = 1.4;
    const double half = std::min(usualWidth / length(edge.to - edge.from), 0.7 / doors) / 2;
    std::vector<Segment> all;
    for (int door = 0; door < doors; ++door) {
        const double middle = (door + 0.5) / doors;
        all.push_back({edge.at(middle - half), edge.at(middle + half)});
    }
    return all;
}

Call callAt(const Train& train, std::span<const Burst> timetable, double time) {
    Call call = Call::Gone;
    for (const Burst& burst : timetable) {
        const double latest =
            std::clamp(std::floor((time - burst.time) / burst.every), 0.0, burst.times - 1.0);
        const double elapsed = time - burst.time - latest * burst.every;
        if (elapsed >= 0 && elapsed < train.dwell) {
            return elapsed <= burst.duration ? Call::Alighting : Call::Boarding;
        }
        call = elapsed < 0 || latest + 1 < burst.times ? Call::Awaited : call;
    }
    return call;
}

} // namespace throng
