#include "core/forecast/look_ahead.h"

#include "core/base/parallel.h"
#include "core/crowd/arrivals.h"
#include "core/crowd/progress.h"
#include "core/measure/peak_density.h"

namespace throng {
namespace {

constexpr std::size_t mostMaps = 600;
constexpr int peopleForEachSecondBetweenMaps = 1000;

struct Future {
    Status status = Status::Running;
    std::optional<double> t90;
    double end = 0;
    int mapEvery = 1;
    std::vector<std::vector<std::int32_t>> cells; ///< Of its people, at the time of each map.
    ExitCounts exits; ///< From the start of the look-ahead, as are the rest.
    std::vector<double> people;
    std::vector<std::vector<float>> zones;
    Peak peak;

    void dropEveryOtherMap() {
        for (std::size_t i = 2; i < cells.size(); i += 2) {
            cells[i / 2] = std::move(cells[i]);
        }
        cells.resize((cells.size() + 1) / 2);
        mapEvery *= 2;
    }
};

/// Runs members on, and notes what becomes of them.
class Runner {
public:
    Runner(const Assumptions& assumptions, const LookAheadOptions& options, int mapEvery)
        : assumptions_(assumptions), options_(options), mapEvery_(mapEvery),
          peaks_(*assumptions.venue) {}

    std::vector<Future> run(const MemberSample& members, const std::stop_token& stop) const {
        std::vector<Future> futures(members.size);
        parallelFor(members.size, options_.threads, [&](std::size_t i, int) {
            Stepper stepper(*assumptions_.venue, assumptions_.walking, options_.kernel);
            futures[i] = runOn(members.makeMember(i), stepper, stop);
        });
        return futures;
    }

private:
    Future runOn(Member member, Stepper& stepper, const std::stop_token& stop) const {
        const Venue& venue = *assumptions_.venue;
        Crowd& crowd = member.crowd;
        ProgressWatch watch(venue, options_.timeLimit);
        crowd.seed = Random(crowd.seed, Draw::LookAhead).seed();
        Future future{.mapEvery = mapEvery_, .exits = ExitCounts(crowd.left.size())};
        std::vector<std::uint8_t> scratch;
        for (int elapsed = 0;; ++elapsed) {
            throwIfStopped(stop);
            if (options_.keepsMaps && elapsed % future.mapEvery == 0) {
                future.cells.push_back(cellsOf(crowd.people, venue.countingGrid()));
            }
            if (future.cells.size() > mostMaps) {
                future.dropEveryOtherMap();
            }
            if (elapsed % mapEvery_ == 0) {
                peaks_.raise(future.peak, crowd.people, crowd.time(), scratch);
            }
            future.exits.append(crowd.left);
            future.people.push_back(static_cast<double>(crowd.people.size()));
            if (elapsed <= options_.horizon.value_or(options_.zoneHorizon)) {
                future.zones.push_back(assumptions_.zones.of(crowd.people));
            }
            if (options_.horizon) {
                future.status = elapsed < *options_.horizon ? Status::Running : Status::Finished;
            } else {
                future.status = watch.status(crowd);
            }
            if (future.status != Status::Running) {
                break;
            }
            advance(member, assumptions_.space, stepper);
        }
        future.end = crowd.time();
        future.t90 =
            options_.horizon ? std::nullopt : member.history.t90(totalPeople(crowd, venue.site()));
        return future;
    }

