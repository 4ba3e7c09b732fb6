#include "core/scenario/json_text.h"

#include "core/base/encoding.h"
#include "core/base/memory.h"
#include "core/base/message.h"

#include <nlohmann/json.hpp>

#include <set>

namespace throng {
namespace {

constexpr std::size_t deepestNesting = 64;
constexpr std::size_t mostKeys = 2000;

constexpr std::size_t lineWidth = 100;

/// Goes ahead of the parser, and stops at what that would lose, or take very long over.
class Lookout : public nlohmann::json_sax<Json> {
public:
    bool start_object(std::size_t /*size*/) override { return open(); }
    bool start_array(std::size_t /*size*/) override { return open(); }
    bool end_object() override { return close(); }
    bool end_array() override { return close(); }

    bool key(std::string& name) override {
        if (!keys_.back().insert(name).second) {
            throw InputError("\"%1\" is given twice in one place. Remove one.", name);
        }
        if (keys_.back().size() > mostKeys) {
            throw InputError("More than %1 settings stand in one place.", mostKeys);
        }
        return true;
    }

    bool null() override { return true; }
    bool boolean(bool /*value*/) override { return true; }
    bool number_integer(std::int64_t /*value*/) override { return true; }
    bool number_unsigned(std::uint64_t /*value*/) override { return true; }
    bool number_float(double /*value*/, const std::string& /*text*/) override { return true; }
    bool string(std::string& /*value*/) override { return true; }
    bool binary(binary_t& /*value*/) override { return true; }
    bool parse_error(std::size_t /*place*/, const std::string& /*token*/,
                     const Json::exception& /*error*/) override {
        return false;
    }

private:
    bool open() {
        if (keys_.size() == deepestNesting) {
            throw InputError("Brackets are nested more than %1 deep.", deepestNesting);
        }
        keys_.emplace_back();
        return true;
    }

    bool close() {
        keys_.pop_back();
        return true;
    }

    std::vector<std::set<std::string>> keys_;
};

std::string scalarText(const Json& value) {
    const std::string text = value.dump(-1, ' ', false, Json::error_handler_t::replace);
    return value.is_number() && text.ends_with(".0") ? text.substr(0, text.size() - 2) : text;
}

std::string layOut(const Json& value, std::size_t indent, std::size_t taken) {
    if (!value.is_structured()) {
        return scalarText(value);
    }
    const std::string margin = "\n" + std::string(indent + 2, ' ');
    std::string oneLine;
    std::string manyLines;
    for (const auto& item : value.items()) {
        std::string text = value.is_object() ? scalarText(item.key()) + ": " : "";
        text += layOut(item.value(), indent + 2, text.size());
        oneLine += (oneLine.empty() ? "" : ", ") + text;
        manyLines.append(manyLines.empty() ? "" : ",").append(margin).append(text);
    }
    const bool fits = indent > 0 && indent + taken + oneLine.size() + 3 <= lineWidth;
    const std::string body =
        fits || value.empty() ? oneLine : manyLines + "\n" + std::string(indent, ' ');
    return value.is_object() ? "{" + body + "}" : "[" + body + "]";
}

} // namespace

Json parseJson(std::string_view text) {
    if (text.find_first_not_of(" \t\n") == std::string_view::npos) {
        throw InputError("The file is empty.");
    }
    requireMemory(40 * static_cast<double>(text.size()), Message("A file of this size"),
                  Message("Cut it down to the part that you need."));
    try {
        Lookout lookout;
        Json::sax_parse(text, &lookout, Json::input_format_t::json, true, true);
        return Json::parse(text, nullptr, true, true);
    } catch (const Json::parse_error& error) {
        const std::string_view read = text.substr(0, std::max<std::size_t>(error.byte, 1) - 1);
        const std::string stuck =
            lowerCase(text.substr(read.size() - std::min<std::size_t>(read.size(), 1), 4));
        if (stuck.contains("nan") || stuck.contains("inf")) {
            throw InputError("Line %1 has NaN or infinity, which is not a number. Give a real one.",
                             std::ranges::count(read, '\n') + 1);
        }
        const std::string_view what = error.what();
        throw InputError("Line %1 is not valid JSON (%2). Mend it, or the line before it.",
                         std::ranges::count(read, '\n') + 1,
                         what.substr(what.find(" - ") + 3, 120));
    } catch (const Json::out_of_range&) {
        throw InputError("A number is too large to be read. Look for a stray exponent.");
    }
}

std::string readableJson(const Json& value) {
    return layOut(value, 0, 0) + "\n";
}

} // namespace throng
