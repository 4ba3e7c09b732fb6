#include "core/tables/time_stamp.h"

#include "core/base/encoding.h"
#include "core/base/message.h"
#include "core/tables/table.h"

#include <chrono>
#include <map>
#include <regex>
#include <sstream>

namespace throng {
namespace {

constexpr std::size_t longestStamp = 80;
constexpr std::string_view decimalDigits = "0123456789";

bool isDigit(char c) {
    return c >= '0' && c <= '9';
}

/// "Mon, June 1st, 2026" as "jun 1 2026". German and French months become English ones.
std::string plainDate(std::string_view text) {
    static const std::regex word(R"(\d+|(?:[a-z]|ä|é|û){3,})");
    static const std::regex weekday("(mon|tue|wed|thu|fri|sat|sun|die|mit|don|fre|sam|son).*");
    static const std::map<std::string, std::string> months{
        {"mär", "mar"},  {"mrz", "mar"}, {"mai", "may"}, {"okt", "oct"},
        {"dez", "dec"},  {"fév", "feb"}, {"avr", "apr"}, {"juin", "jun"},
        {"juil", "jul"}, {"aoû", "aug"}, {"déc", "dec"}};
    const std::string lower = lowerCase(text);
    std::string plain;
    for (std::sregex_iterator it(lower.begin(), lower.end(), word), end; it != end; ++it) {
        const std::string own = it->str();
        const auto month = std::ranges::find_if(
            months, [&own](const auto& known) { return own.starts_with(known.first); });
        if (!std::regex_match(own, weekday)) {
            plain +=
                (month != months.end() ? month->second : own.substr(0, isDigit(own[0]) ? 9 : 3)) +
                " ";
        }
    }
    return std::string(trimmed(plain));
}

std::optional<double> daysBy(const std::string& plain, const std::vector<const char*>& formats) {
    for (const char* format : formats) {
        std::istringstream stream(plain);
        std::chrono::year_month_day day{};
        // A year of one or two digits would be taken as it stands.
        if (std::chrono::from_stream(stream, format, day) && stream.peek() == EOF && day.ok() &&
            day.year() >= std::chrono::year(1900)) {
            return std::chrono::sys_days(day).time_since_epoch().count();
        }
    }
    return std::nullopt;
}

std::optional<double> readDate(std::string_view text, DateOrder order) {
    const std::string plain = plainDate(text);
    const bool isYearFirst = plain.find_first_not_of(decimalDigits) >= 4;
    if (isYearFirst) {
        return daysBy(plain, {"%Y %m %d", "%Y %b %d", "%4Y%2m%2d"});
    }
    if (const auto named = daysBy(plain, {"%d %b %Y", "%b %d %Y", "%d %b %y", "%b %d %y"})) {
        return named;
    }
    // Those who write their dates with points put the day first.
    if (order == DateOrder::Unknown && std::ranges::count(text, '.') >= 2) {
        order = DateOrder::DayFirst;
    }
    if (order == DateOrder::Unknown) {
        return std::nullopt;
    }
    return order == DateOrder::DayFirst ? daysBy(plain, {"%d %m %Y", "%d %m %y"})
                                        : daysBy(plain, {"%m %d %Y", "%m %d %y"});
}

/// "20260601T140305" and its like as "20260601 14:03:05".
std::string withColons(std::string_view text) {
    static const std::regex compact(
        R"(((?:19|20)\d{6})[T _-]?(\d\d)(\d\d)(?:(\d\d)[.,]?(\d*))?(Z|[-+]\d+)?)",
        std::regex::icase);
    std::match_results<std::string_view::const_iterator> match;
    // Thirteen, sixteen and nineteen digits are units since 1970.
    const bool isEpoch = std::ranges::all_of(text, isDigit) && text.size() != 12 &&
                         text.size() != 14 && text.size() != 17;
    return !isEpoch && std::regex_match(text.begin(), text.end(), match, compact)
               ? match.format("$1 $2:$3:0$4.$5 $6")
               : "";
}

/// Takes "14:03:05.2" from the front, as its numbers.
std::vector<double> takeClock(std::string_view& text) {
    std::vector<double> parts;
    do {
        text.remove_prefix(parts.empty() ? 0 : 1);
        std::size_t end = std::min(text.find_first_not_of(decimalDigits), text.size());
        if (end < text.size() && !parts.empty() && (text[end] == '.' || text[end] == ',')) {
            end = std::min(text.find_first_not_of(decimalDigits, end + 1), text.size());
        }
        parts.push_back(parseNumber(text.substr(0, end)).value_or(Box::infinity));
        text.remove_prefix(end);
    } while (text.starts_with(':'));
    return parts;
}

/// Of letters that mean one zone wherever they are written.
std::optional<double> hoursOf(const std::string& letters) {
    static const std::map<std::string, double> known{
        {"", 0},     {"z", 0},     {"utc", 0},   {"gmt", 0},   {"wet", 0},   {"west", 1},
        {"bst", 1},  {"cet", 1},   {"mez", 1},   {"cest", 2},  {"mesz", 2},  {"eet", 2},
        {"eest", 3}, {"msk", 3},   {"hkt", 8},   {"sgt", 8},   {"awst", 8},  {"jst", 9},
        {"kst", 9},  {"aest", 10}, {"aedt", 11}, {"nzst", 12}, {"nzdt", 13}, {"edt", -4},
        {"est", -5}, {"cdt", -5},  {"mdt", -6},  {"mst", -7},  {"pdt", -7},  {"pst", -8}};
    const auto found = known.find(lowerCase(letters));
    return found == known.end() ? std::nullopt : std::optional(found->second);
}

bool takeZone(std::string_view text, TimeStamp& stamp) {
    static const std::regex zone(
        R"(([a-z]{0,5}) ?(?:([-+])(\d\d?):?(\d\d)?)? ?[\[(]?([a-z][a-z_/ ]+)?[\])]?)",
        std::regex::icase);
    std::match_results<std::string_view::const_iterator> match;
    if (text.empty() || text == "Z") {
        stamp.offset = text.empty() ? std::nullopt : std::optional(0.0);
        return true;
    }
    if (const auto offsets = text.find('/') < text.size()
                                 ? offsetsIn(std::string(text), stamp.local)
                                 : std::nullopt) {
        stamp.offset = offsets->first;
        return true;
    }
    if (!std::regex_match(text.begin(), text.end(), match, zone) ||
        (match[5].matched && !match[2].matched)) {
        return false;
    }
    const auto hours = hoursOf(match[1]);
    const double more =
        3600 * parseNumber(match.str(3)).value_or(0) + 60 * parseNumber(match.str(4)).value_or(0);
    stamp.offset =
        hours ? std::optional(3600 * *hours + (match[2] == "-" ? -more : more)) : std::nullopt;
    stamp.needsZone = !hours;
    return true;
}

/// Takes "PM" or "a.m." from the front. Returns the hours that it adds.
std::optional<double> takeHalfOfDay(std::string_view& text) {
    const std::string lower = lowerCase(text) + " ";
    for (const std::string_view word : {"am ", "pm ", "a.m. ", "p.m. "}) {
        if (lower.starts_with(word)) {
            text = trimmed(text.substr(word.size() - 1));
            return word[0] == 'p' ? 12 : 0;
        }
    }
    return std::nullopt;
}

std::optional<double> secondsOfClock(std::vector<double> parts, std::optional<double> half,
                                     bool isOfADay, bool hasFraction) {
    // Alone, "14:03" may be hours and minutes, or minutes and seconds.
    if (parts.size() == 2 && (isOfADay || hasFraction)) {
        parts.insert(isOfADay ? parts.end() : parts.begin(), 0);
    }
    if (parts.size() != 3 || parts[0] >= 1000 || parts[1] >= (isOfADay ? 60 : 1000) ||
        parts[2] >= 100) {
        return std::nullopt;
    }
    return 3600 * (half ? std::fmod(parts[0], 12) + *half : parts[0]) + 60 * parts[1] + parts[2];
}

} // namespace

std::optional<double> parseDate(std::string_view text, DateOrder order) {
    // Row after row has the same. One is kept for each order.
    thread_local std::array<std::pair<std::string, std::optional<double>>, 3> last;
    auto& [known, days] = last.at(static_cast<std::size_t>(order));
    if (known != text && text.size() <= longestStamp) {
        known = text;
        days = readDate(text, order);
    }
    return known == text ? days : std::nullopt;
}

std::optional<TimeStamp> parseTimeStamp(std::string_view text, DateOrder order) {
    const std::size_t colon = text.find(':');
    if (text.size() > longestStamp || colon == 0) {
        return std::nullopt;
    }
    if (colon == std::string_view::npos) {
        return text.size() < 12 ? std::nullopt : parseTimeStamp(withColons(text), order);
    }
    const std::size_t begin = text.find_last_not_of(decimalDigits, colon - 1) + 1;
    const std::string_view day = trimmed(text.substr(0, begin));
    std::string_view rest = text.substr(begin);
    const std::vector<double> parts = takeClock(rest);
    const bool hasFraction =
        text.substr(begin, text.size() - begin - rest.size()).find_first_of(".,") !=
        std::string_view::npos;
    rest = trimmed(rest);
    const auto half = takeHalfOfDay(rest);
    const bool isOfADay = half || !day.empty();
    const auto seconds = secondsOfClock(parts, half, isOfADay, hasFraction);
    if (!seconds) {
        return std::nullopt;
    }
    const auto days = parseDate(day, order);
    TimeStamp stamp{*seconds + days.value_or(0) * secondsInADay, days.has_value(), isOfADay};
    stamp.needsOrder =
        !days && order == DateOrder::Unknown &&
        (parseDate(day, DateOrder::DayFirst) || parseDate(day, DateOrder::MonthFirst));
    return (day.empty() || days || stamp.needsOrder) && takeZone(rest, stamp) ? std::optional(stamp)
                                                                              : std::nullopt;
}

std::optional<std::pair<double, double>> offsetsIn(const std::string& zone, double local) {
    try {
        const std::chrono::local_info info = std::chrono::locate_zone(zone)->get_info(
            std::chrono::local_seconds(std::chrono::seconds(std::llround(std::floor(local)))));
        const std::chrono::sys_info& later =
            info.result == std::chrono::local_info::unique ? info.first : info.second;
        return std::pair(static_cast<double>(info.first.offset.count()),
                         static_cast<double>(later.offset.count()));
    } catch (const std::runtime_error&) {
        return std::nullopt;
    }
}

double secondsOfNumber(double time) {
    for (int step = 0; step < 3 && time > 1e11; ++step) {
        time /= 1000;
    }
    return time;
}

double secondsOfStart(const std::string& start, double unit) {
    if (const auto stamp = parseTimeStamp(start)) {
        return stamp->seconds();
    }
    if (const auto number = parseNumber(start)) {
        return secondsOfNumber(*number * unit);
    }
    throw InputError("The start \"%1\" is no time. Give it as the table gives its times.", start);
}

} // namespace throng
