#pragma once

#include "core/feeds/feed.h"
#include "core/feeds/row_source.h"
#include "core/tables/frame_assembler.h"

#include <stop_token>

namespace throng {

/// Cameras' counts of cells, which share one clock.
class CellFeed : public Feed {
public:
    /// Waits for the first frame. Throws InputError if none comes, or if it cannot be the venue's.
    CellFeed(std::unique_ptr<RowSource> source, const Venue& venue, const Coverage& coverage,
             const std::stop_token& stop);

    bool hasCounters() const override { return false; }
    bool hasCameras() const override { return true; }
    int firstSecond() const override { return first_; }
    bool await(int second, std::chrono::milliseconds patience) final;
    bool hasEnded() const override;
    std::optional<DensityFrame> peek(int second) const override {
        return frames_.peek(second).frame;
    }
    Readings take(int second) override;
    FeedHealth health() const override;

private:
    void takeRow(HeardRow heard);
    void checkClock(HeardRow heard);
    void settleDoubted(bool believed);
    void accept(const HeardRow& heard);

    std::unique_ptr<RowSource> source_;
    Site site_;
    Box near_;
    FrameAssembler frames_;
    std::vector<HeardRow> doubted_; ///< Far ahead of the clock, until later ones bear them out.
    int clock_ = -1;                ///< The latest second that is believed.
    int step_ = 0;                  ///< By how much it last moved.
    Mishaps mishaps_;
    int previous_ = -1; ///< The second of the last row.
    int whole_ = -1;    ///< All seconds up to this one have come.
    int taken_ = -1;
    int first_ = 0;
};

} // namespace throng
