#pragma once

#include "core/tables/row_parser.h"

#include <map>

namespace throng {

/// What a row counts.
struct Tie {
    std::size_t counter = 0; ///< As Counters numbers them.
    Direction direction = Direction::Both;
    Silence silence = Silence::Outage;
};

/// Finds what devices count: by the scenario's word, or else by their names. A name such as
/// "station/4/north" is also known by each of its parts.
class Ties {
public:
    Ties(const Site& site, ControlRoom control);

    /// None for a row that is not heeded. Where the scenario ties no device at all, a name that it
    /// doesn't know throws InputError, which lists the names.
    std::optional<Tie> of(const Observation& row) const;
    /// The name of what a device counts. It is empty if that is not known.
    std::string subjectOf(const std::string& device) const;

private:
    Device deviceNamed(const std::string& name) const;

    std::vector<std::string> names_; ///< Of the counters.
    std::vector<bool> countsHeads_;
    ControlRoom control_;
    mutable std::map<std::string, Device> known_;
};

} // namespace throng
