#include "core/forecast/flow_forecast.h"

#include "core/base/parallel.h"

namespace throng {
namespace {

class OutlookBuilder {
public:
    OutlookBuilder(const FlowPosterior& posterior, const LookAheadOptions& options,
                   std::vector<FlowTrajectory> trajectories)
        : posterior_(posterior), network_(*posterior.model->network), options_(options),
          columns_(network_), trajectories_(std::move(trajectories)),
          outlook_{.issued = posterior.second,
                   .members = static_cast<int>(trajectories_.size()),
                   .zoneAreas = network_.counters.zones().areas()} {}

    Outlook build() && {
        constexpr int minSeriesSeconds = 600;
        const int end = addTimes();
        const int seriesEnd =
            options_.horizon ? end : std::max(end, outlook_.issued + minSeriesSeconds);
        addCounts(end);
        addZones(seriesEnd);
        addSensors(seriesEnd);
        return std::move(outlook_);
    }

private:
    static constexpr int interval = Outlook::seriesInterval;

    /// Linear between rows, and constant after the last.
    double interpolateValue(const FlowTrajectory& trajectory, std::size_t column,
                            double time) const {
        const double firstBoundary = std::floor(posterior_.stateTime / interval) * interval;
        const auto row = static_cast<std::size_t>((time - firstBoundary) / interval);
        const double rowTime =
            std::max(firstBoundary + static_cast<double>(row * interval), posterior_.stateTime);
        const auto getValue = [&](std::size_t index) {
            return trajectory
                .values[std::min(index, trajectory.rowCount - 1) * columns_.count + column];
        };
        const double fraction =
            (time - rowTime) /
            (firstBoundary + static_cast<double>((row + 1) * interval) - rowTime);
        return getValue(row) + std::max(fraction, 0.0) * (getValue(row + 1) - getValue(row));
    }

    Estimate estimateColumn(std::size_t column, double time) const {
        return estimateOf({std::from_range,
                           trajectories_ | std::views::transform([&](const FlowTrajectory& each) {
                               return interpolateValue(each, column, time);
                           })});
    }

    /// Returns the second by which nearly all members are clear.
    int addTimes() {
        constexpr double clearFraction = 0.97;
        if (options_.horizon) {
            return outlook_.issued + *options_.horizon;
        }
        const auto list = [this](double FlowTrajectory::* field) {
            return trajectories_ | std::views::transform(field) | std::ranges::to<std::vector>();
        };
        std::vector<double> clearanceTimes = list(&FlowTrajectory::clearanceTime);
        setT90(outlook_, list(&FlowTrajectory::t90), options_.timeLimit);
        outlook_.clearanceTime = estimateCensoredTimes(clearanceTimes);
        outlook_.unfinished = static_cast<int>(std::ranges::count(clearanceTimes, Box::infinity));
        std::ranges::sort(clearanceTimes);
        const double end =
            clearanceTimes[static_cast<std::size_t>(clearFraction * outlook_.members)];
        return std::max(static_cast<int>(std::min(end + interval, options_.timeLimit)),
                        outlook_.issued + 1);
    }

    /// At each second. The last has each member's final counts.
    std::vector<Estimate> estimateEachSecond(std::size_t column, int end) const {
        std::vector<Estimate> series{estimateColumn(column, outlook_.issued)};
        for (int second = outlook_.issued; second < end;) {
            const int next = std::min((second / interval + 1) * interval, end);
            const Estimate from = series.back();
            const Estimate to = estimateColumn(
                column, next == end && !options_.horizon ? options_.timeLimit + interval : next);
            for (int step = 1; step <= next - second; ++step) {
                const double fraction = 1.0 * step / (next - second);
                series.push_back({std::lerp(from.mean, to.mean, fraction),
                                  std::lerp(from.p05, to.p05, fraction),
                                  std::lerp(from.p95, to.p95, fraction)});
            }
            second = next;
        }
        return series;
    }

    void addCounts(int end) {
        std::vector<std::vector<Estimate>> series(columns_.firstZone);
        parallelFor(series.size(), options_.threads, [&](std::size_t column, int) {
            series[column] = estimateEachSecond(column, end);
        });
        outlook_.people = series[FlowTrajectory::Columns::inside];
        outlook_.exits.resize(outlook_.people.size());
        for (const std::vector<Estimate>& exit :
             series | std::views::drop(FlowTrajectory::Columns::firstExit)) {
            for (auto [row, count] : std::views::zip(outlook_.exits, exit)) {
                row.push_back(count);
            }
        }
    }

