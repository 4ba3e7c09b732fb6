#include "core/feeds/pushed_feed.h"

#include "core/base/byte_stream.h"

namespace throng {

void PushedFeed::check(Observation row, const Site& plane, const Ties& ties) {
    if (std::isnan(row.time) || row.time < 0 || row.time > latest || row.count < 0 ||
        std::isinf(row.count) || !std::isfinite(length(row.position))) {
        throw InputError("A reading needs seconds from the scenario's start, and a count of 0 or "
                         "more.");
    }
    if (row.sensor.empty()) {
        layOut(row, plane);
    } else {
        ties.of(row);
    }
}

void PushedFeed::add(Observation row) {
    const int second = secondOf(row.time);
    if (!row.sensor.empty()) {
        health_.late += counts_.add(row) ? 0 : 1;
    } else if (second > taken_) {
        layOut(row, site_);
        frames_.add(row);
    } else {
        ++health_.late;
    }
    first_ = std::min(first_.value_or(second), second);
    last_ = std::max(last_, second);
    health_.lastRowAt = secondsSince1970();
}

Readings PushedFeed::take(int second) {
    taken_ = second;
    Readings readings = frames_.take(second);
    readings.counts = counts_.take(second);
    return readings;
}

FeedHealth PushedFeed::health() const {
    FeedHealth health = health_;
    health.silentCameras = frames_.silentCameras();
    for (const auto& [name, state] : counts_.states()) {
        health.sensors.push_back(state);
    }
    return health;
}

} // namespace throng
