#pragma once

#include "core/run/forecast_job.h"

namespace throng {

enum class TruthKind : std::uint8_t {
    Scenario, ///< The scenario's own.
    Prior,    ///< Drawn from the estimator's priors, so the bands must hold exactly as they say.
    Foreign,  ///< It walks by another model, and sets off and chooses by other laws.
    /// Foreign, and four times in five an exit shuts or narrows, or there is a long wait or a late
    /// wave.
    Eventful,
};

/// A truth, and forecasts of it through any sensors.
class Twin {
public:
    /// How one forecast did. Times count from the start of egress, over the true T90.
    struct Verdict {
        Estimate t90;
        double rank = 0; ///< The share of the members whose T90 is below the truth's.
        int exits = 0;
        int exitsHeld = 0;
        double wrongExit = 0; ///< The share of the people who are sent through the wrong one.
        bool warns = false;
        std::optional<bool> detects; ///< Whether it names an incident that is 30 s old.
        bool raisesFalseAlarm = false;
        double zoneError = 0;    ///< The mean, in people, a minute ahead.
        double zoneCoverage = 0; ///< With a tolerance of 2 people.
        double queueing = 0;     ///< Seen, in cells of 4 people/m² or more, summed over the frames.
        double queueingMissed = 0;

        bool holds() const { return t90.p05 <= 1 && t90.p95 >= 1; }
        /// The band's width plus 20 times any miss. Neither a wider nor a narrower band than is
        /// honest lowers it.
        double intervalScore() const {
            return t90.p95 - t90.p05 + 20 * std::max({t90.p05 - 1, 1 - t90.p95, 0.0});
        }
    };

    /// All that decides what the truth does.
    struct Script {
        Scenario scenario;
        std::shared_ptr<const Venue> venue;
        Crowd start;
        std::function<std::function<Behaviour(const Crowd&)>(const std::shared_ptr<const Venue>&)>
            behaviourAt;
        double egressStart = 0;
        std::optional<std::pair<std::size_t, double>> incident; ///< Its exit and its start.
    };
    struct Outcome {
        double t90 = 0;
        double peakDensity = 0; ///< From the intervention on.
    };

    /// A truth that stalls or runs out of time is drawn again.
    Twin(Scenario scenario, TruthKind kind, Seed seed);

    const std::string& description() const { return description_; }
    double t90() const { return truth_.t90.value(); }
    /// A time, as Verdict has it.
    double normalizeTime(double time) const {
        return (time - script_.egressStart) / (t90() - script_.egressStart);
    }
    /// The first second at which so many had left.
    int secondWhenOut(double share) const;
    /// The T90 that a straight line gives, from the last 20 s at the exits and the stated head
    /// count.
    double straightLine(int second) const;

    /// `sensors` is "none", "whole", "counters" without those of zones, "queues" with them, a
    /// camera layout, or "own" for all the scenario's.
    ForecastRequest request(const std::string& sensors, int until, FilterOptions options,
                            std::optional<int> members = {}) const;
    Snapshot forecast(const std::string& sensors, int until, const FilterOptions& options,
                      std::optional<int> members = {}) const {
        return runForecast(request(sensors, until, options, members));
    }
    /// What truly comes of doing something at a second.
    Outcome outcomeOf(const Intervention& intervention, int second) const;
    Verdict judge(const Snapshot& run) const;
    const std::shared_ptr<const Venue>& getVenue() const { return venue_; }

private:
    void judgeIncidents(Verdict& verdict, const Snapshot& run) const;
    void judgeZones(Verdict& verdict, const Outlook& outlook) const;

    Scenario scenario_;
    Seed seed_;
    std::shared_ptr<const Venue> venue_;
    Script script_;
    Reality truth_;
    std::string description_;
};

} // namespace throng
