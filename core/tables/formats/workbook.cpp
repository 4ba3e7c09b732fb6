#include "core/tables/formats/workbook.h"

#include "core/base/encoding.h"
#include "core/tables/formats/zip_file.h"

#include <pugixml.hpp>

#include <chrono>
#include <map>
#include <regex>

namespace throng {
namespace {

constexpr std::size_t mostRows = 1'048'576;
constexpr std::size_t mostColumns = 16'384;

/// Whatever prefix their names have.
std::vector<pugi::xml_node> childrenOf(pugi::xml_node parent, std::string_view name) {
    std::vector<pugi::xml_node> found;
    for (const pugi::xml_node child : parent.children()) {
        const std::string_view own = child.name();
        found.insert(found.end(), own.substr(own.find(':') + 1) == name ? 1 : 0, child);
    }
    return found;
}

pugi::xml_node childOf(pugi::xml_node parent, std::string_view name) {
    const std::vector<pugi::xml_node> found = childrenOf(parent, name);
    return found.empty() ? pugi::xml_node() : found.front();
}

/// Text is kept whole, or in runs of one style.
std::string textIn(pugi::xml_node item) {
    std::string text = childOf(item, "t").child_value();
    for (const pugi::xml_node run : childrenOf(item, "r")) {
        text += childOf(run, "t").child_value();
    }
    return text;
}

bool showsTime(const std::string& format) {
    static const std::regex literal(R"("[^"]*"|\[[^hms\]][^\]]*\]|\\.|general)");
    return std::regex_replace(lowerCase(format.substr(0, 255)), literal, "")
               .find_first_of("dyhs") != std::string::npos;
}

/// Of the formats that are built in.
bool showsTime(int id) {
    return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) ||
           (id >= 50 && id <= 58);
}

std::size_t columnOf(std::string_view reference) {
    std::size_t column = 0;
    for (const char letter :
         reference.substr(0, std::min<std::size_t>(reference.find_first_of("0123456789"), 3))) {
        column = 26 * column + static_cast<unsigned char>(letter) % 32;
    }
    return std::min(column, mostColumns);
}

class Workbook {
public:
    explicit Workbook(std::string bytes) : zip_(std::move(bytes)) {
        const pugi::xml_document strings = part("xl/sharedStrings.xml");
        std::ranges::transform(childrenOf(strings.document_element(), "si"),
                               std::back_inserter(strings_), textIn);
        const pugi::xml_document styles = part("xl/styles.xml");
        std::map<int, bool> own;
        for (const pugi::xml_node format :
             childOf(styles.document_element(), "numFmts").children()) {
            own[format.attribute("numFmtId").as_int()] =
                showsTime(format.attribute("formatCode").value());
        }
        for (const pugi::xml_node style :
             childOf(styles.document_element(), "cellXfs").children()) {
            const int id = style.attribute("numFmtId").as_int();
            showsTime_.push_back(own.contains(id) ? own[id] : showsTime(id));
        }
    }

    TableText fullestSheet() {
        const pugi::xml_document book = part("xl/workbook.xml");
        const pugi::xml_document links = part("xl/_rels/workbook.xml.rels");
        isFrom1904_ =
            childOf(book.document_element(), "workbookPr").attribute("date1904").as_bool();
        std::map<std::string, std::string> sheetsByFile;
        for (const pugi::xml_node sheet : childOf(book.document_element(), "sheets").children()) {
            const pugi::xml_attribute id = sheet.find_attribute([](pugi::xml_attribute attribute) {
                return std::string_view(attribute.name()).ends_with(":id");
            });
            const std::string file = links.document_element()
                                         .find_child_by_attribute("Id", id.value())
                                         .attribute("Target")
                                         .value();
            sheetsByFile[file.starts_with('/') ? file.substr(1) : "xl/" + file] =
                decodeText(sheet.attribute("name").value());
        }
        if (sheetsByFile.empty()) {
            throw InputError(
                "This zip file is no xlsx workbook. Unpack it, or save the table as xlsx or CSV.");
        }
        std::vector<std::string> filled;
        std::string fullest;
        TableText table;
        for (const auto& [file, name] : sheetsByFile) {
            std::string text = textOfSheet(part(file).document_element());
            filled.insert(filled.end(), text.empty() ? 0 : 1, name);
            if (text.size() > table.text.size()) {
                table.text = std::move(text);
                fullest = name;
            }
        }
        if (filled.size() > 1) {
            table.notes.push_back(
                Message("Of the sheets %1, only \"%2\" was read.", joined(filled), fullest));
        }
        table.text = textOf(std::move(table.text));
        return table;
    }

private:
    pugi::xml_document part(const std::string& name) const {
        pugi::xml_document document;
        const auto bytes = zip_.bytesOf(name);
        if (bytes && !document.load_buffer(bytes->data(), bytes->size())) {
            throw InputError("It is damaged or cut short. Make a new copy.");
        }
        return document;
    }

    std::string textOfSheet(pugi::xml_node sheet) const {
        std::string text;
        std::size_t lines = 0;
        std::size_t width = 0;
        for (const pugi::xml_node row : childOf(sheet, "sheetData").children()) {
            std::vector<std::string> cells;
            for (const pugi::xml_node cell : childrenOf(row, "c")) {
                cells.resize(std::max(cells.size() + 1, columnOf(cell.attribute("r").value())));
                cells.back() = valueOf(cell);
            }
            // Blank cells at a row's end are not stored.
            width = std::max(width, cells.size());
            cells.resize(width);
            const std::size_t line =
                std::max(lines + 1, std::min<std::size_t>(row.attribute("r").as_uint(), mostRows));
            appendRead(text, std::string(line - lines - 1, '\n') + lineOf(cells));
            lines = line;
        }
        return text;
    }

    static std::string lineOf(const std::vector<std::string>& cells) {
        std::string line;
        for (const std::string& cell : cells) {
            line += &cell == cells.data() ? "\"" : ",\"";
            for (const char c : cell) {
                line.append(c == '"' ? 2 : 1, c == '\n' ? ' ' : c);
            }
            line += '"';
        }
        return line + "\n";
    }

    std::string valueOf(pugi::xml_node cell) const {
        const std::string_view type = cell.attribute("t").as_string("n");
        const pugi::xml_text value = childOf(cell, "v").text();
        if (type == "s") {
            return value.as_uint() < strings_.size() ? strings_[value.as_uint()] : "";
        }
        const std::size_t style = cell.attribute("s").as_uint();
        const double days = value.as_double(-1);
        const bool isTime = days >= 0 && days <= 1e6;
        if (type != "n" || style >= showsTime_.size() || !showsTime_[style] || !isTime) {
            return type == "inlineStr" ? textIn(childOf(cell, "is")) : value.get();
        }
        const std::chrono::milliseconds time(std::llround(days * 86'400'000));
        // Whatever its style shows, a small number has no date.
        if (days < 366) {
            return std::format("{:%T}", time);
        }
        const std::chrono::sys_days zero =
            isFrom1904_ ? std::chrono::year(1904) / 1 / 1 : std::chrono::year(1899) / 12 / 30;
        return std::format("{:%F %T}", zero + time);
    }

    ZipFile zip_;
    std::vector<std::string> strings_;
    std::vector<bool> showsTime_; ///< For each style.
    bool isFrom1904_ = false;
};

} // namespace

TableText workbookAsText(std::string bytes) {
    return Workbook(std::move(bytes)).fullestSheet();
}

} // namespace throng
