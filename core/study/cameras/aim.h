#pragma once

#include "core/measure/zone_densities.h"
#include "core/run/snapshot.h"
#include "core/study/study.h"

namespace throng {

/// How well 90% bands did against a truth.
struct BandScore {
    /// Their width plus 20 times any miss, as a share of the aim's unit (Gneiting and Raftery
    /// 2007). Neither a narrower band than is honest nor a wider one lowers it.
    double score = 0;
    double held = 0; ///< The share of them that held the truth.
};

/// What sensors are wanted for.
struct Aim {
    enum class Kind : std::uint8_t {
        T90,       ///< Its unit is the true one.
        Crowding,  ///< Zones' densities through the look-ahead. Its unit is the threshold.
        HeadCount, ///< Likewise, at an open venue that has no zones.
    };

    /// Without zones it is T90, or at an open venue all the zones. Throws InputError for a name
    /// that is no zone's.
    static Aim of(const Scenario& scenario, const std::vector<std::string>& zones);
    /// As it was noted in what a study is given.
    static Aim of(const Study& study);
    void noteIn(Findings& given) const;

    /// Whether it takes a value so many seconds after the last observation.
    bool takes(int lead) const;
    /// Its values of one crowd at such a second.
    std::vector<double> valuesOf(std::span<const Person> people, const ZoneDensities& all) const;
    /// For all but T90, the outlook has a horizon.
    BandScore scoreOf(const Snapshot& run, const Outlook& outlook, const Venue& venue) const;

    Kind kind = Kind::T90;
    std::vector<std::size_t> zones;
    int horizon = 0;
    double threshold = 1;
};

} // namespace throng
