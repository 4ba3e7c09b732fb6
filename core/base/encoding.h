#pragma once

#include <optional>
#include <string>

namespace throng {

/// Bytes in Unicode or a code page, with any line ends, as UTF-8 with "\n". What is not Unicode is
/// taken to be in the code page that its file states, or else in the one that it looks like.
std::string decodeText(std::string bytes, const std::string& statedCodePage = "");

/// Nothing if the bytes are not in that encoding.
std::optional<std::string> toUtf8(std::string bytes, const std::string& encoding);

/// Of ASCII letters only, whatever the locale.
std::string lowerCase(std::string_view text);
std::string upperCase(std::string_view text);

/// Whether it is surely Unicode, Western or Japanese. Other code pages can only be guessed.
bool hasKnownEncoding(std::string bytes);

} // namespace throng
