#pragma once

#include "core/feeds/clocks.h"
#include "core/feeds/feed.h"

#include <stop_token>

namespace throng {

/// Counters' readings, each by a clock of its own.
class CounterFeed : public Feed {
public:
    static constexpr std::size_t mostDevices = 1000;
    /// For one device, and one second of its own clock.
    static constexpr int mostRowsASecond = 50;

    /// Waits for the first row. Throws InputError if none comes that can be used.
    CounterFeed(std::unique_ptr<RowSource> source, CountAssembler counts,
                const std::stop_token& stop);

    bool hasCounters() const override { return true; }
    bool hasCameras() const override { return false; }
    int firstSecond() const override { return first_.value_or(0); }
    bool await(int second, std::chrono::milliseconds patience) final;
    bool hasEnded() const override { return source_->hasEnded() && counts_.waiting() == 0; }
    Readings take(int second) override;
    FeedHealth health() const override;
    void finish() override { source_->finish(); }

private:
    struct Talker {
        SensorState state; ///< As far as its rows alone tell.
        int rows = 0;      ///< In the second of its last.
    };

    bool admits(const Observation& row);
    void accept(const std::vector<HeardRow>& rows);
    int wholeSecond() const;

    std::unique_ptr<RowSource> source_;
    CountAssembler counts_;
    double begunAt_; ///< In seconds since 1970.
    double retracedUntil_ = 0;
    Clocks clocks_;
    std::map<std::string, Talker> talkers_;
    Mishaps mishaps_;
    std::chrono::steady_clock::time_point lastHeard_;
    bool silenceTells_ = false; ///< Of some device.
    std::optional<int> first_;
    int newest_ = 0; ///< The last second of the devices that keep time with the others.
    int taken_ = -1;
};

} // namespace throng
