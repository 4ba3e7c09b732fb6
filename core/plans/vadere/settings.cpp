#include "core/plans/vadere/settings.h"

#include "core/scenario/fields.h"

#include <nlohmann/json.hpp>

namespace throng::vadere {
namespace {

/// A law of the times between events, by its name, mean and spread over the mean.
struct Gaps {
    std::string law;
    double mean = 0;
    double spread = 0;

    bool isPoisson() const { return spread == 1; }
};

Gaps gapsOf(const std::string& type, const Json& parameters) {
    const auto is = [&type](const char* name) { return type.contains(name); };
    const std::string law = type.substr(type.rfind('.') + 1);
    if (is("Poisson")) {
        const double rate = numberAt(parameters, {"/numberPedsPerSecond", "/0"}, 0);
        return {law, rate > 0 ? 1 / rate : 0, 1};
    }
    const double mean = numberAt(parameters, {"/mean", "/0"}, 0);
    if (is("NegativeExponential")) {
        return {law, mean, 1};
    }
    if (is("Normal") && mean > 0) {
        return {law, mean, numberAt(parameters, {"/sd", "/1"}, 0) / mean};
    }
    return {law, type.empty() || is("Constant")
                     ? numberAt(parameters, {"/updateFrequency", "/0"}, 0)
                     : 0};
}

Gaps gapsOf(const Json& distribution) {
    return gapsOf(distribution.is_object() ? distribution.value("type", "") : "", distribution);
}

Gaps gapsOfSource(const Json& source) {
    return source.contains("spawner") ? gapsOf(source["spawner"].value("distribution", Json()))
                                      : gapsOf(source.value("interSpawnTimeDistribution", ""),
                                               source.value("distributionParameters", Json()));
}

std::vector<Burst> regularBursts(double from, double every, int each, int total) {
    const int times = total / std::max(each, 1);
    // Events closer than a second apart are one long burst.
    if (every < 1) {
        return {{from, total, times * every}};
    }
    std::vector<Burst> bursts{{from, each, 0, times, every},
                              {from + times * every, total - times * each}};
    std::erase_if(bursts, [](const Burst& burst) { return burst.times * burst.people == 0; });
    return bursts;
}

} // namespace

double numberAt(const Json& json, std::initializer_list<const char*> pointers, double otherwise) {
    for (const char* text : pointers) {
        const Json::json_pointer pointer(text);
        if (json.contains(pointer) && json[pointer].is_number()) {
            return json[pointer].get<double>();
        }
    }
    return otherwise;
}

int wholeNumber(double value) {
    return static_cast<int>(std::clamp(value, 0.0, 1e9));
}

void setTimetable(Spawn& spawn, const Json& source, double finish, std::vector<Message>& notes) {
    const int each =
        wholeNumber(numberAt(source, {"/spawner/eventElementCount", "/spawnNumber"}, 1));
    const double from = numberAt(source, {"/spawner/constraintsTimeStart", "/startTime"}, 0);
    const double end = numberAt(source, {"/spawner/constraintsTimeEnd", "/endTime"}, from);
    const double limit =
        numberAt(source, {"/spawner/constraintsElementsMax", "/maxSpawnNumberTotal"}, -1);
    const double most = limit < 0 ? Box::infinity : limit;
    const double until = std::min(end, finish);
    const Gaps gaps = gapsOfSource(source);
    if (end > finish) {
        notes.push_back(Message("The arrivals of \"%1\" stop at %2 s, when the scenario finishes.",
                                spawn.name, finish));
    }
    if (from > finish) {
        return;
    }
    if (until <= from || gaps.mean <= 0) {
        spawn.bursts = {{from, wholeNumber(std::min<double>(each, most))}};
        if (until > from) {
            notes.push_back(Message(
                "The timetable of \"%1\" is of a kind that isn't read, so it has one burst.",
                spawn.name));
        }
        return;
    }
    const double events = (until - from) / gaps.mean;
    if (!gaps.isPoisson()) {
        spawn.bursts = regularBursts(from, gaps.mean, each,
                                     wholeNumber(std::min(most, each * (std::floor(events) + 1))));
    } else if (most > each * (events + 4 * std::sqrt(events))) {
        spawn.streams = {{each / gaps.mean, from, until}};
    } else { // A stream could pass the cap.
        const int people = wholeNumber(std::min(most, std::round(each * events)));
        spawn.bursts = {{from, people, gaps.mean * people / std::max(each, 1)}};
    }
    if (gaps.spread > 0 && spawn.streams.empty()) {
        notes.push_back(Message("The people of \"%1\" come at their mean rate, and not at random.",
                                spawn.name));
    }
}

std::optional<Groups> groupsOf(const Json& source) {
    double size = 0;
    double people = 0;
    double groups = 0;
    double grouped = 0;
    for (const Json& share : source.value("groupSizeDistribution", Json())) {
        people += ++size * share.get<double>();
        groups += size > 1 ? share.get<double>() : 0;
        grouped += size > 1 ? size * share.get<double>() : 0;
    }
    return groups > 0 && people > 0
               ? std::optional(Groups{grouped / people, std::min(grouped / groups, 6.0)})
               : std::nullopt;
}

PersonKind speedsOf(const Json& pedestrian, PersonKind otherwise) {
    const double mean = numberAt(pedestrian, {"/speedDistributionMean"}, otherwise.speed);
    const double spread =
        numberAt(pedestrian, {"/speedDistributionStandardDeviation"}, otherwise.speedSpread);
    const double low = std::max(numberAt(pedestrian, {"/minimumSpeed"}, 0), mean - 8 * spread);
    const double high =
        std::min(numberAt(pedestrian, {"/maximumSpeed"}, Box::infinity), mean + 8 * spread);
    constexpr int slices = 1000;
    double weight = 0;
    double sum = 0;
    double squares = 0;
    for (int slice = 0; slice < slices && low < high; ++slice) {
        const double speed = std::lerp(low, high, (slice + 0.5) / slices);
        const double density = std::exp(-std::pow((speed - mean) / spread, 2) / 2);
        weight += density;
        sum += density * speed;
        squares += density * speed * speed;
    }
    const auto tidy = [](double speed, Range range) {
        return std::round(std::fmax(range.low, std::fmin(speed, range.high)) * 100) / 100;
    };
    const double own =
        weight > 0 ? sum / weight : std::min(low, numberAt(pedestrian, {"/maximumSpeed"}, low));
    otherwise.speed = tidy(own, speedRange);
    otherwise.speedSpread =
        weight > 0 ? tidy(std::sqrt(std::max(squares / weight - own * own, 0.0)), speedSpreadRange)
                   : 0;
    return otherwise;
}

std::optional<Stop> serviceOf(const Json& target, Stop place, std::vector<Message>& notes) {
    const bool waits = target.value("/waiter/enabled"_json_pointer, false);
    const Gaps gaps = waits ? gapsOf(target["waiter"].value("distribution", Json()))
                            : Gaps{"", numberAt(target, {"/waitingTime"}, 0)};
    if ((waits && gaps.mean <= 0 && !gaps.law.contains("Constant")) ||
        numberAt(target, {"/waitingTimeYellowPhase"}, 0) > 0 ||
        numberAt(target, {"/leavingSpeed", "/nextSpeed"}, 0) > 0) {
        notes.push_back(Message(
            "Of \"%1\", a traffic light, a change of speed or a kind of waiting time is not read.",
            place.name));
    }
    if (gaps.mean <= 0) {
        return std::nullopt;
    }
    const int places = wholeNumber(numberAt(target, {"/parallelEvents", "/parallelWaiters"}, 0));
    place.dwell = std::max(gaps.mean, 1.0);
    place.places = places > 0 ? places : place.places;
    place.serviceSpread = std::clamp(gaps.spread, 0.0, 2.0);
    return place;
}

} // namespace throng::vadere
