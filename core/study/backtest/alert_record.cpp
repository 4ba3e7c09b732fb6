#include "core/study/backtest/alert_record.h"

#include "core/base/statistics.h"

namespace throng {
namespace {

/// By a counter of the zone, or else by the cameras.
std::optional<double> peopleIn(std::size_t zone, const ZoneDensities& zones,
                               const Readings& readings, const Assumptions& known) {
    for (const Count& count : readings.counts) {
        if (known.counters && known.counters->zoneOf(count.counter) == zone &&
            !std::isnan(count.people)) {
            return count.people;
        }
    }
    if (!readings.frame) {
        return std::nullopt;
    }
    const Grid& grid = known.coverage.grid();
    const std::vector<float> counts = known.coverage.countsOf(*readings.frame);
    std::optional<double> people;
    for (const int cell : grid.cellsTouching(boundsOf(known.venue->site().zones[zone].shape))) {
        if (!std::isnan(counts[cell]) &&
            zones.holds(zone, toVec(grid.centre(cell) - grid.origin))) {
            people = people.value_or(0) + counts[cell];
        }
    }
    return people;
}

} // namespace

std::optional<std::vector<Period>> crowdedSpells(const Alert& alert, const Recording& recording,
                                                 const Assumptions& known) {
    const ZoneDensities zones(*known.venue);
    const std::size_t zone = indexOf(known.venue->site().zones, alert.of).value();
    const double limit =
        alert.limit * (alert.measure == Measure::Density ? zones.areas()[zone] : 1);
    std::vector<Period> spells;
    bool isSeen = false;
    for (std::size_t second = 0; second < recording.frames.size(); ++second) {
        const auto people = peopleIn(zone, zones, recording.at(second), known);
        const auto time = static_cast<double>(second);
        isSeen = isSeen || people;
        if (people >= limit && !spells.empty() && time - spells.back().until <= Alarms::calm) {
            spells.back().until = time;
        } else if (people >= limit) {
            spells.push_back({time, time});
        }
    }
    return isSeen ? std::optional(spells) : std::nullopt;
}

AlertRecord recordOf(const Alert& alert, std::span<const Period> raised,
                     std::span<const Period> crowded, Period watched) {
    AlertRecord record{alert.name};
    std::vector<double> warnings;
    double lastEnd = 0;
    for (const Period spell : crowded) {
        const auto alarm = std::ranges::find_if(raised, [spell](Period period) {
            return period.from < spell.from && spell.from <= period.until;
        });
        if (spell.from > watched.from && spell.from <= watched.until && alarm != raised.end()) {
            // An alarm that still stands from the spell before warned of that one.
            warnings.push_back(spell.from - std::max(alarm->from, lastEnd));
        } else if (spell.from > watched.from && spell.from <= watched.until) {
            ++record.misses;
        }
        lastEnd = spell.until;
    }
    for (const Period alarm : raised) {
        const bool cameTrue = std::ranges::any_of(crowded, [&](Period spell) {
            return spell.until >= alarm.from &&
                   spell.from <= std::max(alarm.until, alarm.from + alert.lead);
        });
        record.falseAlarms += cameTrue || alarm.from + alert.lead > watched.until ? 0 : 1;
    }
    record.hits = static_cast<int>(warnings.size());
    record.warning = warnings.empty() ? std::nullopt : std::optional(medianOf(warnings));
    return record;
}

} // namespace throng
