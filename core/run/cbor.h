#pragma once

#include <nlohmann/json.hpp>

#include <optional>
#include <string>
#include <string_view>

namespace throng {

using Cbor = nlohmann::json;

std::string encodeCbor(const Cbor& value);
/// Of a list whose items are yet to come.
std::string openingOfList(std::uint32_t items);
/// Of a map with these entries, and so many more that are yet to come.
std::string openingOfMap(const Cbor& entries, std::uint32_t more);
/// None if the bytes are damaged.
std::optional<Cbor> decodeCbor(std::string_view bytes);

} // namespace throng
