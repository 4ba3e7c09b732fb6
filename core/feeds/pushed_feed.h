#pragma once

#include "core/feeds/feed.h"
#include "core/tables/count_assembler.h"
#include "core/tables/frame_assembler.h"

namespace throng {

/// Readings that a program hands over itself. They are believed, as a file's are.
class PushedFeed : public Feed {
public:
    PushedFeed(const Venue& venue, const Coverage& coverage, const ControlRoom& control)
        : site_(venue.site()), frames_(coverage), counts_(venue, control) {}

    /// Throws InputError if it cannot be the venue's. It needs no feed yet.
    static void check(Observation row, const Site& plane, const Ties& ties);
    void add(Observation row);
    /// -1 before the first row.
    int lastSecond() const { return last_; }

    bool hasCounters() const override { return true; }
    bool hasCameras() const override { return true; }
    int firstSecond() const override { return first_.value_or(0); }
    bool await(int /*second*/, std::chrono::milliseconds /*patience*/) override { return true; }
    bool hasEnded() const override { return false; }
    std::optional<DensityFrame> peek(int second) const override {
        return frames_.peek(second).frame;
    }
    Readings take(int second) override;
    FeedHealth health() const override;

private:
    Site site_;
    FrameAssembler frames_;
    CountAssembler counts_;
    FeedHealth health_;
    std::optional<int> first_;
    int last_ = -1;
    int taken_ = -1;
};

} // namespace throng
