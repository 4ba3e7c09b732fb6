#pragma once

#include "core/base/geometry.h"
#include "core/base/message.h"

#include <cstdint>

namespace throng {

/// An error stops a run; a warning doesn't.
enum class Severity : std::uint8_t { Warning, Error };

struct Problem {
    Severity severity = Severity::Error;
    std::string code;    ///< Stays the same when the wording changes.
    std::string element; ///< The name of the element at fault, if one is.
    Message message;     ///< The cause and the remedy.
    std::optional<Point> place;
    std::optional<std::size_t> storey; ///< Of the place, if its element does not tell.
};

using Problems = std::vector<Problem>;

inline bool hasErrors(const Problems& problems) {
    return std::ranges::count(problems, Severity::Error, &Problem::severity) > 0;
}

/// Throws an InputError that lists the errors, if there are any.
void refuseErrors(const Problems& problems);

} // namespace throng
