#include "core/tables/table.h"

#include <algorithm>
#include <charconv>
#include <cmath>

namespace throng {

std::string_view trimmed(std::string_view text) {
    for (std::size_t before = 0; before != text.size();) {
        before = text.size();
        for (const std::string_view blank : {" ", "\t", "\u00A0"}) {
            text.remove_prefix(text.starts_with(blank) ? blank.size() : 0);
            text.remove_suffix(text.ends_with(blank) ? blank.size() : 0);
        }
    }
    return text;
}

const Row* RowReader::next() {
    while (!rest_.empty()) {
        readRow();
        if (!std::ranges::all_of(row_.cells, &std::string::empty)) {
            return &row_;
        }
    }
    return nullptr;
}

void RowReader::readRow() {
    row_.line = ++line_;
    row_.cells.clear();
    while (true) {
        row_.cells.push_back(readCell());
        const bool last = rest_.empty() || rest_.front() == '\n';
        rest_.remove_prefix(rest_.empty() ? 0 : 1);
        if (last) {
            return;
        }
    }
}

std::string RowReader::readCell() {
    const auto isBlank = [this](char c) { return c == ' ' || (c == '\t' && delimiter_ != '\t'); };
    while (!rest_.empty() && isBlank(rest_.front())) {
        rest_.remove_prefix(1);
    }
    std::string cell;
    while (rest_.starts_with('"')) {
        const std::size_t close = rest_.find('"', 1);
        if (close == std::string_view::npos) {
            break;
        }
        const std::string_view part = rest_.substr(1, close - 1);
        line_ += static_cast<int>(std::ranges::count(part, '\n'));
        rest_.remove_prefix(close + 1);
        cell.append(part).append(rest_.starts_with('"') ? "\"" : "");
    }
    const auto* const end = std::ranges::find_if(rest_, [this](char c) {
        return c == '\n' || c == delimiter_ || (delimiter_ == ' ' && c == '\t');
    });
    cell.append(rest_.begin(), end);
    rest_.remove_prefix(end - rest_.begin());
    return std::string(trimmed(cell));
}

std::optional<double> parseNumber(std::string_view text) {
    std::string plain(text.starts_with('+') ? text.substr(1) : text);
    constexpr std::string_view minusSign = "\u2212";
    if (plain.starts_with(minusSign)) {
        plain.replace(0, minusSign.size(), "-");
    }
    std::ranges::replace(plain, ',', '.');
    double value = 0;
    const auto [end, error] = std::from_chars(plain.data(), plain.data() + plain.size(), value);
    const bool whole = error == std::errc() && end == plain.data() + plain.size();
    return whole && std::isfinite(value) ? std::optional(value) : std::nullopt;
}

std::string csvCell(std::string_view text) {
    const bool formula = !text.empty() && std::string_view("=+-@\t\r").contains(text[0]);
    std::string cell = (formula ? "'" : "") + std::string(text);
    if (cell.find_first_of(",;\"\n\r") == std::string::npos) {
        return cell;
    }
    std::string quoted = "\"";
    for (const char c : cell) {
        quoted.append(c == '"' ? 2 : 1, c);
    }
    return quoted + "\"";
}

bool Row::isComment() const {
    const std::string& first = cells.front();
    const bool isAnError =
        first.find_first_not_of("#ABCDEFGHIJKLMNOPQRSTUVWXYZ/0!?") == std::string::npos &&
        (first.ends_with('!') || first.ends_with('?') || first == "#N/A" || first == "#NV");
    return first.starts_with('#') && !isAnError;
}

} // namespace throng
