#pragma once

#include "core/sense/counters.h"
#include "core/tables/counter_log.h"

namespace throng {

/// One device's word on one direction.
using Voice = std::pair<std::string, Direction>;

/// Makes counts of counters' rows, which may come in any order. Devices that count the same element
/// add up.
class CountAssembler {
public:
    /// Nobody has looked over what is live, so its counts are checked. A broker may lose rows too.
    enum class Origin : std::uint8_t { File, Stream, Broker };

    CountAssembler(const Venue& venue, const ControlRoom& control, Origin origin = Origin::File);

    const Ties& ties() const { return ties_; }
    /// A row whose second has been taken goes into the next. False if it is too late even for that.
    /// Throws as Ties does.
    bool add(const Observation& row);
    std::size_t waiting() const;
    /// In the order of the seconds.
    std::vector<Count> take(int second);
    /// The worst of each device's directions.
    std::map<std::string, SensorState> states() const;

private:
    double mostAt(std::size_t counter) const;

    Site site_;
    Counters counters_;
    Ties ties_;
    Origin origin_;
    std::map<Voice, CounterLog> logs_;
    int taken_ = 0;
};

} // namespace throng
