#pragma once

#include "core/feeds/row_source.h"
#include "core/tables/count_assembler.h"

namespace throng {

/// Each device has a clock of its own, which may leap, restart or stick. The feed's clock is their
/// median, and a device that parts from it is put back on it.
class Clocks {
public:
    /// Before the first rows are added, so that the very first need not be right.
    void begin(std::span<const HeardRow> rows);
    /// The rows that are believed now, on the feed's clock. A doubted row waits for its device's
    /// next ones. It is counted in `health` if they go against it.
    std::vector<HeardRow> add(HeardRow heard, FeedHealth& health);
    /// At a feed's end: those still doubted, where most devices agree on them.
    std::vector<HeardRow> flush(FeedHealth& health);

    /// The time that the devices have reached; -1 before the first row.
    double time() const { return time_; }
    /// When they did, in seconds since 1970.
    double reachedAt() const { return reachedAt_; }
    /// The least of the times between their rows; 0 until one is known.
    double step() const;
    bool isWrong(const std::string& device) const;

private:
    struct Clock {
        double offset = 0;          ///< Is added to its stamps.
        std::optional<double> time; ///< Of its newest row.
        double heardAt = 0;
        double present = 0; ///< As it was then.
        double step = 0;
        bool isPaced = false; ///< That step took as long in reality, so this is no replay.
        std::uint64_t turn = 0;
        std::vector<HeardRow> doubted;
        double doubtedFrom = 0; ///< The present, at the first of them.
    };
    enum class Fit : std::uint8_t { Good, Ahead, Behind, Stuck };

    double presentAt(double wallTime) const;
    Fit fitOf(const Clock& clock, const HeardRow& heard) const;
    bool doMostDoubt() const;
    std::vector<HeardRow> settle(Clock& clock, Fit fit);
    void believe(Clock& clock, HeardRow& heard);

    std::map<Voice, Clock> clocks_;
    std::uint64_t turn_ = 0;
    double time_ = -1;
    double reachedAt_ = 0;
    double leaptTo_ = -1; ///< Where the last pause that most devices made came to its end.
};

} // namespace throng