    void addZones(int end) {
        constexpr std::size_t maxRiskMemberCount = 128;
        outlook_.zoneForecasts.resize(outlook_.zoneAreas.size());
        outlook_.zones.resize(outlook_.zoneAreas.size());
        parallelFor(outlook_.zones.size(), options_.threads, [&](std::size_t zone, int) {
            ZoneForecast& forecast = outlook_.zoneForecasts[zone];
            for (int time = outlook_.getSeriesTime(0); time <= end; time += interval) {
                forecast.occupancies.push_back(estimateColumn(columns_.firstZone + zone, time));
                forecast.queueLengths.push_back(estimateColumn(columns_.firstQueue + zone, time));
                forecast.waitingTimes.push_back(estimateColumn(columns_.firstWait + zone, time));
            }
            const double area = std::max(outlook_.zoneAreas[zone], 1e-9);
            for (const FlowTrajectory& trajectory :
                 trajectories_ | std::views::stride(trajectories_.size() / maxRiskMemberCount)) {
                std::vector<float>& densities = outlook_.zones[zone].emplace_back();
                for (int lead = 0; lead <= options_.horizon.value_or(options_.zoneHorizon);
                     ++lead) {
                    densities.push_back(
                        static_cast<float>(interpolateValue(trajectory, columns_.firstZone + zone,
                                                            outlook_.issued + lead) /
                                           area));
                }
            }
        });
    }

    /// A passage's count since the reading before, with the error that the likelihood allows for.
    Estimate estimatePassing(const SensorForecast& sensor,
                             const ObservationOperator::CounterBinding& binding, int time,
                             std::span<const double> deviations) const {
        const Channel& channel = posterior_.observationOperator->getChannels()[binding.channel];
        const double counted =
            binding.fraction * (1 - network_.counters.all()[sensor.counter].missed);
        const bool isFirst = time - sensor.interval < posterior_.stateTime;
        std::vector<double> counts;
        for (const auto& [member, trajectory] : std::views::enumerate(trajectories_)) {
            const int lastCount = ChannelSlots(*posterior_.model, binding.channel).lastCount;
            double people =
                isFirst ? -posterior_.states[member / laneCount][lastCount][member % laneCount] : 0;
            for (const std::size_t passage : channel.passages) {
                const std::size_t column = columns_.firstPassage + passage;
                people +=
                    interpolateValue(trajectory, column, time) -
                    (isFirst ? 0 : interpolateValue(trajectory, column, time - sensor.interval));
            }
            people = std::max(people * counted, 0.0);
            const double variance = channel.errors.whiteDispersion * people +
                                    std::pow(channel.errors.transientError * people, 2);
            counts.push_back(people + deviations[member] * std::sqrt(variance));
        }
        const auto [mean, p05, p95] = estimateOf(std::move(counts));
        return {std::max(mean, 0.0), std::max(p05, 0.0), std::max(p95, 0.0)};
    }

    void addSensors(int end) {
        for (const auto& [key, state] : posterior_.counterStates) {
            const int every =
                state.interval > 0 ? state.interval : network_.counters.all()[key.first].every;
            const int first = state.second + ((outlook_.issued - state.second) / every + 1) * every;
            outlook_.sensors.push_back({static_cast<int>(key.first), key.second, first, every});
        }
        Random rng(posterior_.seed, Draw::Noise, -1);
        std::vector<double> deviations(trajectories_.size());
        for (std::size_t member = 0; member < deviations.size(); member += 2) {
            deviations[member] = rng.normal();
            deviations[member + 1] = -deviations[member];
        }
        parallelFor(outlook_.sensors.size(), options_.threads, [&](std::size_t index, int) {
            SensorForecast& sensor = outlook_.sensors[index];
            const auto binding =
                posterior_.observationOperator->findBinding(sensor.counter, sensor.direction)
                    .value();
            const auto zone = network_.counters.zoneOf(sensor.counter);
            const double counted = 1 - network_.counters.all()[sensor.counter].missed;
            for (int time = sensor.firstSecond; time <= end; time += sensor.interval) {
                const Estimate count = zone ? estimateColumn(columns_.firstZone + *zone, time)
                                            : estimatePassing(sensor, binding, time, deviations);
                const double factor = zone ? counted : 1;
                sensor.counts.push_back(
                    {count.mean * factor, count.p05 * factor, count.p95 * factor});
            }
        });
    }

    const FlowPosterior& posterior_;
    const FlowNetwork& network_;
    const LookAheadOptions& options_;
    FlowTrajectory::Columns columns_;
    std::vector<FlowTrajectory> trajectories_;
    Outlook outlook_;
};

} // namespace

Outlook runFlowForecast(const FlowPosterior& posterior, const LookAheadOptions& options,
                        const std::stop_token& stop) {
    return OutlookBuilder(posterior, options, computeTrajectories(posterior, options, stop))
        .build();
}

} // namespace throng
