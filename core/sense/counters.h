#pragma once

#include "core/crowd/crowd.h"
#include "core/measure/zone_densities.h"
#include "core/sense/readings.h"

namespace throng {

/// All that a count can be of: a site's own counters, and then its countable elements.
std::vector<Counter> countersOf(const Site& site);

/// Across stairs, forward is up.
std::vector<Edge> linesOfGatesAndStairs(const Venue& venue);

/// Tells what each of those would have counted of a crowd.
class Counters {
public:
    explicit Counters(const Venue& venue);

    const std::vector<Counter>& all() const { return all_; }
    /// It counts those who are in a zone, and not those who pass.
    bool countsHeads(std::size_t counter) const { return places_[counter].kind == Kind::Zone; }
    /// What a Stepper must count people across.
    const std::vector<Edge>& lines() const { return lines_; }

    /// The number of its zone or its exit, if it has one.
    std::optional<std::size_t> zoneOf(std::size_t counter) const {
        return indexIf(Kind::Zone, counter);
    }
    std::optional<std::size_t> exitOf(std::size_t counter) const {
        return indexIf(Kind::Exit, counter);
    }
    const ZoneDensities& zones() const { return zones_; }
    bool counts(const Passing& passing, std::size_t counter, Direction direction) const;

    /// The people in the zone now, or all who have passed so far. None are missed.
    int read(const Crowd& crowd, std::size_t counter, Direction direction) const;

private:
    enum class Kind : std::uint8_t { Exit, Line, Zone, Spawn };

    struct Place {
        Kind kind = Kind::Exit;
        std::size_t index = 0;
        /// Back through an exit is in by the spawn area of the same name.
        std::optional<std::size_t> wayIn;
    };

    std::optional<std::size_t> indexIf(Kind kind, std::size_t counter) const {
        return places_[counter].kind == kind ? std::optional(places_[counter].index) : std::nullopt;
    }

    std::vector<Counter> all_;
    std::vector<Place> places_;
    std::vector<Edge> lines_;
    ZoneDensities zones_;
};

} // namespace throng
