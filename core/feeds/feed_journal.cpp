#include "core/feeds/feed_journal.h"

#include "core/base/byte_stream.h"

#include <nlohmann/json.hpp>

namespace throng {
namespace {

using Entry = nlohmann::json;

template <class T>
Entry orNull(const std::optional<T>& value) {
    return value ? Entry(*value) : Entry();
}

std::optional<double> numberIn(const Entry& value) {
    return value.is_number() ? std::optional(value.get<double>()) : std::nullopt;
}

/// Each of these enumerations has three values.
template <class Choice>
Choice choiceIn(const Entry& value) {
    return static_cast<Choice>(std::clamp(value.get<double>(), 0.0, 2.0));
}

HeardRow rowIn(const Entry& line) {
    return {
        {.time = line.at(1),
         .count = std::abs(line.at(3).get<double>()),
         .sensor = line.at(2),
         .direction = choiceIn<Direction>(line.at(4)),
         .quantity = choiceIn<Quantity>(line.at(5)),
         .facing = choiceIn<Facing>(line.at(6)),
         .silence = line.at(7).is_null() ? std::nullopt : std::optional(choiceIn<Silence>(line[7])),
         .since = numberIn(line.at(8))},
        line.at(0)};
}

std::string textOf(const Entry& line) {
    return line.dump(-1, ' ', false, Entry::error_handler_t::replace) + '\n';
}

} // namespace

FeedJournal::Past FeedJournal::parse(std::string_view text) {
    Past past;
    for (std::size_t from = 0, end = 0; from < text.size(); from = end + 1) {
        end = std::min(text.find('\n', from), text.size());
        const Entry line = Entry::parse(text.substr(from, end - from), nullptr, false);
        try {
            if (line.is_array()) {
                past.rows.push_back(rowIn(line));
            } else if (line.contains("finished")) {
                past.isFinished = true;
            } else {
                past.session = {line.at("session"), numberIn(line.at("epoch")),
                                numberIn(line.at("zero_at"))};
            }
        } catch (const Entry::exception&) {
            continue;
        }
    }
    return past;
}

FeedJournal::FeedJournal(const Path& folder)
    : path_(folder / name), older_(folder / "feed.old.jsonl") {
    constexpr double longestBreak = 3600;
    std::error_code ignored;
    std::string text;
    for (const Path& path : {older_, path_}) {
        text += std::filesystem::exists(path, ignored) ? readBytes(path) + '\n' : "";
    }
    past_ = parse(text);
    if (past_.isFinished || past_.rows.empty() ||
        past_.rows.back().at < secondsSince1970() - longestBreak) {
        past_ = {};
        std::filesystem::remove(older_, ignored);
    }
    std::filesystem::create_directories(folder, ignored);
    file_.open(path_, past_.rows.empty() ? std::ios::trunc : std::ios::app);
    // A crash may have left half a line.
    if (!(file_ << '\n' << std::flush)) {
        throw InputError("Cannot write %1: %2. Choose another place.", path_.string(), reasonFor());
    }
}

void FeedJournal::add(const Session& session, std::span<const HeardRow> rows) {
    constexpr std::streamoff largest = 16 << 20;
    if (file_.tellp() > largest) {
        std::error_code ignored;
        std::filesystem::rename(path_, older_, ignored);
        file_ = std::ofstream(path_);
        written_ = {};
    }
    file_.clear(); // A full disk may have been mended.
    if (session != written_) {
        written_ = session;
        file_ << textOf({{"session", session.name},
                         {"epoch", orNull(session.epoch)},
                         {"zero_at", orNull(session.zeroAt)}});
    }
    for (const auto& [row, at] : rows) {
        file_ << textOf({at, row.time, row.sensor, row.count, row.direction, row.quantity,
                         row.facing, orNull(row.silence), orNull(row.since)});
    }
    file_.flush();
}

void FeedJournal::finish() {
    file_ << textOf({{"finished", true}}) << std::flush;
}

} // namespace throng
