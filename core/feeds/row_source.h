#pragma once

#include "core/base/message.h"
#include "core/feeds/feed_health.h"
#include "core/tables/row_parser.h"

#include <chrono>

namespace throng {

/// A row on the scenario's clock, and when it came, in seconds since 1970.
struct HeardRow {
    Observation row;
    double at = 0;
};

/// A feed's health, and the first thing that went wrong.
struct Mishaps {
    FeedHealth health;
    std::optional<Message> first;

    void addUnreadable(const Message& why) {
        ++health.unreadable;
        first = first.value_or(why);
    }
    /// Throws InputError once it is plain that a feed will never begin.
    void refuseHopeless(bool hasEnded) const {
        if (hasEnded || health.unreadable > 100) {
            throw InputError(first.value_or(Message("The table has no rows below its header.")));
        }
    }
};

class RowSource {
public:
    virtual ~RowSource() = default;

    /// Some of what has come, waiting up to `patience` for it. None if nothing has.
    virtual std::optional<std::vector<HeardRow>> read(std::chrono::milliseconds patience,
                                                      Mishaps& mishaps) = 0;
    virtual bool hasEnded() const = 0;
    virtual void finish() {}
};

} // namespace throng
