#pragma once

#include <nlohmann/json_fwd.hpp>

#include <string>
#include <string_view>

namespace throng {

using Json = nlohmann::ordered_json;

/// Allows comments. Throws InputError, with the line, for broken text and for a repeated key.
Json parseJson(std::string_view text);
/// Indented, with short values such as points kept on one line.
std::string readableJson(const Json& value);

} // namespace throng
