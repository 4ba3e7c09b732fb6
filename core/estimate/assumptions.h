#pragma once

#include "core/estimate/latent_space.h"
#include "core/sense/counters.h"
#include "core/sense/coverage.h"

namespace throng {

struct FilterOptions {
    /// A ForecastJob replaces this by as many as the machine keeps up with.
    static constexpr int automatic = 0;

    int particles = 200;
    Seed seed = 1;
    int threads = 0;
    Method method = Method::Default;
    Kernel kernel = Kernel::Vector;
};

/// All that the estimator may know. It holds nothing of the truth.
struct Assumptions {
    /// `venue` has the routes of the latents' competing gates.
    Assumptions(std::shared_ptr<const Venue> shared, const Walking& assumed,
                std::vector<Latent> latents, const std::vector<Camera>& cameras, Method method,
                bool open = false)
        : venue(std::move(shared)), walking(assumed),
          space(*venue, std::move(latents), method, open), coverage(*venue, cameras),
          zones(*venue) {}

    /// All who are at a closed venue or will come, as its scenario states them.
    double statedPeople() const;

    std::shared_ptr<const Venue> venue;
    Walking walking;
    LatentSpace space;
    Coverage coverage;
    ZoneDensities zones;
    std::optional<Counters> counters; ///< Absent where none are read.
};

/// Settles whether the venue is open, and what is to be learned at it.
std::shared_ptr<Assumptions> assumptionsFor(const Scenario& scenario,
                                            std::shared_ptr<const Venue> venue,
                                            const std::vector<Camera>& cameras, Method method);

/// The time at which a forecast from `second` is cut off. Observations that outlast `timeLimit`
/// start it anew.
inline double extendTimeLimit(double timeLimit, int second) {
    return second > timeLimit ? second + timeLimit : timeLimit;
}

/// About the most that one member will hold.
double peopleOfAMember(const Scenario& scenario, Method method);

} // namespace throng
