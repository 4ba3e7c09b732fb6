#include "core/plans/maps/wkt.h"

#include "core/base/encoding.h"
#include "core/tables/table.h"

#include <regex>

namespace throng {
namespace {

using Kind = Geometry::Kind;

/// What a geometry is, then what its parts are if they do not say, and so on.
using Shaping = std::span<const Kind>;

std::optional<Shaping> shapingOf(std::string word) {
    using enum Geometry::Kind;
    static const std::map<std::string, std::vector<Kind>> known{
        {"point", {Points}},
        {"multipoint", {Collection, Points}},
        {"linestring", {Line}},
        {"linearring", {Line}},
        {"circularstring", {Arcs}},
        {"compoundcurve", {Chain, Line}},
        {"multilinestring", {Collection, Line}},
        {"multicurve", {Collection, Line}},
        {"polygon", {Surface, Line}},
        {"triangle", {Surface, Line}},
        {"curvepolygon", {Surface, Line}},
        {"multipolygon", {Collection, Surface, Line}},
        {"multisurface", {Collection, Surface, Line}},
        {"polyhedralsurface", {Collection, Surface, Line}},
        {"tin", {Collection, Surface, Line}},
        {"geometrycollection", {Collection}}};
    word.erase(word.find_last_not_of("zm") + 1);
    const auto found = known.find(word);
    return found == known.end() ? std::nullopt : std::optional<Shaping>(found->second);
}

// Boost.Geometry 1.74 reads neither collections nor curves.
class Parser {
public:
    explicit Parser(std::string_view text, int firstLine = 1)
        : text_(text), rest_(text), firstLine_(firstLine) {}

    std::string crs;
    bool hadCollectionsAlone = true; ///< In the two outermost levels.

    std::vector<Geometry> run() {
        std::vector<Geometry> all;
        while (skipBlanks()) {
            if (lowerCase(peekWord()).starts_with("srid=")) {
                const std::string code = word().substr(5);
                crs = parseNumber(code).value_or(1) > 0 ? "EPSG:" + code : "";
            }
            all.push_back(geometry({}, 0));
        }
        return all;
    }

private:
    bool skipBlanks() {
        rest_.remove_prefix(std::min(rest_.find_first_not_of(" \t\n\";"), rest_.size()));
        return !rest_.empty();
    }

    std::string_view peekWord() {
        skipBlanks();
        return rest_.substr(0, rest_.find_first_of(" \t\n\"(),;"));
    }

    std::string word() {
        const std::string_view found = peekWord();
        rest_.remove_prefix(found.size());
        return lowerCase(found);
    }

    bool take(char c) {
        const bool there = skipBlanks() && rest_.front() == c;
        rest_.remove_prefix(there ? 1 : 0);
        return there;
    }

    void expect(bool holds, const char* wanted) const {
        if (!holds) {
            throw InputError(
                "Line %1 is not valid WKT: %2 is expected near \"%3\".",
                std::ranges::count(text_.substr(0, text_.size() - rest_.size()), '\n') + firstLine_,
                wanted, rest_.substr(0, std::min<std::size_t>(rest_.find('\n'), 20)));
        }
    }

    Geometry geometry(Shaping shaping, int depth) {
        std::string name;
        if (const auto stated = shapingOf(lowerCase(peekWord()))) {
            shaping = *stated;
            name = word();
            const std::string axes = lowerCase(peekWord());
            name += axes == "z" || axes == "m" || axes == "zm" ? word() : "";
            hasHeights_ = !name.ends_with('m') || name.ends_with("zm");
        }
        expect(!shaping.empty(), "POLYGON");
        hadCollectionsAlone = hadCollectionsAlone && (depth > 1 || name.starts_with("geometry"));
        Geometry made = contents(shaping, depth);
        return depth == 0 && name.starts_with("linearring") ? Geometry{Kind::Surface, {}, {made}}
                                                            : made;
    }

    Geometry contents(Shaping shaping, int depth) {
        Geometry made{shaping.front()};
        if (lowerCase(peekWord()) == "empty") {
            word();
        } else if (made.kind == Kind::Points && !peekWord().empty()) {
            addPoint(made);
        } else {
            expect(depth < Geometry::deepest && take('('), "(");
            do {
                if (made.kind <= Kind::Arcs) {
                    addPoint(made);
                } else {
                    made.parts.push_back(geometry(shaping.subspan(1), depth + 1));
                }
            } while (take(','));
            expect(take(')'), ")");
        }
        return made;
    }

