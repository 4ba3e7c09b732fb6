#include "core/feeds/mappings.h"

#include "core/base/message.h"
#include "core/tables/time_stamp.h"

#include <mosquitto.h>
#include <nlohmann/json.hpp>

#include <utility>

namespace throng {
namespace {

using Value = nlohmann::json;
/// A part of a message, after those that it lies within.
using Scope = std::vector<const Value*>;

std::vector<std::string_view> split(std::string_view text, char mark) {
    std::vector<std::string_view> parts;
    for (std::size_t from = 0; from <= text.size(); from += parts.back().size() + 1) {
        parts.push_back(text.substr(from, text.find(mark, from) - from));
    }
    return parts;
}

/// "counts[fw]" is the one in the list "counts" whose name is "fw".
const Value* childOf(const Value& value, std::string_view step) {
    const std::size_t bracket = step.find('[');
    const auto child = value.find(step.substr(0, bracket));
    if (child == value.end() || bracket == std::string_view::npos) {
        return child == value.end() ? nullptr : &*child;
    }
    const std::string name(step.substr(bracket + 1, step.size() - bracket - 2));
    const auto named = std::ranges::find_if(*child, [&name](const Value& item) {
        return item.contains("name") && item["name"] == name;
    });
    return named == child->end() ? nullptr : &*named;
}

void addScopes(std::vector<Scope>& scopes, Scope outer, const Value& value) {
    outer.push_back(&value);
    if (!value.is_array()) {
        scopes.push_back(outer);
    }
    for (std::size_t i = 0; value.is_array() && i < value.size(); ++i) {
        outer.back() = &value[i];
        scopes.push_back(outer);
    }
}

std::vector<Scope> scopesAt(const Value& message, std::string_view each) {
    for (const std::string_view path : split(each, '|')) {
        std::vector<Scope> scopes;
        addScopes(scopes, {}, message);
        for (const std::string_view step :
             path.empty() ? std::vector<std::string_view>() : split(path, '.')) {
            for (const Scope& scope : std::exchange(scopes, {})) {
                if (const Value* child = childOf(*scope.back(), step)) {
                    addScopes(scopes, scope, *child);
                }
            }
        }
        if (!scopes.empty()) {
            return scopes;
        }
    }
    return {};
}

/// In the innermost part that has it.
const Value* lookUp(const Scope& scope, std::string_view paths) {
    for (const std::string_view path : split(paths, '|')) {
        for (auto part = scope.rbegin(); part != scope.rend() && !path.empty(); ++part) {
            const Value* value = *part;
            for (const std::string_view step : split(path, '.')) {
                value = value && !step.empty() ? childOf(*value, step) : value;
            }
            // NGSI wraps each value in an object.
            for (const char* wrapper : {"value", "@value"}) {
                value = value && value->contains(wrapper) ? &(*value)[wrapper] : value;
            }
            if (value && !value->is_null()) {
                return value;
            }
        }
    }
    return nullptr;
}

std::optional<double> numberOf(const Value& value) {
    if (value.is_string()) {
        return parseNumber(trimmed(value.get_ref<const std::string&>()));
    }
    return value.is_number() ? std::optional(value.get<double>()) : std::nullopt;
}

std::optional<double> timeOf(const Value* value) {
    if (!value) {
        return std::nullopt;
    }
    if (const auto number = numberOf(*value)) {
        return secondsOfNumber(*number);
    }
    if (const auto stamp = parseTimeStamp(value->is_string() ? value->get<std::string>() : "")) {
        return stamp->seconds();
    }
    throw InputError("A message's time cannot be told. Send seconds, or a date as in RFC 3339.");
}

std::string deviceIn(const Scope& scope, std::string_view topic, std::string_view paths) {
    constexpr std::size_t longest = 200;
    std::string name;
    const auto add = [&name](std::string_view part) {
        name.append(name.empty() || part.empty() ? "" : "/").append(part);
    };
    for (const std::string_view path : split(paths, '+')) {
        if (path.starts_with('$')) {
            const std::vector<std::string_view> levels = split(topic, '/');
            const double level = parseNumber(path.substr(1)).value_or(0);
            const bool isALevel = level >= 1 && level <= static_cast<double>(levels.size());
            add(isALevel ? levels[static_cast<std::size_t>(level) - 1] : topic);
        } else if (const Value* value = lookUp(scope, path)) {
            for (const Value& part : *value) {
                add(part.is_string() ? part.get<std::string>() : "");
                add(part.is_number() ? part.dump() : "");
            }
        }
    }
    return name.size() <= longest ? name : "";
}

std::optional<Observation> readingAt(const Scope& scope, std::string_view topic,
                                     const Mapping& mapping) {
    const Value* value = lookUp(scope, mapping.value);
    const std::optional<double> count = value ? numberOf(*value) : std::nullopt;
    std::string device = count ? deviceIn(scope, topic, mapping.device) : "";
    if (!count || *count < 0 || *count > 1e15 || device.empty()) {
        return std::nullopt;
    }
    Observation row{.time = timeOf(lookUp(scope, mapping.time)).value_or(std::nan("")),
                    .count = *count,
                    .sensor = std::move(device),
                    .direction = mapping.direction,
                    .quantity = mapping.quantity,
                    .facing = Facing::Summed,
                    .silence = mapping.silence,
                    .since = timeOf(lookUp(scope, mapping.since))};
    if (const Value* way = lookUp(scope, "direction");
        way && (*way == "forward" || *way == "back")) {
        row.direction = *way == "forward" ? Direction::Forward : Direction::Back;
        row.facing = Facing::Same;
    }
    return row;
}

bool isOnTopic(const Mapping& mapping, std::string_view topic) {
    bool matches = mapping.topic.empty();
    if (!matches) {
        mosquitto_topic_matches_sub(mapping.topic.c_str(), std::string(topic).c_str(), &matches);
    }
    return matches;
}

std::vector<Observation> readingsBy(std::span<const Mapping> mappings, std::string_view topic,
                                    const Value& message) {
    std::vector<Observation> rows;
    const Mapping* fitting = nullptr;
    for (const Mapping& mapping : mappings) {
        if ((fitting && fitting->name != mapping.name) || !isOnTopic(mapping, topic)) {
            continue;
        }
        for (const Scope& scope : scopesAt(message, mapping.each)) {
            if (auto row = readingAt(scope, topic, mapping)) {
                rows.push_back(std::move(*row));
                fitting = &mapping;
            }
        }
    }
    return rows;
}

const std::vector<Mapping>& usualMappings() {
    using enum Quantity;
    using enum Direction;
    constexpr const char* records = "logics_data.logics.records";
    constexpr const char* logic = "$+sensor_info.name+name";
    constexpr const char* line = "$+device_info.device_name+line_name";
    constexpr const char* start = "time_info.start_time";
    constexpr const char* end = "time_info.end_time|time_info.time";
    // clang-format off
    static const std::vector<Mapping> all{
        // Name, topic, each, device, time, since, value.
        {"plain", "", "", "sensor", "t", "", "count"},
        {"plain total", "", "", "sensor", "t", "", "total", Total},
        {"Xovis", "", records, logic, "to", "from", "counts[fw]", Count, Forward},
        {"Xovis", "", records, logic, "to", "from", "counts[bw]", Count, Back},
        {"Xovis", "", records, logic, "to", "", "counts[balance]", Level},
        {"Axis", "", "message.data", "$+scenario", "timestamp", "", "totalHuman|total", Total},
        {"ONVIF", "", "", "$+Source", "UtcTime", "", "Data.Count", Total},
        {"Milesight", "", "line_periodic_data", line, end, start, "total.out|out", Count, Forward},
        {"Milesight", "", "line_periodic_data", line, end, start, "total.in|in", Count, Back},
        {"Milesight", "", "region_data.region_count_data|region_data",
         "$+device_info.device_name+region_name", end, "", "total.current_total|current_total", Level},
        {"Frigate", "+/+/person", "", "$2", "", "", ".", Level, Both, Silence::Unchanged},
        {"FIWARE", "", "data|", "id+name", "dateObservedTo|dateObserved", "dateObservedFrom", "peopleCount"}};
    // clang-format on
    return all;
}

} // namespace

std::vector<Observation> readingsIn(std::string_view topic, std::string_view payload,
                                    std::span<const Mapping> own) {
    const Value message = Value::parse(payload, nullptr, false);
    if (message.contains(ownMark)) {
        return {};
    }
    for (const std::span<const Mapping> mappings : {own, std::span(usualMappings())}) {
        if (std::vector<Observation> rows = readingsBy(mappings, topic, message); !rows.empty()) {
            std::ranges::stable_sort(rows, {},
                                     [](const Observation& row) { return std::fmax(row.time, 0); });
            return rows;
        }
    }
    throw InputError(
        "No mapping reads the messages on %1. Send t, sensor and count as JSON, or add "
        "a mapping to the scenario.",
        topic.substr(0, 80));
}

} // namespace throng
