#include "core/learn/stitching.h"

#include <tuple>

namespace throng {
namespace {

Point velocity(const TrackPoint& from, const TrackPoint& to) {
    return (to.position - from.position) * (1 / (to.time - from.time));
}

/// Below 1 where the two may be one person's.
double misfit(const Track& before, const Track& after) {
    const Point leaving = velocity(before[before.size() - 2], before.back());
    const Point coming = velocity(after[0], after[1]);
    const double gap = after.front().time - before.back().time;
    const Point miss =
        after.front().position - before.back().position - (leaving + coming) * (gap / 2);
    return std::hypot(length(miss) / (0.4 + 0.25 * gap), length(coming - leaving) / 1.2);
}

} // namespace

std::vector<Track> stitched(std::vector<Track> tracks, double longestGap) {
    const auto start = [](const Track& track) { return track.front().time; };
    std::ranges::stable_sort(tracks, {}, start);
    std::vector<std::tuple<double, std::size_t, std::size_t>> joints;
    for (std::size_t one = 0; one < tracks.size(); ++one) {
        const double end = tracks[one].back().time;
        for (auto other = std::ranges::lower_bound(tracks, end, {}, start);
             other != tracks.end() && start(*other) <= end + longestGap; ++other) {
            if (const double cost = misfit(tracks[one], *other); cost < 1) {
                joints.emplace_back(cost, one, other - tracks.begin());
            }
        }
    }
    std::ranges::sort(joints);
    std::vector<std::size_t> next(tracks.size()); // The first track follows none, so 0 means none.
    std::vector<bool> follows(tracks.size());
    for (const auto& [cost, one, other] : joints) {
        if (next[one] == 0 && !follows[other]) {
            next[one] = other;
            follows[other] = true;
        }
    }
    std::vector<Track> whole;
    for (std::size_t first = 0; first < tracks.size(); ++first) {
        if (follows[first]) {
            continue;
        }
        Track& track = whole.emplace_back(tracks[first]);
        for (std::size_t part = next[first]; part != 0; part = next[part]) {
            const bool overlaps = start(tracks[part]) == track.back().time;
            track.insert(track.end(), tracks[part].begin() + (overlaps ? 1 : 0),
                         tracks[part].end());
        }
    }
    return whole;
}

} // namespace throng
