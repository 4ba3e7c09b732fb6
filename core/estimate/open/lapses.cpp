#include "core/estimate/open/lapses.h"

namespace throng {
namespace {

// In seconds: how long a tracker's ways are remembered, and how long someone stays lost.
constexpr float memory = 600;
constexpr float absence = 15;
/// The share of those who turn up who were lost there lately.
constexpr float foundAgain = 0.4F;

} // namespace

Lapses::Lapses(const Grid& cells)
    : blocks_(cells, 3), inBlocks_(blocks_.grid().size()), turnedUp_(cells.size()),
      latelyLost_(cells.size()) {}

float Lapses::chanceOfLosing(int cell, bool walking) const {
    // Until more is known, a block is as the whole floor is, and that loses one in 500.
    constexpr float prior = 20;
    const Tally all = overall_.at(walking ? 1 : 0);
    const Tally own = inBlocks_[blocks_.of(cell)].at(walking ? 1 : 0);
    const float usual = std::min((std::max(all.lost, 0.0F) + 0.2F) / (all.watched + 100), 0.9F);
    return std::clamp((own.lost + prior * usual) / (own.watched + prior), usual / 20, 0.9F);
}

float Lapses::turningUp(int cell, double lead) const {
    const float foundForEachLost =
        std::min(allTurnedUp_ / std::max(overall_[0].lost + overall_[1].lost, 1.0F), 1.0F);
    return std::lerp(turnedUp_[cell] / (frames_ + 10),
                     foundForEachLost * std::max(latelyLost_[cell], 0.0F),
                     foundAgain * std::exp(-static_cast<float>(lead) / absence));
}

float Lapses::shareStanding(int cell) const {
    const auto& [standing, walking] = inBlocks_[blocks_.of(cell)];
    const float stood = std::max(standing.lost, 0.0F);
    return (stood + 0.4F) / (stood + std::max(walking.lost, 0.0F) + 1);
}

void Lapses::fade() {
    const float kept = 1 - 1 / memory;
    const auto fadeBoth = [kept](ByGait& tallies) {
        for (Tally& tally : tallies) {
            tally = {tally.watched * kept, tally.lost * kept};
        }
    };
    std::ranges::for_each(inBlocks_, fadeBoth);
    fadeBoth(overall_);
    // Numbers that have faded to nearly nothing would be slow to work with.
    const auto fadeAll = [](std::vector<float>& values, float by) {
        std::ranges::for_each(values,
                              [by](float& value) { value = value > 1e-9F ? value * by : 0; });
    };
    fadeAll(turnedUp_, kept);
    fadeAll(latelyLost_, 1 - 1 / absence);
    allTurnedUp_ *= kept;
    frames_ = frames_ * kept + 1;
}

void Lapses::addWatched(int cell, bool walking, float watched, float lost) {
    for (ByGait* tallies : {&overall_, &inBlocks_[blocks_.of(cell)]}) {
        tallies->at(walking ? 1 : 0).watched += watched;
        tallies->at(walking ? 1 : 0).lost += lost;
    }
    latelyLost_[cell] += lost / absence;
}

void Lapses::addTurnedUp(int cell, float people) {
    turnedUp_[cell] += people;
    allTurnedUp_ += people;
}

} // namespace throng