    const Assumptions& assumptions_;
    LookAheadOptions options_;
    int mapEvery_;
    PeakFinder peaks_;
};

Estimate estimateOver(std::span<const Future> futures,
                      const std::function<double(const Future&)>& value) {
    std::vector<double> values;
    std::ranges::transform(futures, std::back_inserter(values), value);
    return estimateOf(std::move(values));
}

void addCounts(Outlook& outlook, std::span<const Future> futures) {
    const int seconds = std::ranges::max_element(futures, {}, [](const Future& future) {
                            return future.exits.size();
                        })->exits.size();
    for (int second = 0; second < seconds; ++second) {
        outlook.people.push_back(estimateOver(futures, [second](const Future& future) {
            return future.people[std::min(second, future.exits.size() - 1)];
        }));
        std::vector<Estimate>& exits = outlook.exits.emplace_back();
        for (std::size_t exit = 0; exit < futures.front().exits.exits(); ++exit) {
            exits.push_back(estimateOver(
                futures, [=](const Future& future) { return future.exits.at(second)[exit]; }));
        }
    }
}

void addZones(Outlook& outlook, std::span<const Future> futures) {
    const std::size_t seconds = std::ranges::max_element(futures, {}, [](const Future& future) {
                                    return future.zones.size();
                                })->zones.size();
    for (std::size_t zone = 0; zone < outlook.zoneAreas.size(); ++zone) {
        auto& members = outlook.zones.emplace_back();
        for (const Future& future : futures) {
            std::ranges::transform(future.zones, std::back_inserter(members.emplace_back()),
                                   [zone](const std::vector<float>& all) { return all[zone]; });
            members.back().resize(seconds, future.zones.back()[zone]);
        }
        std::vector<Estimate>& occupancies = outlook.zoneForecasts.emplace_back().occupancies;
        while (std::cmp_less(outlook.getSeriesTime(occupancies.size()) - outlook.issued, seconds)) {
            const auto [mean, p05, p95] =
                outlook.densityIn(zone, outlook.getSeriesTime(occupancies.size()));
            const double area = outlook.zoneAreas[zone];
            occupancies.push_back({mean * area, p05 * area, p95 * area});
        }
    }
}

void addTimes(Outlook& outlook, std::span<const Future> futures, double timeLimit) {
    std::vector<double> t90s;
    std::vector<double> clearanceTimes;
    for (const Future& future : futures) {
        t90s.push_back(future.t90.value_or(Box::infinity));
        clearanceTimes.push_back(future.status == Status::Finished ? future.end : Box::infinity);
    }
    setT90(outlook, std::move(t90s), timeLimit);
    outlook.clearanceTime = estimateCensoredTimes(std::move(clearanceTimes));
}

/// Members peak at different doors, and the mean of their places might be in the middle of the
/// hall.
void addPeak(Outlook& outlook, std::span<const Future> futures, const Venue& venue) {
    for (const Future& future : futures) {
        outlook.peakDensities.push_back(future.peak.density);
    }
    outlook.peakDensity = estimateOf(outlook.peakDensities);
    std::vector<double> most;
    for (const Future& future : futures) {
        std::vector<double> times;
        for (const Future& other : futures) {
            if (other.peak.density > 0 &&
                length(other.peak.place - future.peak.place) < PeakFinder::side) {
                times.push_back(other.peak.time);
            }
        }
        if (times.size() > most.size()) {
            most = std::move(times);
            outlook.peakPlace = venue.toWorld(future.peak.place);
        }
    }
    outlook.peakTime = estimateOf(std::move(most));
}

std::vector<DensityMap> mapsOf(std::span<const Future> futures, const Grid& grid, int threads,
                               const std::stop_token& stop) {
    std::vector<DensityMap> maps;
    for (const Future& future : futures) {
        maps.resize(std::max(maps.size(), future.cells.size()));
    }
    parallelFor(maps.size(), threads, [&](std::size_t index, int) {
        throwIfStopped(stop);
        DensityTally tally(grid);
        for (const Future& future : futures) {
            if (index < future.cells.size() || future.status != Status::Finished) {
                tally.add(future.cells[std::min(index, future.cells.size() - 1)]);
            } else {
                tally.add({});
            }
        }
        maps[index] = tally.map();
    });
    return maps;
}

} // namespace

Outlook lookAhead(const MemberSample& members, const Assumptions& assumptions,
                  const LookAheadOptions& options, const std::stop_token& stop) {
    const Venue& venue = *assumptions.venue;
    const int mapEvery = 1 + std::max((options.people - 1) / peopleForEachSecondBetweenMaps,
                                      options.horizon.value_or(0) / 150);
    const Runner runner(assumptions, options, mapEvery);
    std::vector<Future> futures = runner.run(members, stop);
    Outlook outlook{.issued = members.second,
                    .members = static_cast<int>(members.size),
                    .mapEvery = std::ranges::max_element(futures, {}, &Future::mapEvery)->mapEvery,
                    .zoneAreas = assumptions.zones.areas()};
    for (Future& future : futures) {
        outlook.unfinished += future.status == Status::Finished ? 0 : 1;
        while (future.mapEvery < outlook.mapEvery) {
            future.dropEveryOtherMap();
        }
    }
    addCounts(outlook, futures);
    addZones(outlook, futures);
    if (!options.horizon) {
        addTimes(outlook, futures, options.timeLimit);
    }
    addPeak(outlook, futures, venue);
    outlook.maps = mapsOf(futures, venue.countingGrid(), options.threads, stop);
    return outlook;
}

std::vector<std::pair<Crowd, Crowd>> crowdsAfter(const MemberSample& members,
                                                 const Assumptions& assumptions,
                                                 const LookAheadOptions& options, int seconds,
                                                 const std::stop_token& stop) {
    std::vector<std::pair<Crowd, Crowd>> crowds(members.size);
    parallelFor(members.size, options.threads, [&](std::size_t i, int) {
        Stepper stepper(*assumptions.venue, assumptions.walking, options.kernel);
        if (assumptions.counters) {
            stepper.countAcross(assumptions.counters->lines());
        }
        Member member = members.makeMember(i);
        crowds[i].first = member.crowd;
        member.crowd.seed = Random(member.crowd.seed, Draw::LookAhead).seed();
        for (int second = 0; second < seconds; ++second) {
            throwIfStopped(stop);
            advance(member, assumptions.space, stepper);
        }
        crowds[i].second = std::move(member.crowd);
    });
    return crowds;
}

} // namespace throng
