#include "core/run/cbor.h"

#include "core/base/memory.h"

namespace throng {
namespace {

enum Kind : std::uint8_t { Bytes = 2, Text, List, Map, Tagged };

/// The library follows any depth of nesting until the stack runs out, so this looks first. It
/// refuses tags and open-ended items, which Throng never writes.
bool skipItem(std::string_view& rest, int depth) {
    constexpr int deepestNesting = 64;
    if (rest.empty() || depth > deepestNesting) {
        return false;
    }
    const unsigned kind = static_cast<std::uint8_t>(rest.front()) >> 5U;
    const unsigned hint = static_cast<std::uint8_t>(rest.front()) & 31U;
    const std::size_t digits = hint < 24 ? 0 : std::size_t{1} << (hint - 24);
    if (kind == Tagged || digits > 8 || digits >= rest.size()) {
        return false;
    }
    std::uint64_t count = digits == 0 ? hint : 0;
    for (const char digit : rest.substr(1, digits)) {
        count = count << 8U | static_cast<std::uint8_t>(digit);
    }
    rest.remove_prefix(1 + digits);
    if (kind < Bytes || kind > Map) {
        return true;
    }
    if (count > rest.size()) {
        return false;
    }
    rest.remove_prefix(kind < List ? count : 0);
    for (std::uint64_t item = 0; kind >= List && item < (kind == Map ? 2 : 1) * count; ++item) {
        if (!skipItem(rest, depth + 1)) {
            return false;
        }
    }
    return true;
}

std::string headOf(Kind kind, std::uint32_t count) {
    constexpr unsigned fourDigits = 26;
    std::string head(1, static_cast<char>(kind << 5U | fourDigits));
    for (const unsigned shift : {24U, 16U, 8U, 0U}) {
        head += static_cast<char>(count >> shift);
    }
    return head;
}

} // namespace

std::string openingOfList(std::uint32_t items) {
    return headOf(List, items);
}

std::string openingOfMap(const Cbor& entries, std::uint32_t more) {
    std::string bytes = headOf(Map, entries.size() + more);
    for (const auto& entry : entries.items()) {
        bytes += encodeCbor(entry.key()) + encodeCbor(entry.value());
    }
    return bytes;
}

std::string encodeCbor(const Cbor& value) {
    std::string bytes;
    Cbor::to_cbor(value, bytes);
    return bytes;
}

std::optional<Cbor> decodeCbor(std::string_view bytes) {
    requireMemory(4 * static_cast<double>(bytes.size()), Message("A file of this size"),
                  Message("Close other programs."));
    if (std::string_view rest = bytes; !skipItem(rest, 0)) {
        return std::nullopt;
    }
    Cbor value = Cbor::from_cbor(bytes, true, false);
    return value.is_discarded() ? std::nullopt
                                : std::optional<Cbor>(std::in_place, std::move(value));
}

} // namespace throng
