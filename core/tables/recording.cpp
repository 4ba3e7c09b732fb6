#include "core/tables/recording.h"

namespace throng {

int firstFrameOf(const Frames& frames) {
    return static_cast<int>(std::ranges::find_if(frames, &Frames::value_type::has_value) -
                            frames.begin());
}

int Recording::firstSecond() const {
    const auto counted = std::ranges::find_if_not(counts, &std::vector<Count>::empty);
    return std::min(
        firstFrameOf(frames),
        static_cast<int>(counted == counts.end() ? std::ssize(frames) : counted - counts.begin()));
}

Readings Recording::at(std::size_t second) const {
    return {second < frames.size() ? frames[second] : std::nullopt,
            second < ages.size() ? ages[second] : 0,
            second < counts.size() ? counts[second] : std::vector<Count>(),
            second < steps.size() ? steps[second] : std::nullopt};
}

DensityFrame countPeople(std::span<const Dot> people, const Grid& grid) {
    std::vector<CellCount> counts;
    counts.reserve(people.size());
    for (const Dot& dot : people) {
        counts.push_back({grid.cellAt(dot.position), 1});
    }
    return frameOf(std::move(counts));
}

} // namespace throng
