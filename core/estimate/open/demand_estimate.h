#pragma once

#include "core/estimate/latent_space.h"
#include "core/estimate/open/rate_estimate.h"

namespace throng {

/// What sensors made of the people whom none had counted before. Each list is by spawn area.
struct Newcomers {
    Newcomers(std::size_t spawns, std::size_t members)
        : seen(spawns), expected(spawns), brought(members, seen) {}

    std::vector<double> seen;
    std::vector<double> expected;             ///< At the scenario's own rates.
    std::vector<std::vector<double>> brought; ///< By each member.
    double age = 0;                           ///< How long ago they were counted, on average.
};

/// What has lately come to an open venue and left it, against what its scenario expects. A spawn
/// area's rate has a factor that all share, and one of its own.
class DemandEstimate {
public:
    explicit DemandEstimate(const Venue& venue);

    void elapse(double seconds);
    void add(const Newcomers& newcomers);
    /// A second's leavers by each exit.
    void addDepartures(std::span<const double> left);

    /// Sets the rates and the preferences among a member's values, and gives a rush for each value.
    /// A seed keeps its rank among the members, so that its crowd stays true to its rates.
    std::vector<Rush> draw(const LatentSpace& space, std::vector<double>& values, Seed seed) const;

private:
    /// Of an exit. Its factor has a gamma distribution, which old counts fade from.
    struct Tally {
        double seen = 0;
        double expected = 0;

        double draw(Random& random) const;
    };

    const Venue& venue_;
    RateEstimate shared_;
    std::vector<RateEstimate> own_;
    std::vector<double> means_;  ///< Of those.
    std::vector<double> shares_; ///< Of all steady arrivals, as the scenario has them.
    std::vector<Tally> exits_;
};

} // namespace throng
