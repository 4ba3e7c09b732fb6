#include "core/plans/drawing/layer_names.h"

#include "core/base/encoding.h"
#include "core/tables/table.h"

#include <regex>

namespace throng {
namespace {

/// "A-WALL_exitDoors2" as " a wall exit doors 2 ".
std::string wordsOf(std::string_view name) {
    static const std::regex joint("[a-z](?=[A-Z0-9])|[A-Z](?=[0-9])|[0-9](?=[^0-9])");
    static const std::regex gap(R"([ -/:-@\[-`{-~]+)");
    constexpr std::size_t longest = 300;
    const std::string parted =
        std::regex_replace(std::string(name.substr(0, longest)), joint, "$& ");
    return std::regex_replace(" " + lowerCase(parted) + " ", gap, " ");
}

/// Japanese leaves no gaps between its words.
std::regex anyOf(const std::string& words, const std::string& japanese) {
    return std::regex(" (" + words + ")s? |" + japanese);
}

} // namespace

std::optional<Role> roleByName(std::string_view name) {
    static const std::vector<std::pair<Role, std::regex>> clues{
        {Role::Ignore,
         anyOf(
             "waypoint|journey|param|parameter|text|texte|label|iden|dim|dimension|anno|annotation|"
             "defpoint|grid|hatch|hatching|lite|light|lighting|sign|signage|ceiling|clng|roof|"
             "camera|counter|schraffur|cote",
             "文字|寸法|通り芯")},
        {Role::Exit, anyOf("exit|target|[a-z]*ausg(a|ä)nge?|sortie", "出口|非常口")},
        {Role::Gate, anyOf("gate|turnstile|tore?|portillon", "改札|ゲート")},
        {Role::Spawn, anyOf("distribution|spawn|source|start", "発生")},
        {Role::Zone, anyOf("zone|measure|measurement", "ゾーン")},
        {Role::Obstacle,
         anyOf("obstacle|column|col|pillar|furn|furniture|building|water|pond|fountain|bollard|"
               "hindernis(se)?|st(ü|ue)tzen?|geb(ä|ae)ude|poteaux?|b(a|â)timent",
               "柱|建物|障害物")},
        {Role::Wall, anyOf("[a-z]*wall|fence|barrier|railing|partition|glaz|glazing|window|"
                           "[^ ]*w(a|ä|ae)nde?|mauern?|fenster|mur|cloison",
                           "壁|柵")},
        {Role::Ignore, anyOf("door|t(ü|ue)r(en)?|porte", "建具|扉")},
        {Role::Floor, anyOf("walkable(area)?|floor|outline|boundary|boden|umriss|sol", "床")}};
    const std::string words = wordsOf(name);
    for (const auto& [role, clue] : clues) {
        if (std::regex_search(words, clue)) {
            return role;
        }
    }
    return std::nullopt;
}

std::optional<double> levelByName(std::string_view name) {
    static const std::array<std::pair<double, std::regex>, 3> clues{
        {{-1, std::regex(R"( (?:b|basement|ug|地下) ?(\d\d?) | (\d\d?) ug | (?:basement|ug) )")},
         {1, std::regex(R"( (?:l|lvl|level|floor|storey|story|og|ebene|etage|niveau) (\d\d?) |)"
                        R"( (\d\d?) (?:(?:f|og|(?:st|nd|rd|th) floor) |階)| og )")},
         {0, std::regex(" (?:eg|gf|ground floor|rdc) ")}}};
    static const std::regex belowGround(R"((?:level|ebene|niveau)[ _]-\d)");
    const std::string words = wordsOf(name);
    for (const auto& [sign, clue] : clues) {
        if (std::smatch match; std::regex_search(words, match, clue)) {
            return (std::regex_search(lowerCase(name), belowGround) ? -1 : sign) *
                   parseNumber(match.str(1) + match.str(2)).value_or(1);
        }
    }
    return std::nullopt;
}

void guessRoles(Drawing& drawing) {
    const bool namesTell = std::ranges::any_of(drawing.layers, [](const Layer& layer) {
        const auto role = roleByName(layer.name);
        return !layer.isHidden && (role == Role::Floor || role == Role::Wall);
    });
    for (Layer& layer : drawing.layers) {
        layer.role = layer.isHidden
                         ? Role::Ignore
                         : roleByName(layer.name).value_or(namesTell ? Role::Ignore : Role::Wall);
    }
}

} // namespace throng
