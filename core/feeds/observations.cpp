#include "core/feeds/observations.h"

#include "core/base/gzip.h"
#include "core/base/parallel.h"
#include "core/feeds/broker_rows.h"
#include "core/feeds/cell_feed.h"
#include "core/feeds/counter_feed.h"
#include "core/feeds/text_rows.h"
#include "core/tables/footage.h"
#include "core/tables/observation_file.h"
#include "core/tables/table_survey.h"

#include <utility>

namespace throng {
namespace {

bool isPipe(const Path& path) {
    std::error_code absent;
    return path == "-" || std::filesystem::is_fifo(path, absent);
}

/// Null if the stream is not of counts in plain text. Then `bytes` holds all of it.
std::unique_ptr<Feed> openFeed(const Path& path, bool follows, std::string& bytes,
                               const ObservationSources& sources, const Venue& venue,
                               const Coverage& coverage, const std::stop_token& stop) {
    const TableFormat format = formatOfFile(sources.format, path);
    auto stream = std::make_unique<ByteStream>(path, follows);
    if (const auto layout = awaitHeader(*stream, bytes, format, stop)) {
        auto rows = std::make_unique<TextRows>(std::move(stream), std::exchange(bytes, {}), *layout,
                                               format);
        if (layout->kind() == TableKind::Cells) {
            return std::make_unique<CellFeed>(std::move(rows), venue, coverage, stop);
        }
        return std::make_unique<CounterFeed>(
            std::move(rows), CountAssembler(venue, sources.control, CountAssembler::Origin::Stream),
            stop);
    }
    if (follows && path != "-") {
        throw InputError("Only counts in plain text can be followed. Start the feed with "
                         "\"t,x,y,count\", in UTF-8.");
    }
    while (!stream->hasEnded()) {
        throwIfStopped(stop);
        stream->read(bytes, std::chrono::milliseconds(100));
    }
    return nullptr;
}

std::unique_ptr<Feed> subscribe(const Path& address, const ObservationSources& sources,
                                const Venue& venue, const std::stop_token& stop) {
    constexpr double openVenuesMemory = 1800;
    if (sources.intake == Intake::Whole) {
        throw InputError("A broker's readings never end. Give a recording.");
    }
    auto rows = std::make_unique<BrokerRows>(
        parseBrokerAddress(address.string(), sources.authority),
        BrokerRows::Options{sources.control.mappings, sources.format.start, sources.folder,
                            sources.isOpen ? openVenuesMemory : Box::infinity},
        stop);
    return std::make_unique<CounterFeed>(
        std::move(rows), CountAssembler(venue, sources.control, CountAssembler::Origin::Broker),
        stop);
}

/// Its notes name its file.
ObservationTable checkedTable(std::string bytes, const Path& path,
                              const ObservationSources& sources, const Venue& venue,
                              Footage& filmed) {
    ObservationTable table =
        parseObservations(gunzipped(std::move(bytes)), formatOfFile(sources.format, path));
    if (table.kind == TableKind::Boxes) {
        return filmed.cellsOf(table.boxes, path);
    }
    refuseUnlikelySpeeds(table, sources.format);
    checkTable(table, venue, sources.control);
    for (Message& note : table.notes) {
        note = Message("%1: %2", path.filename().string(), note);
    }
    return table;
}

} // namespace

bool Observations::hasCameras() const {
    return firstFrameOf(recording.frames) < std::ssize(recording.frames) ||
           (feed && feed->hasCameras());
}

Observations openObservations(const ObservationSources& sources, const Venue& venue,
                              const Coverage& coverage, const std::stop_token& stop) {
    Observations opened;
    std::vector<ObservationTable> tables;
    Footage filmed(venue, coverage, sources.format);
    for (const Path& path : sources.paths) {
        const bool follows = sources.intake == Intake::Follow && &path == sources.paths.data();
        const bool isBroker = isBrokerAddress(path.string());
        const bool mayBeFeed =
            isBroker || follows || (sources.intake != Intake::Whole && isPipe(path));
        if (mayBeFeed && opened.feed) {
            throw InputError("Only one source can be live. Give the others as files.");
        }
        if (isBroker) {
            opened.feed = subscribe(path, sources, venue, stop);
            continue;
        }
        std::string bytes = mayBeFeed ? std::string() : readBytes(path);
        about(path == "-" ? Message("Standard input") : Message::verbatim(path.string()), [&] {
            if (mayBeFeed) {
                opened.feed = openFeed(path, follows, bytes, sources, venue, coverage, stop);
            }
            if (!mayBeFeed || !opened.feed) {
                tables.push_back(checkedTable(std::move(bytes), path, sources, venue, filmed));
                std::ranges::copy(tables.back().notes, std::back_inserter(opened.notes));
            }
        });
    }
    filmed.requireAll();
    opened.recording = recordingOf(std::move(tables), venue, coverage, sources.control);
    return opened;
}

} // namespace throng
