#include "core/base/encoding.h"

#include <iconv.h>
#include <uchardet/uchardet.h>

#include <algorithm>
#include <array>
#include <map>
#include <memory>
#include <string_view>
#include <vector>

namespace throng {
namespace {

using namespace std::string_view_literals;

std::optional<std::string> converted(std::string& bytes, const char* encoding) {
    iconv_t converter = iconv_open("UTF-8", encoding);
    if (reinterpret_cast<std::intptr_t>(converter) == -1) {
        return std::nullopt;
    }
    std::string text(bytes.size() * (encoding == "UTF-8"sv ? 1 : 3), '\0');
    char* in = bytes.data();
    char* out = text.data();
    std::size_t inLeft = bytes.size();
    std::size_t outLeft = text.size();
    iconv(converter, &in, &inLeft, &out, &outLeft);
    iconv_close(converter);
    text.resize(text.size() - outLeft);
    return inLeft == 0 ? std::optional(std::move(text)) : std::nullopt;
}

/// Without a byte-order mark, UTF-16 shows itself by the zeros in its first ASCII characters.
const char* likelyEncoding(std::string_view bytes) {
    const auto zeroAt = [bytes](std::size_t i) { return i < bytes.size() && bytes[i] == '\0'; };
    if (bytes.starts_with("\xFF\xFE\0\0"sv) || bytes.starts_with("\0\0\xFE\xFF"sv)) {
        return "UTF-32";
    }
    if (bytes.starts_with("\xFF\xFE") || (zeroAt(1) && zeroAt(3))) {
        return "UTF-16LE";
    }
    if (bytes.starts_with("\xFE\xFF") || (zeroAt(0) && zeroAt(2))) {
        return "UTF-16BE";
    }
    return "UTF-8";
}

bool isHigh(char c) {
    return static_cast<unsigned char>(c) >= 0x80;
}

/// Western text has its accents one by one among plain letters, where other scripts have runs.
bool looksWestern(std::string_view bytes) {
    const auto threeHigh = std::ranges::search_n(bytes, 3, true, {}, isHigh);
    return threeHigh.empty();
}

/// Kana lie in U+3040 to U+30FF, and no other code page reads as those by chance.
bool looksJapanese(std::string& bytes) {
    const std::string text = converted(bytes, "CP932").value_or("");
    return std::ranges::any_of(std::array{"\xE3\x81", "\xE3\x82", "\xE3\x83"},
                               [&text](const char* kana) { return text.contains(kana); }) &&
           !looksWestern(bytes);
}

/// uchardet's verdict on the lines that hold more than ASCII, as the code page that Windows has for
/// it. On a few words it names rare ones at random, and those are not believed.
std::string detectedIn(std::string_view bytes) {
    static const std::map<std::string_view, const char*> believed{
        {"SHIFT_JIS", "CP932"},     {"EUC-JP", "EUC-JP"},     {"GB18030", "GB18030"},
        {"BIG5", "CP950"},          {"UHC", "CP949"},         {"EUC-KR", "CP949"},
        {"WINDOWS-1250", "CP1250"}, {"ISO-8859-2", "CP1250"}, {"WINDOWS-1251", "CP1251"},
        {"MAC-CYRILLIC", "CP1251"}, {"KOI8-R", "KOI8-R"},     {"WINDOWS-1253", "CP1253"},
        {"ISO-8859-7", "CP1253"},   {"ISO-8859-9", "CP1254"}, {"WINDOWS-1255", "CP1255"},
        {"WINDOWS-1256", "CP1256"}, {"TIS-620", "CP874"}};
    constexpr std::size_t enough = 1U << 16U;
    const std::unique_ptr<uchardet, void (*)(uchardet_t)> detector(uchardet_new(), uchardet_delete);
    for (std::size_t given = 0; !bytes.empty() && given < enough;) {
        const std::string_view line = bytes.substr(0, std::min(bytes.find('\n'), enough) + 1);
        if (std::ranges::any_of(line, isHigh)) {
            uchardet_handle_data(detector.get(), line.data(), line.size());
            given += line.size();
        }
        bytes.remove_prefix(line.size());
    }
    uchardet_data_end(detector.get());
    const auto found = believed.find(uchardet_get_charset(detector.get()));
    return found == believed.end() ? "" : found->second;
}

/// The first in which the bytes mean something is taken.
std::vector<std::string> likelyCodePages(std::string& bytes) {
    const std::string detected = detectedIn(bytes);
    if (!looksWestern(bytes)) {
        return {looksJapanese(bytes) ? "CP932" : detected, "CP932"};
    }
    // A unit's "²" or a name's "ü" says too little to tell one Latin code page from another.
    constexpr int tellingLetters = 6;
    const bool isLatin = detected == "CP1250" || detected == "CP1254";
    return {isLatin && std::ranges::count_if(bytes, isHigh) >= tellingLetters ? detected : ""};
}

std::string fromCodePage(std::string& bytes, const std::string& stated) {
    std::vector<std::string> pages = likelyCodePages(bytes);
    pages.insert(pages.begin(), stated);
    pages.emplace_back("CP1252");
    for (const std::string& page : pages) {
        if (auto text = page.empty() ? std::nullopt : converted(bytes, page.c_str())) {
            return std::move(*text);
        }
    }
    return converted(bytes, "ISO-8859-1").value_or("");
}

void unifyLineEnds(std::string& text) {
    std::size_t kept = 0;
    bool afterReturn = false;
    for (const char c : text) {
        if (c != '\n' || !afterReturn) {
            text[kept++] = c == '\r' ? '\n' : c;
        }
        afterReturn = c == '\r';
    }
    text.resize(kept);
}

} // namespace

std::string lowerCase(std::string_view text) {
    std::string lower(text);
    for (char& c : lower) {
        c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
    }
    return lower;
}

std::string upperCase(std::string_view text) {
    std::string upper(text);
    for (char& c : upper) {
        c = c >= 'a' && c <= 'z' ? static_cast<char>(c - 'a' + 'A') : c;
    }
    return upper;
}

std::optional<std::string> toUtf8(std::string bytes, const std::string& encoding) {
    return converted(bytes, encoding.c_str());
}

std::string decodeText(std::string bytes, const std::string& statedCodePage) {
    auto text = converted(bytes, likelyEncoding(bytes));
    bytes = text ? std::move(*text) : fromCodePage(bytes, statedCodePage);
    constexpr std::string_view byteOrderMark = "\xEF\xBB\xBF";
    while (bytes.starts_with(byteOrderMark)) {
        bytes.erase(0, byteOrderMark.size());
    }
    if (bytes.ends_with('\x1A')) { // the end-of-file mark of DOS programs
        bytes.pop_back();
    }
    unifyLineEnds(bytes);
    return bytes;
}

bool hasKnownEncoding(std::string bytes) {
    return converted(bytes, likelyEncoding(bytes)) || looksWestern(bytes) || looksJapanese(bytes);
}

} // namespace throng
