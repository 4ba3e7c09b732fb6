#pragma once

#include "core/estimate/nowcast.h"

namespace throng {

/// Whether a zone will get crowded.
struct ZoneRisk {
    double chance = 0;
    std::optional<Estimate> when; ///< Among the members in which it does.
    Estimate peak;
};

/// A zone at every multiple of `Outlook::seriesInterval` seconds after the forecast was issued.
struct ZoneForecast {
    std::vector<Estimate> occupancies;
    // Only the flow network gives these.
    std::vector<Estimate> queueLengths; ///< Those of its people whom a queue holds up.
    std::vector<Estimate> waitingTimes; ///< The seconds that queues add to their way out.

    friend bool operator==(const ZoneForecast&, const ZoneForecast&) = default;
};

/// What a counter will read at `firstSecond`, and every `interval` seconds after it.
struct SensorForecast {
    int counter = 0;
    Direction direction = Direction::Both;
    int firstSecond = 0;
    int interval = 1;
    std::vector<Estimate> counts;

    friend bool operator==(const SensorForecast&, const SensorForecast&) = default;
};

/// The forecast proper: some of the ensemble, run on with no more observations.
struct Outlook {
    static constexpr int seriesInterval = 5;

    int issued = 0;
    int members = 0;
    int unfinished = 0;          ///< Members that stalled or met the time limit.
    std::optional<Estimate> t90; ///< Absent if over a twentieth of the members are censored.
    std::optional<double> t90LowerBound; ///< In that case, the 5% quantile or the time limit.
    std::vector<double> t90s;            ///< Each member's, or the time limit if it is censored.
    std::optional<Estimate> clearanceTime;
    std::vector<std::vector<Estimate>> exits; ///< At each second from `issued`, for each exit.
    int mapEvery = 1;
    std::vector<DensityMap> maps; ///< From `issued`, every `mapEvery` seconds.

    std::vector<Estimate> people;   ///< Inside, at each second from `issued`.
    Estimate peakDensity;           ///< In any square of 3 m, for each m² of its floor.
    std::optional<Point> peakPlace; ///< Where most members have it.
    Estimate peakTime;              ///< Among those members.
    /// For each zone and member, the density at each second from `issued`, for as long as zones are
    /// watched.
    std::vector<std::vector<std::vector<float>>> zones;
    std::vector<double> zoneAreas;
    std::vector<ZoneForecast> zoneForecasts;
    std::vector<SensorForecast> sensors;
    std::vector<double> peakDensities; ///< Of each agent-based member.

    friend bool operator==(const Outlook&, const Outlook&) = default;
    int end() const { return issued + static_cast<int>(exits.size()) - 1; }
    int getSeriesTime(std::size_t index) const {
        return (issued / seriesInterval + 1 + static_cast<int>(index)) * seriesInterval;
    }
    /// The map nearest to a time from `issued` on, if there is one.
    const DensityMap* mapAt(double time) const;
    /// Within so many seconds, or else for as long as zones are watched.
    ZoneRisk riskIn(std::size_t zone, double threshold, std::optional<int> lead = {}) const;
    Estimate densityIn(std::size_t zone, int second) const;
};

/// Sets `t90`, or `t90LowerBound` if too many are censored. An infinite one of `t90s` is censored
/// at `timeLimit`.
void setT90(Outlook& outlook, std::vector<double> t90s, double timeLimit);
/// Infinite times are censored, and there is no estimate if they reach the 95% quantile. The mean
/// is winsorised at the interval's ends, so that a rare long stoppage does not move it.
std::optional<Estimate> estimateCensoredTimes(std::vector<double> times);
/// Over the members of two forecasts that differ only by an intervention, each against itself.
std::optional<Estimate> computeT90Change(const Outlook& with, const Outlook& without);

} // namespace throng
