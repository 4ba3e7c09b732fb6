#pragma once

#include <concepts>
#include <cstdint>
#include <functional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace throng {

/// A number as people and files read it: no exponent, no trailing zeros, whatever the locale.
std::string formatNumber(double value, int decimals = 3);
/// Seconds as "6:14", or "1:06:14".
std::string formatClock(double seconds);

/// The words, with commas between them.
std::string joined(const auto& words) {
    std::string text;
    for (const auto& word : words) {
        text.append(text.empty() ? "" : ", ").append(word);
    }
    return text;
}

/// Marks English words that a Message will be made of later, so that translators see them.
constexpr const char* translatable(const char* words) {
    return words;
}

struct Language {
    std::function<std::string(const std::string& pattern)> translate = std::identity();
    std::string decimalMark = ".";
};

/// Words for the user, which can be put into any language when they are shown.
class Message {
public:
    Message() = default;
    /// %1, %2 and so on in the pattern stand for the arguments. Text among them stays as it is.
    template <class... Arguments>
    explicit Message(const char* pattern, const Arguments&... arguments)
        : words_(pattern), parts_{partOf(arguments)...} {}

    static Message verbatim(std::string_view text);
    static Message number(double value, int decimals = 3);
    static Message lines(std::vector<Message> lines);

    friend bool operator==(const Message&, const Message&) = default;
    std::string text(const Language& language = {}) const;

private:
    enum class Kind : std::uint8_t { Pattern, Verbatim, Number, Lines };

    static Message partOf(const Message& part) { return part; }
    static Message partOf(std::string_view text) { return verbatim(text); }
    static Message partOf(double value) { return number(value); }
    static Message partOf(std::integral auto value) { return verbatim(std::to_string(value)); }

    std::string filledIn(std::string_view pattern, const Language& language) const;

    Kind kind_ = Kind::Pattern;
    std::string words_;
    std::vector<Message> parts_;
};

/// Work that went wrong, for a reason that the user can be told.
class Failure : public std::runtime_error {
public:
    template <class... Arguments>
    explicit Failure(const char* pattern, const Arguments&... arguments)
        : Failure(Message(pattern, arguments...)) {}
    explicit Failure(Message message)
        : std::runtime_error(message.text()), message_(std::move(message)) {}

    const Message& message() const { return message_; }

private:
    Message message_;
};

/// Something wrong with what the user gave.
class InputError : public Failure {
public:
    using Failure::Failure;
};

Message messageOf(const std::exception& error);

/// Does the work, and puts a name, such as a file's, before any InputError of it.
auto about(const auto& name, const auto& work) {
    try {
        return work();
    } catch (const InputError& error) {
        throw InputError("%1: %2", name, error.message());
    }
}

} // namespace throng
