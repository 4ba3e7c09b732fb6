#include "core/feeds/text_rows.h"

#include "core/base/encoding.h"
#include "core/base/parallel.h"
#include "core/feeds/feed.h"

namespace throng {
namespace {

/// A carriage return at the very end may yet be followed by its line feed.
std::size_t wholeLinesIn(std::string_view bytes) {
    return bytes.substr(0, bytes.size() - (bytes.ends_with('\r') ? 1 : 0)).find_last_of("\r\n") + 1;
}

} // namespace

std::optional<TableLayout> awaitHeader(ByteStream& stream, std::string& bytes,
                                       const TableFormat& format, const std::stop_token& stop) {
    constexpr int longestHead = 60;
    while (!stream.hasEnded()) {
        throwIfStopped(stop);
        stream.read(bytes, Feed::moment);
        if (bytes.find('\0') < 1000 || bytes.starts_with("\x1F\x8B")) {
            break;
        }
        const std::string text = decodeText(bytes.substr(0, wholeLinesIn(bytes)));
        const auto lines = std::ranges::count(text, '\n');
        const TableLayout layout = layoutOf(text, format);
        if (layout.isComplete() && lines > layout.lastHeadLine) {
            checkLayout(layout, format);
            return layout.kind() != TableKind::Tracks ? std::optional(layout) : std::nullopt;
        }
        if (lines > longestHead || bytes.size() > 1'000'000) {
            break;
        }
    }
    return std::nullopt;
}

TextRows::TextRows(std::unique_ptr<ByteStream> stream, std::string begun, const TableLayout& layout,
                   const TableFormat& format)
    : stream_(std::move(stream)), bytes_(std::move(begun)), delimiter_(layout.delimiter),
      parser_(layout, format) {}

std::optional<std::vector<HeardRow>> TextRows::read(std::chrono::milliseconds patience,
                                                    Mishaps& mishaps) {
    constexpr std::size_t longestLine = 1U << 20U;
    if (wholeLinesIn(bytes_) == 0 && !stream_->read(bytes_, patience) && !stream_->hasEnded()) {
        return std::nullopt;
    }
    std::size_t whole =
        stream_->hasEnded() || bytes_.size() > longestLine ? bytes_.size() : wholeLinesIn(bytes_);
    const std::string text = decodeText(bytes_.substr(0, whole));
    bytes_.erase(0, whole);
    std::vector<HeardRow> rows;
    // Line by line, or the open quote of a half-written row would swallow the next.
    for (std::size_t from = 0; from < text.size(); from = whole + 1) {
        whole = std::min(text.find('\n', from), text.size());
        ++lines_;
        RowReader reader(std::string_view(text).substr(from, whole - from), delimiter_);
        const Row* row = reader.next();
        if (auto entry = row ? parse({lines_, row->cells}, mishaps) : std::nullopt) {
            rows.push_back({std::move(*entry), stream_->writtenAt()});
        }
    }
    return rows;
}

std::optional<Observation> TextRows::parse(const Row& row, Mishaps& mishaps) {
    try {
        std::optional<Observation> entry = parser_.parse(row);
        if (entry) {
            earliest_ = earliest_.value_or(entry->time);
            entry->time = parser_.onTheClock(entry->time, *earliest_);
        }
        return entry;
    } catch (const InputError& error) {
        mishaps.addUnreadable(error.message());
        return std::nullopt;
    }
}

} // namespace throng
