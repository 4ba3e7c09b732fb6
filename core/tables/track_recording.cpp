#include "core/tables/track_recording.h"

#include "core/scenario/storeys.h"

#include <algorithm>
#include <cmath>

namespace throng {
namespace {

constexpr double tolerance = 1e-6;

/// Where the person was last seen at or before `time`, if that was within the last `interval`.
/// Later points are not consulted: they are the future.
std::optional<TrackPoint> lastSeen(const Track& track, double time, double interval) {
    const auto after = std::ranges::upper_bound(track, time + tolerance, {}, &TrackPoint::time);
    if (after == track.begin() || time - std::prev(after)->time >= interval - tolerance) {
        return std::nullopt;
    }
    return *std::prev(after);
}

/// The exit in which a track ends, and when it came into it.
std::optional<std::pair<std::int32_t, double>> departureOf(const Track& track, const Site& site) {
    for (std::size_t exit = 0; exit < site.exits.size(); ++exit) {
        const auto inside = [&](const TrackPoint& point) {
            return contains(site.exits[exit].shape, point.position);
        };
        const auto lastOutside = std::ranges::find_if_not(track.rbegin(), track.rend(), inside);
        if (lastOutside != track.rbegin()) {
            return std::pair(static_cast<std::int32_t>(exit), lastOutside.base()->time);
        }
    }
    return std::nullopt;
}

/// Of those who are in view at a second and at the one before it.
std::optional<std::vector<Step>> stepsUpTo(std::size_t second, const Recording& recording,
                                           const Coverage& coverage) {
    if (second == 0 || !recording.frames[second - 1] || !recording.frames[second]) {
        return std::nullopt;
    }
    const std::vector<Dot>& before = recording.reality.people[second - 1];
    const float elapsed = 1 + recording.ages[second - 1] - recording.ages[second];
    std::vector<Step> steps;
    for (const Dot& dot : recording.reality.people[second]) {
        const auto earlier = std::ranges::lower_bound(before, dot.id, {}, &Dot::id);
        const int cell = coverage.grid().cellAt(dot.position);
        if (earlier != before.end() && earlier->id == dot.id && coverage.sees(cell) &&
            coverage.sees(coverage.grid().cellAt(earlier->position)) &&
            length(dot.position - earlier->position) < betweenStoreys) {
            steps.push_back(
                {cell, (dot.position - earlier->position) * (1 / std::max(elapsed, 0.1F))});
        }
    }
    return steps;
}

} // namespace

Recording recordingOf(const std::vector<Track>& tracks, const Venue& venue,
                      const Coverage& coverage) {
    double end = 0;
    for (const Track& track : tracks) {
        end = std::max(end, track.back().time);
    }
    const auto seconds = static_cast<std::size_t>(end + tolerance) + 1;
    // Slower tracks give a frame only at the second that follows each point.
    const double interval = std::min(sampleInterval(tracks), 1.0);

    Recording recording;
    Reality& reality = recording.reality;
    reality.people.resize(seconds);
    recording.ages.resize(seconds);
    std::vector<std::vector<int>> left(seconds + 1, std::vector<int>(venue.site().exits.size()));
    std::size_t departures = 0;
    for (std::uint32_t id = 0; id < tracks.size(); ++id) {
        const Track& track = tracks[id];
        const auto departure = departureOf(track, venue.site());
        for (auto second = static_cast<std::size_t>(track.front().time);
             second < seconds && static_cast<double>(second) < track.back().time + 1; ++second) {
            const auto place = lastSeen(track, static_cast<double>(second), interval);
            if (place && venue.countingGrid().find(place->position)) {
                recording.ages[second] +=
                    static_cast<float>(static_cast<double>(second) - place->time);
                reality.people[second].push_back({id, venue.toOffset(place->position),
                                                  departure ? departure->first : Dot::noGoal});
            }
        }
        if (departure) {
            ++left[static_cast<std::size_t>(std::ceil(departure->second))][departure->first];
            ++departures;
        }
    }
    for (const std::vector<Dot>& people : reality.people) {
        recording.ages[recording.frames.size()] /=
            static_cast<float>(std::max<std::size_t>(people.size(), 1));
        recording.frames.push_back(people.empty() ? std::nullopt
                                                  : std::optional(coverage.visiblePart(
                                                        countPeople(people, coverage.grid()))));
    }
    for (std::size_t second = 0; second < seconds; ++second) {
        recording.steps.push_back(stepsUpTo(second, recording, coverage));
    }
    // Exit counts mean something only when the tracks follow people to the end.
    if (departures * 10 >= tracks.size() * 9) {
        reality.exits = ExitCounts(venue.site().exits.size());
        std::vector<int> total(venue.site().exits.size());
        for (const std::vector<int>& inSecond : left) {
            std::ranges::transform(total, inSecond, total.begin(), std::plus());
            reality.exits.append(total);
        }
        reality.t90 = reality.exits.t90(static_cast<int>(tracks.size()));
    }
    return recording;
}

} // namespace throng
