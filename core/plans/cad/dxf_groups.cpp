#include "core/plans/cad/dxf_groups.h"

#include "core/base/encoding.h"
#include "core/base/message.h"
#include "core/tables/table.h"

#include <algorithm>
#include <cmath>
#include <cstring>
#include <regex>
#include <utility>

namespace throng {
namespace {

constexpr std::size_t binaryHeadSize = 22;
/// Far beyond any plan, and still safe to multiply.
constexpr double largest = 1e15;

enum class Type : std::uint8_t { Text, Real, Byte, Short, Long, Huge, Chunk };

Type typeOf(int code) {
    using enum Type;
    static const std::vector<std::pair<int, Type>> upTo{
        {9, Text},    {59, Real},   {79, Short},   {99, Long},   {109, Text},  {149, Real},
        {169, Huge},  {179, Short}, {239, Real},   {289, Short}, {299, Byte},  {309, Text},
        {319, Chunk}, {369, Text},  {389, Short},  {399, Text},  {409, Short}, {419, Text},
        {429, Long},  {439, Text},  {459, Long},   {469, Real},  {1003, Text}, {1004, Chunk},
        {1009, Text}, {1059, Real}, {1070, Short}, {1071, Long}};
    const auto found = std::ranges::lower_bound(upTo, code, {}, &std::pair<int, Type>::first);
    return found == upTo.end() ? Text : found->second;
}

std::string codePageOf(std::string_view bytes) {
    static const std::regex stated(R"((?:ansi_|dos)(\d{3,4}))");
    const std::string head = lowerCase(bytes.substr(0, 4096));
    const std::string near = head.substr(std::min(head.find("$dwgcodepage"), head.size()), 50);
    std::smatch match;
    return std::regex_search(near, match, stated) ? "CP" + match.str(1) : "";
}

/// Letters beyond the code page are written as \U+58C1, or as \M+1 and two bytes of an Asian one.
std::string unescaped(std::string text) {
    static const std::regex escape(R"(\\(?:U\+|M\+([1-5]))([0-9A-F]{4}))", std::regex::icase);
    static const std::array pages{"CP932", "CP950", "CP949", "JOHAB", "CP936"};
    std::string plain;
    for (std::smatch match; text.contains('\\') && std::regex_search(text, match, escape);
         text = match.suffix()) {
        const int code = std::stoi(match[2], nullptr, 16);
        plain += match.prefix().str() +
                 toUtf8({static_cast<char>(code / 256), static_cast<char>(code % 256)},
                        match[1].matched ? pages.at(std::stoi(match[1]) - 1) : "UTF-16BE")
                     .value_or("?");
    }
    return plain + text;
}

} // namespace

double DxfRecord::number(int code, double otherwise) const {
    const auto found = std::ranges::find(groups, code, &DxfGroup::code);
    return found == groups.end() ? otherwise : found->number;
}

std::string DxfRecord::text(int code) const {
    const auto found = std::ranges::find(groups, code, &DxfGroup::code);
    return found == groups.end() ? "" : found->text;
}

bool DxfRecord::hasFlag(int code, unsigned flag) const {
    return (static_cast<unsigned long long>(std::llround(number(code))) & flag) != 0;
}

std::vector<double> DxfRecord::numbers(int code) const {
    std::vector<double> all;
    for (const DxfGroup& group : groups) {
        all.insert(all.end(), group.code == code ? 1 : 0, group.number);
    }
    return all;
}

std::vector<DxfRecord> DxfRecord::splitAt(int code) const {
    std::vector<DxfRecord> parts;
    for (const DxfGroup& group : groups) {
        parts.resize(parts.size() + (group.code == code ? 1 : 0));
        if (!parts.empty()) {
            parts.back().groups.push_back(group);
        }
    }
    return parts;
}

bool isBinaryDxf(std::string_view bytes) {
    return bytes.starts_with("AutoCAD Binary DXF") && bytes.size() > binaryHeadSize + 1;
}

DxfRecords::DxfRecords(std::string bytes)
    : isBinary_(isBinaryDxf(bytes)), codePage_(codePageOf(bytes)),
      bytes_(isBinary_ ? std::move(bytes) : decodeText(std::move(bytes), codePage_) + "\n"),
      place_(isBinary_ ? binaryHeadSize : 0) {}

std::optional<DxfRecord> DxfRecords::next() {
    if (kind_ == "EOF") {
        return std::nullopt;
    }
    DxfRecord record{kind_};
    // From code 101 on, the groups are another object's, which has the same codes.
    bool isOwn = true;
    DxfGroup group = nextGroup();
    for (; group.code != 0; group = nextGroup()) {
        isOwn = isOwn && group.code != 101;
        if (isOwn) {
            record.groups.push_back(std::move(group));
        }
    }
    kind_ = upperCase(group.text);
    return record;
}

DxfGroup DxfRecords::nextGroup() {
    constexpr std::size_t longestText = 2049;
    DxfGroup group = isBinary_ ? binaryGroup() : textGroup();
    group.number = std::isnan(group.number) ? 0 : std::clamp(group.number, -largest, largest);
    if (group.text.size() > longestText) {
        group.text.clear();
    }
    group.text = unescaped(std::move(group.text));
    return group;
}

DxfGroup DxfRecords::textGroup() {
    std::string_view codeLine;
    for (; codeLine.empty(); ++line_) {
        codeLine = trimmed(takeUpTo('\n'));
    }
    const auto code = parseNumber(codeLine);
    if (!code || std::abs(*code) > 10'000) {
        throw InputError("Line %1 is not a DXF group code. Export the drawing again.", line_);
    }
    const std::string_view value = trimmed(takeUpTo('\n'));
    ++line_;
    DxfGroup group{static_cast<int>(*code)};
    if (typeOf(group.code) == Type::Text) {
        group.text = value;
        return group;
    }
    const auto number = parseNumber(value);
    if (!number && group.code < 60) {
        throw InputError("Line %1: \"%2\" is not a number. Export the drawing again.", line_,
                         value.substr(0, 40));
    }
    group.number = number.value_or(0);
    return group;
}

DxfGroup DxfRecords::binaryGroup() {
    // Before release 13 a code has one byte, and 255 says that a longer one follows.
    const bool hasShortCodes = bytes_[binaryHeadSize + 1] != '\0';
    int code = hasShortCodes ? take<std::uint8_t>() : 255;
    code = code == 255 ? take<std::int16_t>() : code;
    switch (typeOf(code)) {
    case Type::Text:
        return {code, decodeText(std::string(takeUpTo('\0')), codePage_)};
    case Type::Real:
        return {code, "", take<double>()};
    case Type::Byte:
        return {code, "", 1.0 * take<std::uint8_t>()};
    case Type::Short:
        return {code, "", 1.0 * take<std::int16_t>()};
    case Type::Long:
        return {code, "", 1.0 * take<std::int32_t>()};
    case Type::Huge:
        return {code, "", static_cast<double>(take<std::int64_t>())};
    default:
        take(take<std::uint8_t>());
        return {code};
    }
}

std::string_view DxfRecords::take(std::size_t size) {
    if (size > bytes_.size() - place_) {
        throw InputError("The drawing stops before its end. Export or copy it again.");
    }
    return std::string_view(bytes_).substr(std::exchange(place_, place_ + size), size);
}

std::string_view DxfRecords::takeUpTo(char end) {
    const std::string_view value = take(bytes_.find(end, place_) - place_);
    take(1);
    return value;
}

template <class T>
T DxfRecords::take() {
    T value{};
    take(sizeof value).copy(reinterpret_cast<char*>(&value), sizeof value);
    return value;
}

} // namespace throng
