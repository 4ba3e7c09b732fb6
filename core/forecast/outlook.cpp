#include "core/forecast/outlook.h"

namespace throng {

const DensityMap* Outlook::mapAt(double time) const {
    const auto index = std::lround((time - issued) / mapEvery);
    return index >= 0 && index < std::ssize(maps) ? &maps[index] : nullptr;
}

ZoneRisk Outlook::riskIn(std::size_t zone, double threshold, std::optional<int> lead) const {
    std::vector<double> times;
    std::vector<double> peaks;
    for (const std::vector<float>& whole : zones[zone]) {
        const auto member =
            std::span(whole).first(std::min(lead ? *lead + 1U : whole.size(), whole.size()));
        const auto first = std::ranges::find_if(member, [threshold](float density) {
            return density >= static_cast<float>(threshold);
        });
        if (first != member.end()) {
            times.push_back(static_cast<double>(issued + (first - member.begin())));
        }
        peaks.push_back(std::ranges::max(member));
    }
    return {static_cast<double>(times.size()) / static_cast<double>(peaks.size()),
            times.empty() ? std::nullopt : std::optional(estimateOf(times)), estimateOf(peaks)};
}

Estimate Outlook::densityIn(std::size_t zone, int second) const {
    std::vector<double> densities;
    std::ranges::transform(
        zones[zone], std::back_inserter(densities), [&](const std::vector<float>& member) {
            return member[std::min<std::size_t>(second - issued, member.size() - 1)];
        });
    return estimateOf(std::move(densities));
}

std::optional<Estimate> estimateCensoredTimes(std::vector<double> times) {
    Estimate estimate = estimateOf(times);
    if (!std::isfinite(estimate.p95)) {
        return std::nullopt;
    }
    for (double& time : times) {
        time = std::clamp(time, estimate.p05, estimate.p95);
    }
    estimate.mean = estimateOf(std::move(times)).mean;
    return estimate;
}

void setT90(Outlook& outlook, std::vector<double> t90s, double timeLimit) {
    outlook.t90 = estimateCensoredTimes(t90s);
    std::ranges::replace(t90s, Box::infinity, timeLimit);
    outlook.t90LowerBound = outlook.t90 ? std::nullopt : std::optional(estimateOf(t90s).p05);
    outlook.t90s = std::move(t90s);
}

std::optional<Estimate> computeT90Change(const Outlook& with, const Outlook& without) {
    if (!with.t90 || !without.t90) {
        return std::nullopt;
    }
    Estimate change = estimateOf(
        {std::from_range, std::views::zip_transform(std::minus(), with.t90s, without.t90s)});
    change.mean = with.t90->mean - without.t90->mean;
    return change;
}

} // namespace throng
