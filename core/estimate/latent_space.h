#pragma once

#include "core/crowd/crowd.h"
#include "core/estimate/events.h"
#include "core/estimate/pre_movement.h"

namespace throng {

/// What the latents' numbers mean for a crowd.
class LatentSpace {
public:
    LatentSpace(const Venue& venue, std::vector<Latent> latents, Method method, bool open = false);

    Method method() const { return method_; }
    bool isOpen() const { return open_; }
    /// From now on, in every behaviour.
    void divert(Diversion diversion) { diversion_ = std::move(diversion); }

    const std::vector<Latent>& latents() const { return latents_; }
    /// The number of a latent's exit, gate, door or spawn area, if it has one.
    std::optional<std::size_t> subjectOf(std::size_t latent) const { return subjects_[latent]; }

    std::vector<double> drawPrior(Seed seed, std::size_t index) const;
    /// The values that lie so many standard deviations from their priors' medians.
    std::vector<double> valuesAt(std::span<const double> deviations) const;
    /// Brings values back into their uniform priors.
    void confine(std::vector<double>& values) const;
    /// A second's change. At a closed venue, the default method's causes stay as they are.
    void drift(std::vector<double>& values, Random random) const;

    /// The head counts and timetables; null if they are the site's.
    std::shared_ptr<const std::vector<Spawn>> spawns(std::span<const double> values) const;
    /// For the crowd's next second.
    Behaviour behaviour(std::span<const double> values, const Crowd& crowd,
                        std::span<const Event> events = {}) const;
    /// For each spawn area.
    std::vector<PreMovementDistribution<double>>
    getPreMovement(std::span<const double> values) const;
    /// The value of the latent of that kind that has no subject, if there is one.
    std::optional<double> findValue(std::span<const double> values, LatentKind kind) const;
    /// One for each latent, as users read it: preferences are shares that add up to 1, and the
    /// share under way is that of `time`, on the pre-movement clock.
    std::vector<double> reported(std::span<const double> values, double time) const;

private:
    double limited(std::span<const double> values, std::size_t latent) const;
    void setShares(Behaviour& behaviour, std::span<const double> values) const;
    void setChoices(Behaviour& behaviour, std::span<const double> values) const;
    void setUnderWay(Behaviour& behaviour, std::span<const double> values, double time) const;
    void setWalking(Behaviour& behaviour, std::span<const double> values, const Crowd& crowd) const;
    void applyIncident(Behaviour& behaviour, const Event& incident) const;

    const Venue& venue_;
    std::vector<Latent> latents_;
    Method method_;
    bool open_;
    std::optional<Diversion> diversion_;
    std::vector<std::optional<std::size_t>> subjects_;
    double expectedPeople_ = 0;
    double typicalDetour_;
};

} // namespace throng
