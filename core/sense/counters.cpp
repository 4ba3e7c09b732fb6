#include "core/sense/counters.h"

#include "core/scenario/landmarks.h"

namespace throng {

std::vector<Counter> countersOf(const Site& site) {
    std::vector<Counter> all = site.counters;
    for (const std::string& name : countableIn(site)) {
        // A file may name an element for the counter that is on it.
        const auto own = std::ranges::find(site.counters, name, &Counter::of);
        all.push_back(
            {.name = name, .of = name, .missed = own == site.counters.end() ? 0 : own->missed});
    }
    return all;
}

std::vector<Edge> linesOfGatesAndStairs(const Venue& venue) {
    const Mesh& mesh = venue.mesh();
    std::vector<Edge> lines;
    for (const Door& gate : std::span(mesh.doors).first(venue.site().gates.size())) {
        lines.push_back(mesh.intoTheWalls(gate.line.value_or(Edge())));
    }
    for (const Flight& flight : mesh.fixtures.flights) {
        // A little way up, where nobody who only passes by is jostled across.
        const Edge line = flight.ends[0].moved(flight.up * 0.2F);
        const Vec balustrade = unit(line.to - line.from) * Tiling::finest;
        lines.push_back({line.from - balustrade, line.to + balustrade});
    }
    return lines;
}

Counters::Counters(const Venue& venue) : all_(countersOf(venue.site())), zones_(venue) {
    const Site& site = venue.site();
    lines_ = linesOfGatesAndStairs(venue);
    for (const Counter& counter : all_) {
        if (const auto exit = indexOf(site.exits, counter.of)) {
            places_.push_back({Kind::Exit, *exit, indexOf(site.spawns, counter.of)});
        } else if (const auto gate = indexOf(site.gates, counter.of)) {
            places_.push_back({Kind::Line, *gate});
        } else if (const auto zone = indexOf(site.zones, counter.of)) {
            places_.push_back({Kind::Zone, *zone});
        } else if (const auto stair = indexOf(site.stairs, counter.of)) {
            places_.push_back({Kind::Line, site.gates.size() + *stair});
        } else if (const auto spawn = indexOf(site.spawns, counter.of)) {
            places_.push_back({Kind::Spawn, *spawn});
        } else {
            places_.push_back({Kind::Line, lines_.size()});
            lines_.push_back({venue.toOffset(counter.from), venue.toOffset(counter.to)});
        }
    }
}

bool Counters::counts(const Passing& passing, std::size_t counter, Direction direction) const {
    const Place& place = places_[counter];
    const bool isHere = place.index == passing.index;
    switch (passing.kind) {
    case Passing::Kind::Spawn:
        return direction == Direction::Back ? place.wayIn == passing.index
                                            : place.kind == Kind::Spawn && isHere;
    case Passing::Kind::Exit:
        return place.kind == Kind::Exit && isHere && direction != Direction::Back;
    case Passing::Kind::LineForward:
        return place.kind == Kind::Line && isHere && direction != Direction::Back;
    case Passing::Kind::LineBack:
        break;
    }
    return place.kind == Kind::Line && isHere && direction != Direction::Forward;
}

int Counters::read(const Crowd& crowd, std::size_t counter, Direction direction) const {
    const Place place = places_[counter];
    if (place.kind == Kind::Zone) {
        return static_cast<int>(std::ranges::count_if(crowd.people, [&](const Person& person) {
            return zones_.holds(place.index, person.position);
        }));
    }
    std::array passed{0, 0};
    if (place.kind == Kind::Exit) {
        passed = {crowd.left[place.index],
                  place.wayIn && direction == Direction::Back ? crowd.came[*place.wayIn] : 0};
    } else if (place.kind == Kind::Spawn) {
        passed[0] = crowd.came[place.index];
    } else if (!crowd.crossings.empty()) {
        passed = crowd.crossings[place.index];
    }
    return (direction == Direction::Back ? 0 : passed[0]) +
           (direction == Direction::Forward ? 0 : passed[1]);
}

} // namespace throng
