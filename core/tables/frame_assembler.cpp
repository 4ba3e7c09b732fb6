#include "core/tables/frame_assembler.h"

namespace throng {

void FrameAssembler::add(const Observation& row) {
    rows_[secondOf(row.time)].push_back(row);
    ++count_;
}

Readings FrameAssembler::peek(int second) const {
    // A stray row from elsewhere must not say that the venue is empty.
    const auto isHere = [this](const Observation& row) {
        return row.count == 0 || coverage_.grid().find(row.position);
    };
    if (!rows_.contains(second) || std::ranges::none_of(rows_.at(second), isHere)) {
        return {};
    }
    // Cameras need not share a clock's tick, so each has its own newest frame.
    std::vector<double> newest(coverage_.watchers(), -1);
    std::vector<std::pair<int, Observation>> seen;
    for (const Observation& row : rows_.at(second)) {
        if (const auto cell = coverage_.grid().find(row.position); cell && coverage_.sees(*cell)) {
            double& latest = newest[coverage_.watcherOf(*cell)];
            latest = std::max(latest, row.time);
            seen.emplace_back(*cell, row);
        }
    }
    std::erase_if(seen, [&](const auto& entry) {
        return entry.second.time < newest[coverage_.watcherOf(entry.first)];
    });
    const auto placeOf = [](const auto& entry) {
        return std::pair(entry.second.position.y, entry.second.position.x);
    };
    std::ranges::stable_sort(seen, {}, placeOf);
    std::vector<CellCount> counts;
    for (std::size_t i = 0; i < seen.size(); ++i) {
        if (i + 1 == seen.size() || placeOf(seen[i + 1]) != placeOf(seen[i])) {
            counts.push_back({seen[i].first, static_cast<float>(seen[i].second.count)});
        }
    }
    return {frameOf(std::move(counts)),
            seen.empty() ? 0
                         : static_cast<float>(std::max(second - std::ranges::max(newest), 0.0))};
}

Readings FrameAssembler::take(int second) {
    Readings readings = peek(second);
    const auto taken = rows_.extract(second);
    count_ -= taken ? taken.mapped().size() : 0;
    if (readings.frame) {
        markSilence(*readings.frame, taken.mapped());
    }
    return readings;
}

void FrameAssembler::markSilence(DensityFrame& frame, std::span<const Observation> rows) {
    // Fewer may well have walked out of view since the last frame.
    constexpr double tooManyToVanish = 5;
    std::vector<std::optional<double>> counted(inView_.size());
    for (const Observation& row : rows) {
        if (const auto cell = coverage_.grid().find(row.position); cell && coverage_.sees(*cell)) {
            std::optional<double>& people = counted[coverage_.watcherOf(*cell)];
            people = people.value_or(0) + std::fmax(row.count, 0);
        }
    }
    std::vector<bool> isSilent(inView_.size());
    for (std::size_t camera = 0; camera < inView_.size(); ++camera) {
        isSilent[camera] =
            inView_.size() > 1 && !counted[camera] && inView_[camera] >= tooManyToVanish;
        inView_[camera] = counted[camera].value_or(inView_[camera]);
    }
    silent_ = static_cast<int>(std::count(isSilent.begin(), isSilent.end(), true));
    for (int cell = 0; silent_ > 0 && cell < coverage_.grid().size(); ++cell) {
        if (coverage_.sees(cell) && isSilent[coverage_.watcherOf(cell)]) {
            frame.push_back({cell, std::numeric_limits<float>::quiet_NaN()});
        }
    }
    std::ranges::sort(frame, {}, &CellCount::cell);
}

} // namespace throng
