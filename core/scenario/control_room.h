#pragma once

#include "core/scenario/sensors.h"

namespace throng {

/// What it means when a counter says nothing.
enum class Silence : std::uint8_t { Outage, Nobody, Unchanged };

enum class Measure : std::uint8_t { Density, People };

/// It is raised when a zone is likely enough to reach a limit soon enough.
struct Alert {
    std::string name;
    std::string of; ///< Its zone.
    Measure measure = Measure::Density;
    double limit = 2;
    double chance = 0.5;
    int lead = 120;

    friend bool operator==(const Alert&, const Alert&) = default;
};

/// How a device's forward and back bear on its element's.
enum class Facing : std::uint8_t { Summed, Same, Reversed };

/// Ties a name that comes in the readings to what it counts.
struct Device {
    std::string name;
    std::string of; ///< A counter, or anything that one can be of. With none, it is not heeded.
    Facing facing = Facing::Summed;
    std::optional<Silence> silence;

    friend bool operator==(const Device&, const Device&) = default;
};

enum class Quantity : std::uint8_t { Count, Total, Level };

/// Where a maker's messages keep one number. docs/control-room.md explains the paths.
struct Mapping {
    std::string name;
    std::string topic; ///< Only messages on such topics are tried. With none, all are.
    std::string each;
    std::string device;
    std::string time;
    std::string since; ///< When the time that a count is for began.
    std::string value;
    Quantity quantity = Quantity::Count;
    Direction direction = Direction::Both;
    std::optional<Silence> silence;

    friend bool operator==(const Mapping&, const Mapping&) = default;
};

enum class Action : std::uint8_t { Close, Open, Divert, Hold, Reverse };

/// Something that advice may propose.
struct Allowance {
    Action action = Action::Close;
    std::string of; ///< With none, any element.

    friend bool operator==(const Allowance&, const Allowance&) = default;
};

/// How a venue is watched on the day. It holds no address, so that no file can make Throng connect.
struct ControlRoom {
    std::vector<Alert> alerts;
    std::vector<Allowance> allowed; ///< With none, everything is.
    std::vector<Device> devices;
    std::vector<Mapping> mappings;  ///< Tried before the usual ones.
    std::optional<Silence> silence; ///< Of devices that have no setting of their own.

    friend bool operator==(const ControlRoom&, const ControlRoom&) = default;
};

} // namespace throng
