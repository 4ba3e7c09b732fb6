#pragma once

#include "core/feeds/feed_health.h"
#include "core/sense/readings.h"

#include <chrono>

namespace throng {

/// Readings that are still coming. Once it has begun, no row can stop it: what cannot be used is
/// counted, and passed over.
class Feed {
public:
    /// Reading ahead gives late rows their chance. Beyond so many, the writer has to wait.
    static constexpr std::size_t mostWaiting = 100'000;
    static constexpr double latest = 1e8; ///< In seconds.
    static constexpr std::chrono::milliseconds moment{100};

    virtual ~Feed() = default;

    virtual bool hasCounters() const = 0;
    virtual bool hasCameras() const = 0;
    virtual int firstSecond() const = 0;

    /// Whether all of a second has come, which shows when rows of a later one do, or nothing more
    /// will.
    virtual bool await(int second, std::chrono::milliseconds patience) = 0;
    /// Nothing more will come, and all that came has been taken.
    virtual bool hasEnded() const = 0;
    virtual std::optional<DensityFrame> peek(int /*second*/) const { return std::nullopt; }
    virtual Readings take(int second) = 0;
    virtual FeedHealth health() const = 0;
    /// All that was wanted of it has been seen, so a later run need not go on from it.
    virtual void finish() {}
};

} // namespace throng
