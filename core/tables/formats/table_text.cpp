#include "core/tables/formats/table_text.h"

#include "core/base/encoding.h"
#include "core/tables/formats/database.h"
#include "core/tables/formats/hdf5_tracks.h"
#include "core/tables/formats/workbook.h"
#include "core/tables/formats/zip_file.h"

#include <nlohmann/json.hpp>

#include <regex>

namespace throng {
namespace {

std::string jupedsimAsText(std::string bytes) {
    const Database file(std::move(bytes));
    std::string text;
    const auto addRows = [&](const char* query) {
        file.forEachRow(query, [&text](std::span<const Database::Field> row) {
            appendRead(text, std::string(row[0].second.empty() ? "?" : row[0].second) + "\n");
        });
    };
    addRows("SELECT '# framerate: ' || value FROM metadata WHERE key = 'fps'");
    text += "id,frame,x,y\n";
    addRows("SELECT id || ',' || frame || ',' || pos_x || ',' || pos_y FROM trajectory_data");
    return text;
}

/// Each person has an object of times, and each time a position.
std::string pathfinderAsText(const std::string& json) {
    std::string text = "t,id,x,y,z\n";
    try {
        const auto people = nlohmann::json::parse(json);
        std::size_t id = 0;
        for (const auto& person : people) {
            ++id;
            for (const auto& moment : person.items()) {
                const auto& place = moment.value().at("position");
                text += moment.key() + "," + std::to_string(id);
                for (const char* axis : {"x", "y", "z"}) {
                    text +=
                        "," +
                        (place.contains(axis) && place[axis].is_number() ? place[axis].dump() : "");
                }
                text += "\n";
            }
        }
    } catch (const nlohmann::json::exception& error) {
        const std::string_view what = error.what();
        throw InputError("This JSON is not Pathfinder's history of its occupants (%1). Export the "
                         "tracks as CSV.",
                         decodeText(std::string(what.substr(what.find("] ") + 2, 200))));
    }
    return text;
}

/// Its comments begin with a star, and a cell may hold a whole point.
std::string viswalkAsText(std::string_view file) {
    static const std::vector<std::pair<std::regex, const char*>> headings{
        {std::regex(R"(^\$\w*:)"), ""},
        {std::regex("(^|;)no(?=;|$)"), "$1id"},
        {std::regex("(^|;)simsec(?=;|$)"), "$1t"},
        {std::regex("(^|;)coordcent(?=;|$)"), "$1x;y;z"},
        {std::regex("(^|;)coordcent([xyz])"), "$1$2"}};
    std::string text;
    std::optional<std::ptrdiff_t> pointColumn;
    for (std::size_t from = 0, end = 0; from < file.size(); from = end + 1) {
        end = std::min(file.find('\n', from), file.size());
        std::string line(file.substr(from, end - from));
        if (line.starts_with('$') && line.contains(':')) {
            line = lowerCase(line.substr(0, 4000));
            if (const std::size_t place = (line + ";").find("coordcent;");
                place != std::string::npos) {
                pointColumn = std::ranges::count(line.substr(0, place), ';');
            }
            for (const auto& [heading, ours] : headings) {
                line = std::regex_replace(line, heading, ours);
            }
        } else if (line.starts_with('$') || line.starts_with('*')) {
            line.clear();
        }
        std::ptrdiff_t column = 0;
        for (const char c : line) {
            column += c == ';' ? 1 : 0;
            text += c == ' ' && column == pointColumn ? ';' : c;
        }
        text += '\n';
    }
    return text;
}

} // namespace

TableText tableTextOf(std::string bytes) {
    if (isZip(bytes)) {
        return workbookAsText(std::move(bytes));
    }
    if (isHdf5(bytes)) {
        return hdf5AsText(bytes);
    }
    if (bytes.starts_with("\xD0\xCF\x11\xE0")) {
        throw InputError(
            "This workbook is of an old kind, or has a password. Save it as xlsx or CSV.");
    }
    std::string text =
        textOf(isSqlite(bytes) ? jupedsimAsText(std::move(bytes)) : std::move(bytes));
    const std::string opening = lowerCase(
        std::string_view(text).substr(std::min(text.find_first_not_of(" \t\n"), text.size()), 7));
    if (opening.starts_with('{')) {
        return {pathfinderAsText(text)};
    }
    const bool isViswalks =
        opening == "$vision" || lowerCase(text.substr(0, 8192)).contains("$pedestrian:");
    return {isViswalks ? viswalkAsText(text) : std::move(text)};
}

std::string readTableText(const Path& path) {
    std::string bytes = readBytes(path);
    return about(path.string(), [&bytes] { return tableTextOf(std::move(bytes)).text; });
}

} // namespace throng
