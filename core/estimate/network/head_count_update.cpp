#include "core/estimate/network/head_count_update.h"

#include "core/crowd/arrivals.h"

namespace throng {
namespace {

constexpr double minVisibleFraction = 0.05;

struct NoisyCount {
    double people = 0;
    double variance = 0;
};

/// Over the cells that `isUsed` marks, corrected for the cameras' misses and false counts.
NoisyCount sumFrame(const Coverage& coverage, std::span<const float> counts,
                    const std::vector<bool>& isUsed) {
    NoisyCount sum;
    for (int cell = 0; cell < coverage.grid().size(); ++cell) {
        if (isUsed[cell] && coverage.sees(cell) && !std::isnan(counts[cell])) {
            const CountingNoise& noise = coverage.noise(cell);
            const double falseCount = noise.falseCounts * coverage.floorIn(cell);
            sum.people += (counts[cell] - falseCount) / (1 - noise.missed);
            sum.variance +=
                (counts[cell] * noise.missed + falseCount) / std::pow(1 - noise.missed, 2);
        }
    }
    return sum;
}

} // namespace

HeadCountUpdate::HeadCountUpdate(const Assumptions& problem, const FlowNetwork& network,
                                 const DensityFrame& frame, int second) {
    constexpr double unevenness = 0.06; // Of the density, between seen and unseen floor.
    constexpr int drawCount = 128;
    const Coverage& coverage = problem.coverage;
    const std::vector<Spawn>& stated = problem.venue->site().spawns;
    const std::vector<float> counts = coverage.countsOf(frame);
    visibleFractions_.resize(stated.size());
    std::vector<bool> isUsed(counts.size());
    for (const auto [compartment, cell, fraction] : network.gridOverlaps) {
        const int spawn = compartment - network.getCellCount();
        if (spawn >= 0 && coverage.sees(cell) && !std::isnan(counts[cell])) {
            const float density = static_cast<float>(stated[spawn].present) /
                                  std::max(network.compartmentAreas[compartment], 1.0F);
            visibleFractions_[spawn] += fraction * coverage.foundIn(cell, std::min(density, 5.0F));
            isUsed[cell] = isUsed[cell] || stated[spawn].present > 0;
        }
    }
    double present = 0;
    double visible = 0;
    double arrived = 0;
    for (auto [fraction, spawn] : std::views::zip(visibleFractions_, stated)) {
        fraction = fraction > 0.995 ? 1 : fraction;
        present += fraction > minVisibleFraction ? spawn.present : 0;
        visible += fraction * spawn.present;
        arrived += fraction * computeExpectedArrivals(spawn, second, 1);
    }
    if (present == 0) {
        return;
    }
    const double unseenFraction = std::max(1 - visible / present, 0.0);
    const bool isNearlyWhole = unseenFraction < 0.1;
    const auto [people, noiseVariance] = sumFrame(
        coverage, counts,
        isNearlyWhole && coverage.ratio(1) > 0.9 ? std::vector(counts.size(), true) : isUsed);
    const double observed = std::max(people - arrived, 0.5);
    // By a later second, about two people a second may have left.
    const double observationVariance =
        (noiseVariance + unseenFraction * visible + arrived + 4.0 * second * second) /
            (observed * std::max(observed, visible)) +
        unseenFraction / (1 - unseenFraction) * unevenness * unevenness;

    priorMean_ = computeLogVisible(stated);
    Random rng(0, Draw::Prior, -2);
    std::vector<double> deviates(problem.space.latents().size());
    double priorVariance = 1e-9;
    for (int draw = 0; draw < drawCount; ++draw) {
        std::ranges::generate(deviates, [&rng] { return rng.normal(); });
        const auto own = problem.space.spawns(problem.space.valuesAt(deviates));
        priorVariance +=
            std::pow(computeLogVisible(own ? *own : stated) - priorMean_, 2) / drawCount;
    }
    // A view of nearly all overrules any stated number.
    const double innovation = std::log(observed) - priorMean_;
    const double surprise = isNearlyWhole ? innovation * innovation - observationVariance : 0;
    priorVariance = std::max(priorVariance, surprise);
    gain_ = priorVariance / (priorVariance + observationVariance);
    shift_ = gain_ * innovation;
}

double HeadCountUpdate::computeLogVisible(std::span<const Spawn> spawns) const {
    double people = 0;
    for (const auto& [fraction, spawn] : std::views::zip(visibleFractions_, spawns)) {
        people += fraction * spawn.present;
    }
    return std::log(std::max(people, 1e-3));
}

std::vector<double> HeadCountUpdate::computePresent(std::span<const Spawn> spawns) const {
    const double factor =
        std::exp(shift_ + (std::sqrt(1 - gain_) - 1) * (computeLogVisible(spawns) - priorMean_));
    auto present =
        spawns | std::views::transform(&Spawn::present) | std::ranges::to<std::vector<double>>();
    for (auto [people, fraction] : std::views::zip(present, visibleFractions_)) {
        people *= fraction > minVisibleFraction ? factor : 1;
    }
    return present;
}

} // namespace throng
