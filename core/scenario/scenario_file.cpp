#include "core/scenario/scenario_file.h"

#include "core/base/encoding.h"
#include "core/base/message.h"
#include "core/scenario/fields.h"
#include "core/scenario/json_text.h"

#include <nlohmann/json.hpp>

namespace throng {
namespace {

constexpr const char* versionKey = "throng";
/// Entry n turns a file of version n + 1 into one of version n + 2.
constexpr std::array<void (*)(Json&), 0> migrations{};
constexpr int formatVersion = migrations.size() + 1;

/// These have no default: a file must give them, and they are always written.
template <class T>
bool isRequired(std::string_view key) {
    constexpr std::array always{"shape",  "points", "centre", "position", "to",   "prior",
                                "people", "image",  "lower",  "upper",    "pixel"};
    return std::ranges::find(always, key) != always.end() ||
           (std::same_as<T, Latent> && key == "kind") || (std::same_as<T, Stream> && key == "rate");
}

/// Reads one value of the file. Its place is for messages: `exits "left" shape`.
class Reader {
public:
    Reader(const Json& json, std::string place) : json_(json), place_(std::move(place)) {}

    void into(bool& value) const { value = as<bool>(json_.is_boolean(), Message("true or false")); }
    void into(double& value) const { value = as<double>(json_.is_number(), Message("a number")); }
    void into(std::string& value) const {
        value = as<std::string>(json_.is_string(), Message("text in quotes"));
    }

    void into(int& value) const {
        const double number = json_.is_number() ? json_.get<double>() : 0.5;
        value = as<int>(number == std::round(number) && std::abs(number) <= 2e9,
                        Message("a whole number, below two billion"));
    }

    void into(Point& point) const {
        expect(json_.is_array() && json_.size() == 2 && json_[0].is_number() &&
                   json_[1].is_number(),
               Message("a point such as [3, 4.5]"));
        point = {json_[0].get<double>(), json_[1].get<double>()};
    }

    void into(Shape& shape) const {
        const std::string kind = json_.is_object() && json_.size() == 1 ? json_.begin().key() : "";
        if (kind == "polygon") {
            member(kind).into(shape.emplace<Polygon>().points);
        } else if (kind == "circle") {
            member(kind).into(shape.emplace<Circle>());
        } else {
            expect(kind == "line", Message("one polygon, circle or line"));
            member(kind).into(shape.emplace<Line>());
        }
    }

    void into(Shares& shares) const {
        expect(json_.is_object(), Message("names with numbers, in { }"));
        for (const auto& item : json_.items()) {
            member(item.key()).into(shares[item.key()]);
        }
    }

    template <class Enumeration>
        requires std::is_enum_v<Enumeration>
    void into(Enumeration& value) const {
        const auto found =
            fromKeyword<Enumeration>(json_.is_string() ? json_.get<std::string>() : "");
        expect(found.has_value(), Message("one of %1", joined(keywords<Enumeration>)));
        value = *found;
    }

    template <class T>
    void into(std::optional<T>& value) const {
        if (json_.is_null()) {
            value.reset();
        } else {
            into(value.emplace());
        }
    }

    template <class T>
    void into(std::vector<T>& values) const {
        expect(json_.is_array(), Message("a list in [ ]"));
        for (const Json& item : json_) {
            const bool named = item.contains("name") && item["name"].is_string();
            const std::string label =
                named ? item["name"].dump() : std::to_string(values.size() + 1);
            Reader(item, place_ + " " + label).into(values.emplace_back());
        }
    }

    template <Record T>
    void into(T& record) const {
        expect(json_.is_object(), Message("settings in { }"));
        std::vector<const char*> known;
        fields(record, [&](const char* key, auto&&...) { known.push_back(key); });
        refuseUnknownKeys(known);
        fields(record, [this](const char* key, auto& field, auto&&...) {
            if (json_.contains(key)) {
                member(key).into(field);
            } else if (isRequired<T>(key) && !isReplaced(key)) {
                throw InputError("In %1, \"%2\" is missing. Add it.", place_, key);
            }
        });
    }

private:
    /// A counter that is of an element needs no line, and an overhead sensor no place.
    bool isReplaced(std::string_view key) const {
        return (key == "to" && json_.contains("of")) ||
               (key == "position" && json_.contains("footprint"));
    }

    Reader member(const std::string& key) const {
        return {json_.at(key), place_.empty() ? key : place_ + " " + key};
    }

