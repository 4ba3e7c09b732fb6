#include "core/sense/tracks.h"

#include "core/base/statistics.h"

#include <algorithm>

namespace throng {

double sampleInterval(const std::vector<Track>& tracks) {
    std::vector<std::pair<double, double>> intervals;
    for (const Track& track : tracks) {
        for (std::size_t i = 1; i < track.size(); ++i) {
            intervals.emplace_back(track[i].time, track[i].time - track[i - 1].time);
        }
    }
    const auto kept = intervals.begin() + std::min<std::ptrdiff_t>(std::ssize(intervals), 100);
    std::ranges::nth_element(intervals, kept);
    std::vector<double> earliest;
    std::transform(intervals.begin(), kept, std::back_inserter(earliest),
                   [](const auto& each) { return each.second; });
    return earliest.empty() ? 1 : medianOf(std::move(earliest));
}

} // namespace throng
