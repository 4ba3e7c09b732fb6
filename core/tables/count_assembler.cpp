#include "core/tables/count_assembler.h"

namespace throng {

CountAssembler::CountAssembler(const Venue& venue, const ControlRoom& control, Origin origin)
    : site_(venue.site()), counters_(venue), ties_(site_, control), origin_(origin) {}

/// Twice what the densest crowds reach: for each m² of a zone, or for each metre and second.
double CountAssembler::mostAt(std::size_t counter) const {
    constexpr double density = 15;
    constexpr double flow = 5;
    constexpr double widest = 50;
    const Counter& own = counters_.all()[counter];
    if (const auto zone = counters_.zoneOf(counter)) {
        return density * counters_.zones().areas()[*zone];
    }
    if (const auto exit = counters_.exitOf(counter)) {
        const Box box = boundsOf(site_.exits[*exit].shape);
        return 2 * flow * length(box.high - box.low); // It may be entered from both sides.
    }
    if (const auto gate = indexOf(site_.gates, own.of)) {
        return flow * length(site_.gates[*gate].to - site_.gates[*gate].from);
    }
    return flow * (own.of.empty() ? length(own.to - own.from) : widest);
}

bool CountAssembler::add(const Observation& row) {
    constexpr double oldestLevel = 30;
    const std::optional<Tie> tie = ties_.of(row);
    if (!tie) {
        return true;
    }
    const bool countsHeads = counters_.countsHeads(tie->counter);
    const Voice voice(row.sensor, row.direction);
    if (!logs_.contains(voice)) {
        logs_.emplace(voice,
                      CounterLog({*tie, countsHeads, counters_.all()[tie->counter].every,
                                  origin_ == Origin::File ? std::nullopt
                                                          : std::optional(mostAt(tie->counter)),
                                  origin_ == Origin::Broker}));
    }
    const bool isStale =
        countsHeads && tie->silence == Silence::Outage && row.time < taken_ - oldestLevel;
    return !isStale && logs_.at(voice).add(row);
}

std::size_t CountAssembler::waiting() const {
    std::size_t rows = 0;
    for (const auto& [voice, log] : logs_) {
        rows += log.waiting();
    }
    return rows;
}

std::vector<Count> CountAssembler::take(int second) {
    taken_ = second;
    std::map<std::pair<std::size_t, Direction>, double> sums;
    std::vector<const CounterLog*> quiet;
    for (auto& [voice, log] : logs_) {
        if (const auto people = log.take(second)) {
            sums[{log.tie().counter, log.tie().direction}] += *people;
        } else {
            quiet.push_back(&log);
        }
    }
    for (const CounterLog* log : quiet) {
        if (const auto sum = sums.find({log->tie().counter, log->tie().direction});
            sum != sums.end()) {
            sum->second += log->meanwhile(second);
        }
    }
    std::vector<Count> counts;
    counts.reserve(sums.size());
    for (const auto& [channel, people] : sums) {
        counts.push_back({channel.first, channel.second, people});
    }
    return counts;
}

std::map<std::string, SensorState> CountAssembler::states() const {
    std::map<std::string, SensorState> all;
    for (const auto& [voice, log] : logs_) {
        const SensorState own = log.stateAt(taken_);
        SensorState& device = all[voice.first];
        device = {voice.first, counters_.all()[log.tie().counter].name,
                  std::max(device.condition, own.condition), std::max(device.time, own.time),
                  device.reading + own.reading};
    }
    return all;
}

} // namespace throng
