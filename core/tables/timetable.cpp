#include "core/tables/timetable.h"

#include "core/base/encoding.h"
#include "core/tables/formats/table_text.h"
#include "core/tables/formats/zip_file.h"
#include "core/tables/table.h"
#include "core/tables/time_stamp.h"

#include <chrono>
#include <set>

namespace throng {
namespace {

constexpr double day = 86'400;

using Arrivals = std::map<std::size_t, std::vector<Burst>>;

/// A table's rows, by the names of their columns.
class Records {
public:
    Records(std::string text, const char* keyColumn) : text_(std::move(text)), reader_(text_, ',') {
        for (const char delimiter : std::string_view(",;\t")) {
            reader_ = {text_, delimiter};
            for (int tried = 0; tried < 50 && next(); ++tried) {
                headings_.clear();
                std::ranges::transform(row_->cells, std::back_inserter(headings_), lowerCase);
                if (std::ranges::count(headings_, keyColumn) > 0) {
                    return;
                }
            }
        }
        if (!text_.empty()) {
            throw InputError("No header was found with a column \"%1\".", keyColumn);
        }
    }
    Records(const Records&) = delete;
    Records& operator=(const Records&) = delete;

    bool next() { return (row_ = reader_.next()) != nullptr; }
    int line() const { return row_->line; }
    std::string operator[](const char* heading) const {
        const std::size_t column = std::ranges::find(headings_, heading) - headings_.begin();
        return column < std::min(headings_.size(), row_->cells.size()) ? row_->cells[column] : "";
    }

private:
    std::string text_;
    RowReader reader_;
    std::vector<std::string> headings_;
    const Row* row_ = nullptr;
};

/// Timetables are in local time, so the zone is left off.
TimeStamp localStart(const std::string& start) {
    const auto stamp = parseTimeStamp(start);
    if (!stamp) {
        throw InputError("The timetable has times of day. Say when the scenario begins, as in "
                         "--start-time 2026-03-02T07:30:00.");
    }
    return *stamp;
}

std::optional<double> secondsAfter(const std::string& start, const std::string& time) {
    if (!time.contains(':')) {
        return parseNumber(time);
    }
    auto stamp = parseTimeStamp(time);
    stamp = stamp ? stamp : parseTimeStamp(time + ":00");
    if (!stamp || stamp->needsOrder) {
        return std::nullopt;
    }
    const TimeStamp zero = localStart(start);
    if (stamp->hasDate && zero.hasDate) {
        return stamp->local - zero.local;
    }
    return (stamp->hasDate ? std::fmod(stamp->local, day) : stamp->local) -
           std::fmod(zero.local, day);
}

Site with(Site site, Arrivals arrivals) {
    bool isAnyDue = false;
    for (auto& [spawn, bursts] : arrivals) {
        std::erase_if(bursts,
                      [](const Burst& burst) { return burst.time < 0 || burst.time > day; });
        std::ranges::stable_sort(bursts, {}, &Burst::time);
        isAnyDue = isAnyDue || !bursts.empty();
        site.spawns[spawn].bursts = std::move(bursts);
    }
    if (!isAnyDue) {
        throw InputError("Nothing in the timetable arrives at %1 within a day of the start. Check "
                         "the names and the start.",
                         joined(namesOf(site.spawns)));
    }
    return site;
}

std::set<std::string> servicesOn(std::chrono::sys_days date, const Archive& files) {
    constexpr std::array weekdays{"sunday",   "monday", "tuesday", "wednesday",
                                  "thursday", "friday", "saturday"};
    const std::chrono::year_month_day parts(date);
    const std::string digits =
        std::to_string(static_cast<unsigned>(int{parts.year()}) * 10'000 +
                       unsigned{parts.month()} * 100 + unsigned{parts.day()});
    std::set<std::string> services;
    for (Records rows(files("calendar.txt").value_or(""), "service_id"); rows.next();) {
        if (rows[weekdays.at(std::chrono::weekday(date).c_encoding())] == "1" &&
            rows["start_date"] <= digits && digits <= rows["end_date"]) {
            services.insert(rows["service_id"]);
        }
    }
    for (Records rows(files("calendar_dates.txt").value_or(""), "service_id"); rows.next();) {
        if (rows["date"] == digits && rows["exception_type"] == "1") {
            services.insert(rows["service_id"]);
        } else if (rows["date"] == digits) {
            services.erase(rows["service_id"]);
        }
    }
    return services;
}

/// For each trip, the midnights from which it runs, in seconds from the start. Yesterday's may run
/// past 24:00.
std::multimap<std::string, double> tripsAround(TimeStamp start, const Archive& files) {
    std::multimap<std::string, double> trips;
    for (const int days : {-1, 0, 1}) {
        const auto date = static_cast<int>(std::floor(start.local / day)) + days;
        const auto services = servicesOn(std::chrono::sys_days(std::chrono::days(date)), files);
        for (Records rows(files("trips.txt").value_or(""), "trip_id"); rows.next();) {
            if (services.contains(rows["service_id"])) {
                trips.emplace(rows["trip_id"], date * day - start.local);
            }
        }
    }
    return trips;
}

std::map<std::string, std::size_t> spawnsByStop(const Site& site, const Archive& files) {
    std::map<std::string, std::size_t> spawns;
    for (Records rows(files("stops.txt").value_or(""), "stop_id"); rows.next();) {
        for (const std::string& name :
             {rows["stop_id"], rows["stop_name"] + " " + rows["platform_code"],
              rows["stop_name"]}) {
            const auto spawn = indexOf(site.spawns, name);
            if (spawn && site.spawns[*spawn].bursts.empty()) {
                throw InputError("GTFS doesn't say how many get off. Give \"%1\" one burst, of the "
                                 "usual size.",
                                 name);
            }
            if (spawn) {
                spawns.emplace(rows["stop_id"], *spawn);
            }
        }
    }
    return spawns;
}

} // namespace

Site withTimetable(Site site, const std::string& table, const std::string& start) {
    Arrivals arrivals;
    for (Records rows(table, "spawn"); rows.next();) {
        const auto spawn = indexOf(site.spawns, rows["spawn"]);
        const auto time = secondsAfter(start, rows["time"].empty() ? rows["t"] : rows["time"]);
        const double people = parseNumber(rows["people"]).value_or(-1);
        const double duration =
            rows["duration"].empty() ? 30 : parseNumber(rows["duration"]).value_or(-1);
        if (!spawn || !time || people < 0 || people > 1e5 || duration < 0 || duration > day) {
            throw InputError(
                "Line %1 needs a time, a number of people, and as its spawn one of %2.",
                rows.line(), joined(namesOf(site.spawns)));
        }
        arrivals[*spawn].push_back({*time, static_cast<int>(std::lround(people)), duration});
    }
    return with(std::move(site), std::move(arrivals));
}

Site withGtfs(Site site, const Archive& files, const std::string& start) {
    const TimeStamp local = localStart(start);
    const auto times = files("stop_times.txt");
    if (!times || !local.hasDate) {
        throw InputError("GTFS needs its stop_times.txt, and a start with a date.");
    }
    const auto spawns = spawnsByStop(site, files);
    const auto trips = tripsAround(local, files);
    std::set<std::string> repeated;
    for (Records rows(files("frequencies.txt").value_or(""), "trip_id"); rows.next();) {
        repeated.insert(rows["trip_id"]);
    }
    Arrivals arrivals;
    for (Records rows(*times, "stop_id"); rows.next();) {
        const auto spawn = spawns.find(rows["stop_id"]);
        if (spawn == spawns.end() || rows["drop_off_type"] == "1") {
            continue;
        }
        const auto time = parseTimeStamp(rows["arrival_time"]);
        if (!time || repeated.contains(rows["trip_id"])) {
            throw InputError("Line %1 of stop_times.txt has no fixed time of arrival. Give those "
                             "arrivals as a table.",
                             rows.line());
        }
        const Burst& usual = site.spawns[spawn->second].bursts.front();
        std::vector<Burst>& bursts = arrivals[spawn->second];
        for (auto [trip, end] = trips.equal_range(rows["trip_id"]); trip != end; ++trip) {
            bursts.push_back({trip->second + time->local, usual.people, usual.duration});
        }
    }
    return with(std::move(site), std::move(arrivals));
}

Site withTimetableFile(Site site, const Path& path, const std::string& start) {
    std::error_code absent;
    const bool isFolder = std::filesystem::is_directory(path, absent);
    std::string bytes = isFolder ? "" : readBytes(path);
    std::optional<ZipFile> zip;
    const Archive files = [&](const std::string& name) -> std::optional<std::string> {
        if (zip) {
            const auto file = zip->bytesOf(name);
            return file ? std::optional(textOf(*file)) : std::nullopt;
        }
        return std::filesystem::exists(path / name, absent) ? std::optional(readText(path / name))
                                                            : std::nullopt;
    };
    return about(path.string(), [&] {
        return isFolder || (isZip(bytes) && !zip.emplace(bytes).bytesOf("xl/workbook.xml"))
                   ? withGtfs(std::move(site), files, start)
                   : withTimetable(std::move(site), tableTextOf(std::move(bytes)).text, start);
    });
}

} // namespace throng