    void addPoint(Geometry& geometry) {
        std::vector<double> values;
        while (const auto value = parseNumber(peekWord())) {
            values.push_back(*value);
            word();
        }
        expect(values.size() >= 2 && values.size() <= 4, "x y");
        geometry.add({values[0], values[1]},
                     hasHeights_ && values.size() > 2 ? std::optional(values[2]) : std::nullopt);
    }

    std::string_view text_;
    std::string_view rest_;
    int firstLine_;
    bool hasHeights_ = true;
};

bool isWkt(std::string_view cell) {
    static const std::regex opening(R"(^(?:srid=-?\d+; *)?([a-z]+) *[zm]* *(?:\(|empty))");
    const std::string head = lowerCase(cell.substr(0, 60));
    std::smatch match;
    return std::regex_search(head, match, opening) && shapingOf(match[1]);
}

struct WktColumn {
    char delimiter = ',';
    Row header;
    std::size_t index = 0;
};

/// The header is the row above the first whole geometry.
std::optional<WktColumn> wktColumnOf(std::string_view text) {
    constexpr int mostTitleRows = 50;
    for (const char delimiter : std::string_view(",;\t|")) {
        RowReader reader(text, delimiter);
        Row above;
        const Row* row = reader.next();
        for (int tried = 0; row && tried < mostTitleRows; ++tried, row = reader.next()) {
            const auto found = std::ranges::find_if(row->cells, isWkt);
            if (found == row->cells.end()) {
                above = *row;
            } else if (above.cells.size() == row->cells.size() && !above.cells[0].ends_with('(')) {
                return WktColumn{delimiter, above,
                                 static_cast<std::size_t>(found - row->cells.begin())};
            } else {
                break;
            }
        }
    }
    return std::nullopt;
}

std::string textOf(const Ring& ring) {
    std::vector<std::string> points;
    for (const Point p : ring) {
        points.push_back(formatNumber(p.x, 4) + " " + formatNumber(p.y, 4));
    }
    return "(" + joined(points) + ", " + points.front() + ")";
}

} // namespace

bool isWktTable(std::string_view text) {
    return !isWkt(text.substr(std::min(text.find_first_not_of(" \t\n\""), text.size()))) &&
           wktColumnOf(text);
}

FeatureMap parseWkt(std::string_view text) {
    Parser parser(text);
    std::vector<Geometry> all = parser.run();
    FeatureSet set{"", parser.crs};
    if (all.size() == 1 && all[0].parts.size() == 3 && parser.hadCollectionsAlone) {
        const std::vector<Geometry>& parts = all[0].parts;
        set.features = {{parts[0], {{"layer", "floor"}}},
                        {parts[1], {{"layer", "exits"}}},
                        {parts[2], {{"layer", "spawn areas"}}}};
        return {
            {set},
            {Message(
                "Its three collections were taken for JuPedSim's floor, exits and spawn areas.")}};
    }
    for (Geometry& geometry : all) {
        set.features.push_back({std::move(geometry)});
    }
    return {{set}};
}

FeatureMap parseWktTable(std::string_view text) {
    const WktColumn column = wktColumnOf(text).value();
    const std::vector<std::string>& headings = column.header.cells;
    std::map<std::string, std::vector<Feature>> byCrs;
    RowReader reader(text, column.delimiter);
    while (const Row* row = reader.next()) {
        if (row->line <= column.header.line || row->cells == headings) {
            continue;
        }
        Parser parser(column.index < row->cells.size() ? std::string_view(row->cells[column.index])
                                                       : "",
                      row->line);
        Feature feature{{.parts = parser.run()}};
        for (std::size_t i = 0; i < std::min(headings.size(), row->cells.size()); ++i) {
            feature.setTag(headings[i], i == column.index ? "" : row->cells[i]);
        }
        byCrs[parser.crs].push_back(std::move(feature));
    }
    FeatureMap map;
    for (auto& [crs, features] : byCrs) {
        map.sets.push_back({"", crs, std::move(features)});
    }
    return map;
}

std::string wktOf(const Outlines& floor) {
    // Each outer ring is followed by its holes.
    std::string text;
    for (const Ring& ring : floor) {
        const char* beforeOuter = text.empty() ? "(" : "),\n(";
        text.append(signedArea(ring) > 0 ? beforeOuter : ",\n ").append(textOf(ring));
    }
    return text.empty() ? "MULTIPOLYGON EMPTY\n" : "MULTIPOLYGON (" + text + "))\n";
}

} // namespace throng
