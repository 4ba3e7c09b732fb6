#include "core/plans/maps/map_keys.h"

#include "core/tables/table.h"

#include <regex>

namespace throng {
namespace {

constexpr unsigned onPoints = 1;
constexpr unsigned onLines = 2;
constexpr unsigned onAreas = 4;

struct Rule {
    unsigned forms;
    std::regex tag; ///< As key=value.
    MapKey key;

    Rule(unsigned someForms, const char* pattern, MapKey itsKey)
        : forms(someForms), tag(pattern), key(itsKey) {}
};

const std::vector<Rule>& rules() {
    using enum Role;
    static const std::vector<Rule> all{
        {onPoints,
         "indoor=door|door=.*|entrance=.*|barrier=(gate|entrance|turnstile|full-height_turnstile)",
         {"doors", Gate, false, 1}},
        {onPoints,
         "barrier=(bollard|block)|highway=street_lamp",
         {"bollards", Obstacle, true, 0.3}},
        {onPoints, "natural=tree", {"trees", Obstacle, false, 0.6}},
        {onPoints | onAreas, "indoor=column", {"columns", Obstacle, false, 0.5}},
        {onPoints | onAreas, "highway=elevator|room=elevator", {"lifts", Ignore}},
        {onLines, "highway=steps", {"stairs", Stairs}},
        {onAreas, "indoor=room", {"rooms", Room}},
        {onAreas, "indoor=(corridor|area)", {"corridors", Floor}},
        {onLines | onAreas, "indoor=wall", {"walls", Wall}},
        {onAreas,
         "railway=platform|public_transport=platform|highway=platform",
         {"platforms", Floor}},
        {onAreas,
         "natural=(water|wetland)|water=.*|waterway=riverbank|amenity=fountain|"
         "leisure=swimming_pool|landuse=(basin|reservoir)",
         {"water", Obstacle, true}},
        {onLines, "waterway=(river|canal|stream|ditch)", {"water", Obstacle, true, 2}},
        {onAreas, "building=roof|building:part=.*", {"roofs and parts of buildings", Ignore}},
        {onAreas, "building=(?!no$).*", {"buildings", Obstacle}},
        {onLines | onAreas, "barrier=(wall|city_wall|retaining_wall|hedge)", {"walls", Wall}},
        {onLines | onAreas, "barrier=(?!kerb$|no$).*", {"barriers", Wall, true}},
        {onAreas,
         "highway=(pedestrian|footway)|area:highway=.*|place=square|natural=(beach|sand)|"
         "leisure=(park|pitch|garden|common)|landuse=(grass|meadow|recreation_ground)",
         {"open ground", Floor, false, 0, true}},
        {onLines | onAreas, "(highway|railway|route)=.*", {"roads and rails", Ignore}},
        {onLines | onAreas,
         "(amenity|shop|tourism|leisure|landuse|natural|man_made|boundary|power|"
         "indoor|barrier|waterway)=.*",
         {"other features", Ignore}}};
    return all;
}

} // namespace

std::optional<MapKey> keyOf(const Feature& feature, Form form) {
    std::vector<std::string> tags;
    tags.reserve(feature.tags.size());
    for (const auto& [key, value] : feature.tags) {
        tags.push_back(key.substr(0, 40) + "=" + value.substr(0, 40));
    }
    for (const Rule& rule : rules()) {
        if ((rule.forms & static_cast<unsigned>(form)) != 0 &&
            std::ranges::any_of(tags, [&rule](const std::string& tag) {
                return std::regex_match(tag, rule.tag);
            })) {
            return rule.key;
        }
    }
    return std::nullopt;
}

std::string kindOf(const Feature& feature) {
    for (const char* key : {"role", "layer", "kind", "type", "class", "fclass", "category"}) {
        // In OpenStreetMap, a layer is a number, and a type tells how the shape was put together.
        if (std::string kind = feature[key];
            !kind.empty() && !parseNumber(kind) && kind != "multipolygon") {
            return kind;
        }
    }
    return "";
}

std::vector<double> levelsOf(const Feature& feature) {
    static const std::regex span(R"((-?\d{1,3}(?:\.\d{1,3})?)\d*(?:-(-?\d{1,3}))?)");
    const std::string text = (feature["level"] + ";" + feature["repeat_on"]).substr(0, 400);
    std::vector<double> levels;
    for (std::sregex_iterator it(text.begin(), text.end(), span), end; it != end; ++it) {
        const double first = parseNumber(it->str(1)).value_or(0);
        const double last = parseNumber(it->str(2)).value_or(first);
        for (int step = 0; step <= std::abs(last - first); ++step) {
            levels.push_back(std::min(first, last) + step);
        }
    }
    std::ranges::sort(levels);
    levels.erase(std::ranges::unique(levels).begin(), levels.end());
    return levels;
}

void unpackOtherTags(Feature& feature) {
    const std::string packed = feature["other_tags"];
    feature.tags.erase("other_tags");
    std::vector<std::string> words;
    bool isQuoted = false;
    for (std::size_t i = 0; i < packed.size(); ++i) {
        if (packed[i] == '"') {
            isQuoted = !isQuoted;
            words.resize(words.size() + (isQuoted ? 1 : 0));
        } else if (isQuoted) {
            i += packed[i] == '\\' ? 1 : 0;
            words.back() += packed[i];
        }
    }
    for (std::size_t i = 0; i + 1 < words.size(); i += 2) {
        feature.setTag(words[i], words[i + 1]);
    }
}

} // namespace throng
