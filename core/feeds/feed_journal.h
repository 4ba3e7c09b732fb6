#pragma once

#include "core/base/files.h"
#include "core/feeds/row_source.h"

#include <fstream>

namespace throng {

/// How a broker's readings are brought to the scenario's clock. Times are seconds since 1970.
struct Session {
    std::string name;             ///< By which the broker knows it.
    std::optional<double> epoch;  ///< The scenario's 0, by devices that give dates.
    std::optional<double> zeroAt; ///< The same, by this computer's clock.

    friend bool operator==(const Session&, const Session&) = default;
};

/// The readings of a live run, written down as they come, so that it can go on after a crash.
class FeedJournal {
public:
    static constexpr const char* name = "feed.jsonl";

    struct Past {
        Session session;
        std::vector<HeardRow> rows;
        bool isFinished = false;
    };
    /// Lines that are damaged are passed over.
    static Past parse(std::string_view text);

    /// Throws InputError if it cannot be written.
    explicit FeedJournal(const Path& folder);

    /// What the last run in the folder had heard, unless it finished or that is over an hour ago.
    Past takePast() { return std::move(past_); }
    void add(const Session& session, std::span<const HeardRow> rows);
    void finish();

private:
    Path path_;
    Path older_;
    Past past_;
    std::ofstream file_;
    Session written_;
};

} // namespace throng
