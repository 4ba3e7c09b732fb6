#include "core/estimate/open/demand_estimate.h"

#include <numeric>

namespace throng {

double DemandEstimate::Tally::draw(Random& random) const {
    // That the factor is 1 weighs as much as so many people.
    constexpr double prior = 60;
    // Wilson and Hilferty's cube turns a normal draw into a gamma one.
    const double variance = 1 / (9 * (std::max(seen, 0.0) + prior));
    return (std::max(seen, 0.0) + prior) / (expected + prior) *
           std::pow(std::max(1 - variance + random.normal() * std::sqrt(variance), 0.0), 3);
}

DemandEstimate::DemandEstimate(const Venue& venue)
    : venue_(venue), shared_(1.5), own_(venue.site().spawns.size(), RateEstimate(1.25)),
      means_(own_.size(), 1), exits_(venue.site().exits.size()) {
    for (const Spawn& spawn : venue.site().spawns) {
        shares_.push_back(1e-9 + (spawn.streams.empty()
                                      ? 0
                                      : std::ranges::max(spawn.streams, {}, &Stream::rate).rate));
    }
    const double all = std::reduce(shares_.begin(), shares_.end());
    std::ranges::for_each(shares_, [all](double& share) { share /= all; });
}

void DemandEstimate::elapse(double seconds) {
    shared_.elapse(seconds);
    for (std::size_t spawn = 0; spawn < own_.size() && own_.size() > 1; ++spawn) {
        own_[spawn].elapse(seconds);
        means_[spawn] = own_[spawn].mean();
    }
}

void DemandEstimate::add(const Newcomers& newcomers) {
    // No rate governs a timetable, and its people cannot be told from the steady ones.
    const auto tells = [&](std::size_t spawn) {
        return venue_.site().spawns[spawn].bursts.empty() && newcomers.expected[spawn] > 0;
    };
    double seen = 0;
    double expected = 0;
    for (std::size_t spawn = 0; spawn < own_.size(); ++spawn) {
        seen += tells(spawn) ? newcomers.seen[spawn] : 0;
        expected += tells(spawn) ? newcomers.expected[spawn] * means_[spawn] : 0;
    }
    shared_.add(seen, expected);
    const double shared = shared_.mean();
    for (std::size_t spawn = 0; spawn < own_.size(); ++spawn) {
        if (tells(spawn) && own_.size() > 1) {
            own_[spawn].add(newcomers.seen[spawn], newcomers.expected[spawn] * shared);
        }
        const std::vector<float>& weights = venue_.destinations(spawn);
        const float all = std::reduce(weights.begin(), weights.end());
        for (std::size_t exit = 0; exit < exits_.size(); ++exit) {
            exits_[exit].expected += newcomers.seen[spawn] * weights[exit] / all;
        }
    }
    elapse(newcomers.age);
}

void DemandEstimate::addDepartures(std::span<const double> left) {
    constexpr double memory = 100; // In seconds.
    for (std::size_t exit = 0; exit < exits_.size(); ++exit) {
        exits_[exit].seen += left[exit] - exits_[exit].seen / memory;
        exits_[exit].expected -= exits_[exit].expected / memory;
    }
}

std::vector<Rush> DemandEstimate::draw(const LatentSpace& space, std::vector<double>& values,
                                       Seed seed) const {
    const bool hasShared = std::ranges::any_of(space.latents(), [](const Latent& latent) {
        return latent.kind == LatentKind::ArrivalRate && latent.of.empty();
    });
    const auto rushOf = [](const RateEstimate& estimate, Random& random, double times) {
        const double share = random.uniform();
        const Rush rush = estimate.at(share, random.uniform());
        return Rush{rush.factor * times, rush.usual * times, rush.unevenness};
    };
    // Users read the shared factor as that of all arrivals, so it takes in the mean of the others.
    const double mean = std::inner_product(means_.begin(), means_.end(), shares_.begin(), 0.0);
    Random random(seed, Draw::Prior, 1);
    const Rush shared = rushOf(shared_, random, mean);
    std::vector<Rush> rushes(values.size());
    for (std::size_t i = 0; i < values.size(); ++i) {
        const LatentKind kind = space.latents()[i].kind;
        const auto subject = space.subjectOf(i);
        if (kind == LatentKind::ArrivalRate) {
            rushes[i] = subject && own_.size() > 1
                            ? rushOf(own_[*subject], random, (hasShared ? 1 : shared.factor) / mean)
                            : shared;
            values[i] = rushes[i].factor;
        } else if (kind == LatentKind::ExitPreference && subject) {
            values[i] = exits_[*subject].draw(random) / static_cast<double>(exits_.size());
        }
    }
    space.confine(values);
    return rushes;
}

} // namespace throng
