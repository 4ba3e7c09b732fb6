#include "core/base/message.h"

#include <cmath>
#include <format>

namespace throng {

std::string formatNumber(double value, int decimals) {
    const bool huge = std::abs(value) >= 1e15;
    std::string text =
        huge ? std::format("{:.{}g}", value, decimals) : std::format("{:.{}f}", value, decimals);
    if (!huge && text.contains('.')) {
        text.erase(text.find_last_not_of('0') + 1);
        if (text.back() == '.') {
            text.pop_back();
        }
    }
    return text == "-0" ? "0" : text;
}

std::string formatClock(double seconds) {
    const long whole = std::lround(seconds);
    return whole < 3600 ? std::format("{}:{:02}", whole / 60, whole % 60)
                        : std::format("{}:{:02}:{:02}", whole / 3600, whole / 60 % 60, whole % 60);
}

Message Message::verbatim(std::string_view text) {
    Message message;
    message.kind_ = Kind::Verbatim;
    message.words_ = text;
    return message;
}

Message Message::number(double value, int decimals) {
    Message message = verbatim(formatNumber(value, decimals));
    message.kind_ = Kind::Number;
    return message;
}

Message Message::lines(std::vector<Message> lines) {
    Message message;
    message.kind_ = Kind::Lines;
    message.parts_ = std::move(lines);
    return message;
}

std::string Message::text(const Language& language) const {
    std::string text = words_;
    if (kind_ == Kind::Pattern) {
        text = filledIn(language.translate(words_), language);
    } else if (kind_ == Kind::Lines) {
        for (const Message& line : parts_) {
            text.append(text.empty() ? "" : "\n").append(line.text(language));
        }
    } else if (const std::size_t point = text.find('.');
               kind_ == Kind::Number && point != std::string::npos) {
        text.replace(point, 1, language.decimalMark);
    }
    return text;
}

std::string Message::filledIn(std::string_view pattern, const Language& language) const {
    std::string text;
    for (std::size_t i = 0; i < pattern.size(); ++i) {
        const bool marker = pattern[i] == '%' && i + 1 < pattern.size();
        const auto part = static_cast<std::size_t>(marker ? pattern[i + 1] - '1' : -1);
        if (part < parts_.size()) {
            text += parts_[part].text(language);
            ++i;
        } else {
            text += pattern[i];
        }
    }
    return text;
}

Message messageOf(const std::exception& error) {
    if (const auto* failure = dynamic_cast<const Failure*>(&error)) {
        return failure->message();
    }
    return dynamic_cast<const std::bad_alloc*>(&error)
               ? Message("Out of memory. Use fewer particles or people, or a smaller file.")
               : Message("The run failed: %1", error.what());
}

} // namespace throng
