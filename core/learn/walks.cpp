#include "core/learn/walks.h"

#include "core/base/message.h"
#include "core/base/statistics.h"
#include "core/learn/stitching.h"

namespace throng {
namespace {

constexpr std::size_t fewestTracks = 20;
constexpr double longestGap = 2.5;
constexpr double topSpeed = 6;
/// Shorter steps show the sway of the head more than the walk.
constexpr double shortestStep = 0.45;

Track thinned(const Track& track, Period period) {
    Track kept;
    for (const TrackPoint& point : track) {
        if (period.contains(point.time) &&
            (kept.empty() || point.time - kept.back().time >= shortestStep)) {
            kept.push_back(point);
        }
    }
    return kept;
}

struct Followed {
    Walk walk;
    double seconds = 0;
    int pieces = 1;
};

Followed follow(const Track& track, double longest) {
    Followed followed;
    for (std::size_t i = 1; i < track.size(); ++i) {
        const Segment step{track[i - 1].position, track[i].position};
        const double seconds = track[i].time - track[i - 1].time;
        if (seconds <= longest && length(step.to - step.from) <= topSpeed * seconds) {
            followed.walk.push_back(step);
            followed.seconds += seconds;
        } else {
            ++followed.pieces;
        }
    }
    return followed;
}

} // namespace

Walks walksOf(const std::vector<Track>& tracks, Period period) {
    std::vector<Track> kept;
    std::vector<double> speeds;
    Period span{Box::infinity, -Box::infinity};
    for (const Track& track : tracks) {
        if (Track part = thinned(track, period); part.size() > 1) {
            span = {std::min(span.from, part.front().time), std::max(span.until, part.back().time)};
            speeds.push_back(length(part[1].position - part[0].position) /
                             (part[1].time - part[0].time));
            kept.push_back(std::move(part));
        }
    }
    if (kept.size() < fewestTracks) {
        throw InputError("Only %1 tracks last long enough in that period, and learning takes at "
                         "least %2. Give a longer recording.",
                         kept.size(), fewestTracks);
    }
    if (const double usual = medianOf(speeds); usual < 0.1 || usual > 3.5) {
        throw InputError(
            "These people would walk at %1 m/s. Are the places in metres, and the times in "
            "seconds? Give control points for pixels, and the true frame rate for frames.",
            usual);
    }
    const double interval = sampleInterval(kept);
    Walks all{.seconds = span.until - span.from + interval};
    double metres = 0;
    double squares = 0;
    const double longest = std::max(longestGap, 3 * interval);
    for (const Track& track : stitched(std::move(kept), longest)) {
        const auto [walk, seconds, pieces] = follow(track, longest);
        // Someone seen in n frames was there for n intervals, of which the steps span one fewer.
        all.headCount += (seconds + pieces * interval) / all.seconds;
        if (!walk.empty()) {
            // By the metre, so that those who stand about don't slow the rest.
            const double walked = lengthOf(walk);
            metres += walked;
            all.speed += walked * walked / seconds;
            squares += walked * std::pow(walked / seconds, 2);
            all.walks.push_back(walk);
        }
    }
    all.speed /= metres;
    all.speedSpread = std::sqrt(std::max(squares / metres - all.speed * all.speed, 0.0));
    return all;
}

double lengthOf(const Walk& walk) {
    double metres = 0;
    for (const Segment& step : walk) {
        metres += length(step.to - step.from);
    }
    return metres;
}

Box usualBounds(std::span<const Walk> walks) {
    Box bounds;
    for (double Point::* axis : {&Point::x, &Point::y}) {
        std::vector<double> values;
        for (const Walk& walk : walks) {
            values.push_back(walk.front().from.*axis);
            for (const Segment& step : walk) {
                values.push_back(step.to.*axis);
            }
        }
        std::ranges::sort(values);
        bounds.low.*axis = values[values.size() / 1000];
        bounds.high.*axis = values[values.size() - 1 - values.size() / 1000];
    }
    return bounds;
}

} // namespace throng
