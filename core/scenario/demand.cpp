#include "core/scenario/demand.h"

#include <numeric>

namespace throng {
namespace {

double tidy(double value) {
    return std::round(value * 1e5) / 1e5;
}

double meanRate(const std::vector<Stream>& streams) {
    double people = 0;
    Period all{Box::infinity, 0};
    for (const auto& [rate, from, until] : streams) {
        people += rate * (until - from);
        all = {std::min(all.from, from), std::max(all.until, until)};
    }
    return people > 0 ? people / (all.until - all.from) : 0;
}

/// One by one, and timed from the period's start.
std::vector<Burst> burstsWithin(const Spawn& spawn, Period period) {
    std::vector<Burst> bursts;
    for (const Burst& burst : spawn.bursts) {
        for (int turn = 0; turn < burst.times; ++turn) {
            if (const double time = burst.time + turn * burst.every; period.contains(time)) {
                bursts.push_back({time - period.from, burst.people, burst.duration});
            }
        }
    }
    return bursts;
}

std::vector<Stream> streamsWithin(const Spawn& spawn, Period period) {
    std::vector<Stream> streams;
    for (const auto& [rate, from, until] : spawn.streams) {
        if (from < period.until && until > period.from) {
            streams.push_back({rate, std::max(from, period.from) - period.from,
                               std::min(until, period.until) - period.from});
        }
    }
    return streams;
}

} // namespace

FlowTable flowTableOf(const Site& site) {
    FlowTable table;
    for (const Spawn& spawn : site.spawns) {
        std::vector<double>& row = table.emplace_back();
        for (const Exit& exit : site.exits) {
            const auto named = spawn.destinations.find(exit.name);
            row.push_back(named != spawn.destinations.end()
                              ? named->second
                              : static_cast<double>(spawn.destinations.empty()));
        }
        const double all = std::reduce(row.begin(), row.end());
        const double each = all > 0 ? meanRate(spawn.streams) / all : 0;
        std::ranges::for_each(row, [each](double& flow) { flow *= each; });
    }
    return table;
}

void setFlows(Site& site, std::size_t spawn, std::span<const double> flows, double until) {
    Spawn& source = site.spawns[spawn];
    const double rate = std::reduce(flows.begin(), flows.end());
    const double before = meanRate(source.streams);
    if (before == 0) {
        source.streams = {{0, 0, until}};
    }
    for (Stream& stream : source.streams) {
        stream.rate = tidy(before > 0 ? stream.rate * rate / before : rate);
    }
    source.destinations.clear();
    for (std::size_t exit = 0; exit < flows.size() && rate > 0; ++exit) {
        if (const double share = tidy(flows[exit] / rate); share > 0) {
            source.destinations[site.exits[exit].name] = share;
        }
    }
}

Period timetableOf(const std::vector<Spawn>& spawns) {
    Period all{Box::infinity, 0};
    const auto include = [&all](double people, double from, double until) {
        if (people > 0) {
            all = {std::min(all.from, from), std::max(all.until, until)};
        }
    };
    for (const Spawn& spawn : spawns) {
        for (const Burst& burst : spawn.bursts) {
            include(burst.people, burst.time,
                    burst.time + (burst.times - 1) * burst.every +
                        std::max(burst.every, burst.duration));
        }
        for (const Stream& stream : spawn.streams) {
            include(stream.rate * (stream.until - stream.from), stream.from, stream.until);
        }
    }
    return {std::min(all.from, all.until), all.until};
}

double arrivalsWithin(const std::vector<Spawn>& spawns, Period period) {
    double people = 0;
    for (const Spawn& spawn : spawns) {
        for (const Burst& burst : burstsWithin(spawn, period)) {
            people += burst.people;
        }
        people += steadyArrivalsWithin(spawn, period);
    }
    return people;
}

double steadyArrivalsWithin(const Spawn& spawn, Period period) {
    double people = 0;
    for (const Stream& stream : streamsWithin(spawn, period)) {
        people += stream.rate * (stream.until - stream.from);
    }
    return people;
}

std::vector<Spawn> sustained(std::vector<Spawn> spawns, Period period, int times, double factor) {
    const double length = period.until - period.from;
    for (Spawn& spawn : spawns) {
        const std::vector<Stream> streams = streamsWithin(spawn, period);
        spawn.present = 0;
        spawn.bursts = burstsWithin(spawn, period);
        for (Burst& burst : spawn.bursts) {
            burst = {burst.time, static_cast<int>(std::lround(burst.people * factor)),
                     burst.duration, times, length};
        }
        spawn.streams.clear();
        for (int turn = 0; turn < times; ++turn) {
            for (const auto& [rate, from, until] : streams) {
                spawn.streams.push_back(
                    {rate * factor, from + turn * length, until + turn * length});
            }
        }
    }
    return spawns;
}

std::vector<Spawn> endless(std::vector<Spawn> spawns) {
    for (Spawn& spawn : spawns) {
        const double last =
            spawn.streams.empty() ? 0 : std::ranges::max(spawn.streams, {}, &Stream::until).until;
        for (Stream& stream : spawn.streams) {
            if (stream.until == last) {
                stream.until = Box::infinity;
            }
        }
    }
    return spawns;
}

} // namespace throng
