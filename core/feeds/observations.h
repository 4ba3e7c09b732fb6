#pragma once

#include "core/base/files.h"
#include "core/feeds/feed.h"
#include "core/scenario/control_room.h"
#include "core/sense/coverage.h"
#include "core/tables/recording.h"
#include "core/tables/table_format.h"

#include <stop_token>

namespace throng {

enum class Intake : std::uint8_t {
    Whole,
    AsItComes, ///< Counts from standard input or a pipe are a feed.
    Follow,    ///< So is the first file, which rows are added to.
};

struct ObservationSources {
    std::vector<Path> paths; ///< One may be a broker's address.
    TableFormat format;
    Intake intake = Intake::Whole;
    ControlRoom control;
    Path authority;             ///< A file of the certificates that a broker is trusted by.
    std::optional<Path> folder; ///< Where a broker's readings are kept for a restart.
    bool isOpen = false;        ///< Then only the latest of those still matter.
};

/// What was read whole, and at most one feed.
struct Observations {
    Recording recording;
    std::unique_ptr<Feed> feed;
    std::vector<Message> notes; ///< On the files.

    bool hasCounters() const { return !recording.counts.empty() || (feed && feed->hasCounters()); }
    bool hasCameras() const;
};

Observations openObservations(const ObservationSources& sources, const Venue& venue,
                              const Coverage& coverage, const std::stop_token& stop);

} // namespace throng