    void expect(bool holds, const Message& wanted) const {
        if (!holds) {
            const std::string found = json_.dump(-1, ' ', true);
            throw InputError("%1 must be %2, not %3.", place_, wanted,
                             found.size() > 40 ? found.substr(0, 40) + "..." : found);
        }
    }

    template <class T>
    T as(bool holds, const Message& wanted) const {
        expect(holds, wanted);
        return json_.get<T>();
    }

    /// A misspelt key would otherwise be lost without a word.
    void refuseUnknownKeys(const std::vector<const char*>& known) const {
        for (const auto& item : json_.items()) {
            if (std::ranges::find(known, item.key()) == known.end()) {
                throw InputError("%1 is not a setting. Use one of %2.", member(item.key()).place_,
                                 joined(known));
            }
        }
    }

    const Json& json_;
    std::string place_;
};

/// Writes every setting, so that a later change of a default cannot change a saved scenario.
/// Only what is absent or empty is left out.
struct Writer {
    template <class T>
    static Json from(const T& value) {
        if constexpr (std::is_enum_v<T>) {
            return keyword(value);
        } else if constexpr (Record<const T>) {
            Json json = Json::object();
            fields(value, [&json](const char* key, const auto& field, auto&&...) {
                Json written = from(field);
                if (isRequired<T>(key) || !isBlank(written)) {
                    json[key] = std::move(written);
                }
            });
            return json;
        } else {
            return value;
        }
    }

    static Json from(const Point& point) { return Json::array({point.x, point.y}); }

    static Json from(const Shape& shape) {
        if (const auto* polygon = std::get_if<Polygon>(&shape)) {
            return {{"polygon", from(polygon->points)}};
        }
        if (const auto* circle = std::get_if<Circle>(&shape)) {
            return {{"circle", from(*circle)}};
        }
        return {{"line", from(std::get<Line>(shape))}};
    }

    template <class T>
    static Json from(const std::optional<T>& value) {
        return value ? from(*value) : Json();
    }

    template <class T>
    static Json from(const std::vector<T>& values) {
        Json json = Json::array();
        for (const T& value : values) {
            json.push_back(from(value));
        }
        return json;
    }

    static bool isBlank(const Json& json) {
        return json.is_string() ? json.get_ref<const std::string&>().empty() : json.empty();
    }
};

Path folderOf(const Path& file) {
    return std::filesystem::absolute(file).lexically_normal().parent_path();
}

void forEachImage(Scenario& scenario, const auto& change) {
    if (scenario.background) {
        change(scenario.background->image);
    }
    for (Storey& storey : scenario.site.storeys) {
        if (storey.background) {
            change(storey.background->image);
        }
    }
}

void migrate(Json& json) {
    if (!json.contains(versionKey) || !json[versionKey].is_number() || json[versionKey] < 1 ||
        std::fmod(json[versionKey].get<double>(), 1) != 0) {
        throw InputError("This is not a Throng scenario: it lacks the line \"throng\": %1.",
                         formatVersion);
    }
    if (json[versionKey] > formatVersion) {
        throw InputError("A newer Throng saved this file, in format %1. Update Throng to open it.",
                         json[versionKey].dump());
    }
    for (const auto step : std::span(migrations).subspan(json[versionKey].get<std::size_t>() - 1)) {
        step(json);
    }
    json.erase(versionKey);
}

} // namespace

Scenario parseScenario(std::string_view text) {
    Json json = parseJson(text);
    migrate(json);
    Scenario scenario;
    // A file that is silent on this keeps its fixed ways. A new venue says null.
    scenario.truth.queueAvoiders = 0;
    Reader(json, "").into(scenario);
    return scenario;
}

std::string scenarioText(const Scenario& scenario) {
    Json json{{versionKey, formatVersion}};
    json.update(Writer::from(scenario));
    json["truth"]["queue_avoiders"] = Writer::from(scenario.truth.queueAvoiders);
    return readableJson(json);
}

Scenario loadScenario(const Path& path) {
    const std::string bytes = readBytes(path);
    return about(path.string(), [&] {
        const std::string text = textOf(bytes);
        if (!hasKnownEncoding(bytes)) {
            throw InputError("Its names are in a code page that cannot be told from the file. Save "
                             "it as UTF-8.");
        }
        Scenario scenario = parseScenario(text);
        forEachImage(scenario, [&](std::string& image) {
            image = (folderOf(path) / image).lexically_normal();
        });
        return scenario;
    });
}

void saveScenario(Scenario scenario, const Path& path) {
    forEachImage(scenario, [&](std::string& image) {
        image = Path(image).lexically_proximate(folderOf(path));
    });
    writeAtomically(path, scenarioText(scenario));
}

} // namespace throng
