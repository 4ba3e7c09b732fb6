#include "core/tables/row_parser.h"

#include "core/base/encoding.h"
#include "core/base/message.h"
#include "core/scenario/storeys.h"

#include <locale>
#include <regex>

namespace throng {
namespace {

/// The highest storey that is not above someone, give or take a few steps.
std::size_t storeyAt(const Site& site, double z) {
    const std::vector<std::size_t> downwards = storeysDownwards(site);
    const auto found = std::ranges::find_if(
        downwards, [&](std::size_t storey) { return elevationOf(site, storey) <= z + 1; });
    return found == downwards.end() ? downwards.back() : *found;
}

bool isBlank(const std::string& cell) {
    constexpr std::array words{"", "-", "na", "n/a", "#n/a", "nan", "null", "none"};
    return cell.size() <= 4 && std::ranges::find(words, lowerCase(cell)) != words.end();
}

/// A spreadsheet's date may come with a midnight.
std::string dayIn(const std::string& cell) {
    return cell.substr(0,
                       !cell.contains(':') ? cell.size() : cell.find_last_of(" T", cell.find(':')));
}

bool saysTotal(const std::string& cell) {
    static const std::regex total(
        R"((grand |sub-?)?(totals?|sum|summe|gesamt\w*|average|mean|合計|総計|計)(\W.*)?)",
        std::regex::icase);
    return cell.size() < 60 && std::regex_match(cell, total);
}

} // namespace

IdleRow::IdleRow(Kind itsKind, int line)
    : InputError(itsKind == Kind::Total ? Message("Line %1 is a total.", line)
                                        : Message("Line %1 has no position.", line)),
      kind(itsKind) {}

void layOut(Observation& row, const Site& site) {
    if (site.patches.empty() || !row.sensor.empty()) {
        return;
    }
    if (row.storey.empty() && !row.z) {
        throw InputError("Line %1 names no storey. Add a column \"storey\", with one of %2.",
                         row.line, joined(namesOf(site.storeys)));
    }
    auto storey = indexOf(site.storeys, row.storey);
    storey = !storey && row.z ? storeyAt(site, *row.z) : storey;
    if (!storey) {
        throw InputError("Line %1: there is no storey \"%2\". Use one of %3.", row.line,
                         row.storey.substr(0, 40), joined(namesOf(site.storeys)));
    }
    row.position += shiftOf(site, *storey);
    row.storey = site.storeys.front().name; // Which stays where it is.
}

RowParser::RowParser(TableLayout layout, TableFormat format)
    : layout_(std::move(layout)), format_(std::move(format)),
      clock_(format_, layout_[Column::Time]
                          .value_or(TableLayout::Place{0, 1 / layout_.frameRate.value_or(1)})
                          .scale),
      widest_(layout_.headings.size()) {}

std::optional<Observation> RowParser::parse(const Row& row) {
    // Files that were joined repeat their header.
    if (row.line <= layout_.lastHeadLine || row.isComment() || row.cells == layout_.headings) {
        return std::nullopt;
    }
    passOverIdle(row);
    checkWidth(row);
    Observation entry{row.line, timeIn(row)};
    if (layout_.kind() == TableKind::Counters) {
        entry.quantity = layout_[Column::Count] ? Quantity::Count : Quantity::Total;
        entry.count = countIn(row, layout_[Column::Count] ? Column::Count : Column::Total);
        entry.sensor = layout_[Column::Sensor] ? cellIn(row, Column::Sensor) : format_.sensor;
        entry.direction = directionIn(row);
        return entry;
    }
    entry.position = format_.origin + Point{numberIn(row, Column::X), numberIn(row, Column::Y)};
    entry.storey = layout_[Column::Storey] ? cellIn(row, Column::Storey) : "";
    if (layout_[Column::Z] && parseNumber(cellIn(row, Column::Z))) {
        entry.z = numberIn(row, Column::Z);
    }
    if (layout_[Column::Count]) {
        entry.count = countIn(row, Column::Count);
    } else {
        entry.person =
            people_.try_emplace(cellIn(row, Column::Person), people_.size()).first->second;
    }
    return entry;
}

double RowParser::onTheClock(double time, double earliest) const {
    const bool isAbsolute = !layout_[Column::Time] || isDated(earliest);
    const double start = clock_.startFor(earliest).value_or(isAbsolute ? earliest : 0);
    return start == 0 ? time : std::round((time - start) * 1e5) / 1e5;
}

bool RowParser::isDated(double earliest) const {
    return layout_[Column::Time] && clock_.isDated(earliest);
}

void RowParser::passOverIdle(const Row& row) const {
    const auto cell = [&](Column column) {
        const auto& place = layout_[column];
        return place && place->index < row.cells.size() ? std::optional(row.cells[place->index])
                                                        : std::nullopt;
    };
    const std::string time =
        cell(layout_[Column::Time] ? Column::Time : Column::Frame).value_or("");
    const bool hasTime = time.find_first_of("0123456789") != std::string::npos &&
                         !std::isalpha(time[0], std::locale::classic());
    if (!hasTime && std::ranges::any_of(row.cells, saysTotal)) {
        throw IdleRow(IdleRow::Kind::Total, row.line);
    }
    if (hasTime && layout_.kind() != TableKind::Counters &&
        (isBlank(cell(Column::X).value_or("0")) || isBlank(cell(Column::Y).value_or("0")))) {
        throw IdleRow(IdleRow::Kind::NoPosition, row.line);
    }
}

/// Where blanks separate, a missing value would shift the rest, so no row may be shorter than the
/// header or an earlier row.
void RowParser::checkWidth(const Row& row) {
    const std::size_t headings = layout_.headings.size();
    std::size_t needed = layout_.delimiter == ' ' ? widest_ : 0;
    for (const auto& place : layout_.columns) {
        needed = std::max(needed, place ? place->index + 1 : 0);
    }
    const bool overflows = layout_.delimiter != ' ' && headings > 0 &&
                           row.cells.size() > headings && !row.cells[headings].empty();
    if (row.cells.size() < needed || overflows) {
        throw InputError("Line %1 has %2 values where %3 are expected. Correct or remove the line.",
                         row.line, row.cells.size(), std::max(needed, headings));
    }
    widest_ = headings > 0
                  ? widest_
                  : std::max(widest_, row.cells.size() - (row.cells.back().empty() ? 1 : 0));
}

double RowParser::numberIn(const Row& row, Column column) const {
    std::string plain = cellIn(row, column);
    std::erase(plain, layout_[column].value().thousands);
    const auto number = parseNumber(plain);
    if (!number) {
        throw InputError(
            "Line %1: %2 is \"%3\", which is not a number. Correct or remove the line.", row.line,
            columnKeywords[static_cast<std::size_t>(column)], cellIn(row, column).substr(0, 40));
    }
    return *number * layout_[column].value().scale;
}

double RowParser::timeIn(const Row& row) {
    if (!layout_[Column::Time]) {
        const double frame = numberIn(row, Column::Frame);
        if (frame != std::round(frame)) {
            throw InputError(
                "Line %1: the frame \"%2\" is not a whole number. Write it without separators.",
                row.line, cellIn(row, Column::Frame));
        }
        return frame / layout_.frameRate.value();
    }
    const std::string& text = cellIn(row, Column::Time);
    auto stamp = parseTimeStamp(text, format_.dates);
    if (!stamp && !text.contains(':')) {
        const double seconds = secondsOfNumber(numberIn(row, Column::Time));
        const double days = countsFrom1970(seconds) ? 0 : daysIn(row);
        firstDay_ = firstDay_.value_or(days);
        return seconds + (days - *firstDay_) * secondsInADay;
    }
    if (layout_[Column::Date] && !(stamp && stamp->hasDate)) {
        const auto dated =
            parseTimeStamp(dayIn(cellIn(row, Column::Date)) + " " + text, format_.dates);
        stamp = dated || !isBlank(cellIn(row, Column::Date)) ? dated : stamp;
    }
    if (!stamp) {
        const std::string day = layout_[Column::Date] ? cellIn(row, Column::Date) + " " : "";
        throw InputError("Line %1: the time \"%2\" cannot be told. Give hours, minutes and "
                         "seconds, as in 14:03:05 or 2026-06-01 14:03:05.",
                         row.line, (day + text).substr(0, 40));
    }
    return clock_.secondsOf(*stamp, row.line);
}

double RowParser::daysIn(const Row& row) const {
    const std::string day = layout_[Column::Date] ? dayIn(cellIn(row, Column::Date)) : "";
    return parseDate(day, format_.dates).value_or(firstDay_.value_or(0));
}

double RowParser::countIn(const Row& row, Column column) const {
    if (cellIn(row, column).empty()) {
        return std::numeric_limits<double>::quiet_NaN();
    }
    const double count = numberIn(row, column);
    if (layout_.kind() == TableKind::Counters) {
        const std::string& text = cellIn(row, column);
        if (text.size() > 4 && text.find_first_of(".,") == text.size() - 4) {
            throw InputError("Line %1: \"%2\" may be thousands of people, or a few. Write it "
                             "without separators.",
                             row.line, text);
        }
        if (count < 0 || count > (column == Column::Total ? 1e15 : 1e6)) {
            throw InputError(
                "Line %1: nothing can count %2 people. Correct the line, or leave its count blank.",
                row.line, count);
        }
    } else if (count < 0 || count > 10'000) {
        throw InputError("Line %1: a cell cannot hold %2 people. Correct or remove the line.",
                         row.line, count);
    }
    return count;
}

Direction RowParser::directionIn(const Row& row) const {
    const std::string word =
        layout_[Column::Direction] ? lowerCase(cellIn(row, Column::Direction)) : "";
    if (word.empty()) {
        return Direction::Both;
    }
    if (word != "forward" && word != "back") {
        throw InputError(
            "Line %1: the direction is \"%2\". Write forward or back, or leave it blank for both.",
            row.line, word.substr(0, 40));
    }
    return word == "forward" ? Direction::Forward : Direction::Back;
}

} // namespace throng
