#pragma once

#include "core/base/gaussian.h"
#include "core/scenario/sensors.h"

#include <cstdint>
#include <map>
#include <ranges>
#include <string>

namespace throng {

/// Weights by the name of an exit or a gate. Only their ratios matter.
using Shares = std::map<std::string, double>;

/// A plan or an aerial image to draw over.
struct Background {
    std::string image; ///< Its path.
    Point corner;      ///< Where its lower left corner lies.
    double metresPerPixel = 0.05;
    double opacity = 0.6;
    std::optional<double> turn;    ///< Anticlockwise about the corner, in degrees.
    std::optional<double> stretch; ///< A pixel's height over its width.

    friend bool operator==(const Background&, const Background&) = default;
};

/// Storeys lie over each other, in the same coordinates. An element that names none is on the
/// first.
struct Storey {
    std::string name;
    double elevation = 0;
    std::optional<Background> background;

    friend bool operator==(const Storey&, const Storey&) = default;
};

struct Floor {
    std::string name;
    Shape shape;
    std::string storey;

    friend bool operator==(const Floor&, const Floor&) = default;
};

struct Obstacle {
    std::string name;
    Shape shape;
    bool low = false; ///< Stops people, but not sight.
    std::string storey;
    std::optional<double> height; ///< For cameras that have one too, it stands in place of `low`.

    friend bool operator==(const Obstacle&, const Obstacle&) = default;
};

/// Makes an exit a train, which can be boarded only while it stands at its platform.
struct Train {
    std::string spawn; ///< Each of its bursts is a train, and the people who get off it.
    double dwell = 40; ///< For how long the doors are open.
    int room = 300;    ///< For those who get on.
    int doors = 8;
    double doorRate = 1; ///< People a second through each.

    friend bool operator==(const Train&, const Train&) = default;
};

/// People bound for an exit leave on stepping into it. It may lie on the floor or adjoin it.
struct Exit {
    std::string name;
    Shape shape;
    std::string storey;
    std::optional<Train> train;

    friend bool operator==(const Exit&, const Exit&) = default;
};

struct Period {
    double from = 0;
    double until = 60;

    friend bool operator==(const Period&, const Period&) = default;
    bool contains(double time) const { return time >= from && time < until; }
};

enum class WhenShut : std::uint8_t { Wait, GoRound };

struct ZoneLimit {
    std::string zone;
    int people = 100;

    friend bool operator==(const ZoneLimit&, const ZoneLimit&) = default;
};

/// An opening from one post to the other.
struct Gate {
    std::string name;
    Point from;
    Point to;
    double depth = 0; ///< It cuts through whatever lies within half of this on either side.
    std::vector<Period> shut;
    WhenShut whenShut = WhenShut::Wait;
    std::string storey;
    std::optional<double> rate; ///< The most people a second that it serves.
    double serviceSpread = 0;   ///< The standard deviation of a service's time, over its mean.
    bool oneWay = false;        ///< Only from its right to its left.
    std::optional<int> shutAfter;
    std::optional<ZoneLimit> shutWhenFull;

    friend bool operator==(const Gate&, const Gate&) = default;
    bool isShutAt(double time) const {
        return std::ranges::any_of(shut, [time](Period period) { return period.contains(time); });
    }
};

enum class StairKind : std::uint8_t { Stairs, Ramp, Escalator, Travelator };
enum class StairDirection : std::uint8_t { Both, Up, Down };

struct StairEdge {
    std::string storey;
    Point from;
    Point to;

    friend bool operator==(const StairEdge&, const StairEdge&) = default;
};

/// One straight flight between two edges, whose `from`s lie on the same side.
struct Stair {
    std::string name;
    StairKind kind = StairKind::Stairs;
    StairDirection direction = StairDirection::Both;
    StairEdge lower;
    StairEdge upper;
    double speed = 0.5;         ///< Of a belt, along its slope.
    std::optional<double> rate; ///< The most people a second who step on, each way.

    friend bool operator==(const Stair&, const Stair&) = default;
    bool isBelt() const { return kind == StairKind::Escalator || kind == StairKind::Travelator; }
    bool hasSteps() const { return kind == StairKind::Stairs || kind == StairKind::Escalator; }
};

/// Its door runs from one point to the other, and its car lies to the left of that.
struct Lift {
    std::string name;
    Point from;
    Point to;
    double depth = 1.8;
    std::vector<std::string> storeys; ///< Those at which it stops; with none, all.
    int capacity = 10;
    double speed = 1;
    double stopTime = 9; ///< Lost at each stop, to the doors and to slowing down.

    friend bool operator==(const Lift&, const Lift&) = default;
};

/// A place at which some spend a while on their way, such as a ticket machine.
struct Stop {
    std::string name;
    Shape shape;
    std::string storey;
    double dwell = 20;
    int places = 1; ///< How many it serves at once.
    /// The standard deviation of a dwell time over its mean, if not the usual one.
    std::optional<double> serviceSpread;

    static constexpr double usualSpread = 0.3;

    friend bool operator==(const Stop&, const Stop&) = default;
};

struct PersonKind {
    std::string name;
    double speed = 1.34;
    double speedSpread = 0.26;
    bool takesSteps = true;

    friend bool operator==(const PersonKind&, const PersonKind&) = default;
};

/// People who set off and stay together.
struct Groups {
    double share = 0.5; ///< Of all people.
    double size = 2.5;  ///< The mean.

    friend bool operator==(const Groups&, const Groups&) = default;
};

/// A group, such as a train's passengers, that comes in over `duration`, `times` times.
struct Burst {
    double time = 0;
    int people = 50;
    double duration = 0;
    int times = 1;
    double every = 60;

    friend bool operator==(const Burst&, const Burst&) = default;
};

/// Poisson arrivals.
struct Stream {
    double rate = 1;
    double from = 0;
    double until = 60;

    friend bool operator==(const Stream&, const Stream&) = default;
};

struct Spawn {
    std::string name;
    Shape shape;
    int present = 0;
    std::vector<Burst> bursts;
    std::vector<Stream> streams;
    Shares destinations; ///< Empty when its people may take any exit.
    /// The share by which its numbers may be off, nine times in ten.
    std::optional<double> uncertainty;
    std::string storey;
    Shares kinds; ///< Empty when all walk as the scenario's `walking` says.
    Shares stops; ///< The share of its people who call at each. Nobody calls at two.
    std::optional<Groups> groups;
    /// The seconds by which its bursts may be late, 19 times in 20.
    std::optional<double> delay;

    friend bool operator==(const Spawn&, const Spawn&) = default;
};

/// Of a zone that stands for stairs or sand.
inline constexpr double slowSpeedFactor = 0.5;

/// Which of Fruin's tables gives a level of service. If derived, it is that of stairs on stairs.
enum class ServiceTable : std::uint8_t { Derived, Walkway, Stairs, Queue };

/// An area that is measured, and that slows people when its speed factor is below 1.
struct Zone {
    std::string name;
    Shape shape;
    double speedFactor = 1;
    std::string storey;
    ServiceTable service = ServiceTable::Derived;

    friend bool operator==(const Zone&, const Zone&) = default;
};

/// A place that people pass on their way, each at a point of their own that is drawn from its area.
struct Waypoint {
    std::string name;
    Gaussian area;
    std::vector<std::string> links; ///< A link leads both ways, whichever end names it.
    std::string storey;

    friend bool operator==(const Waypoint&, const Waypoint&) = default;
};

/// A chain of waypoints is preferred by exp(alpha * its detour + beta * its turning).
struct RouteChoice {
    double alpha = -10;
    double beta = -2;

    friend bool operator==(const RouteChoice&, const RouteChoice&) = default;
};

/// Where a storey, or the middle of a flight, lies once a site is laid out in one plane.
struct Patch {
    std::size_t storey = 0;
    std::optional<std::size_t> stair;
    Point shift; ///< From the plan to the plane.
    Box bounds;  ///< In the plane.

    friend bool operator==(const Patch&, const Patch&) = default;
};

/// All that is known of a place before its crowd is seen. The truth and the estimator share it.
struct Site {
    std::vector<Floor> floors;
    std::vector<Obstacle> obstacles;
    std::vector<Exit> exits;
    std::vector<Gate> gates;
    std::vector<Spawn> spawns;
    std::vector<Zone> zones;
    std::vector<Camera> cameras;
    std::vector<CameraLayout> layouts;
    Counting counting;
    std::vector<Waypoint> waypoints;
    RouteChoice routeChoice;
    std::vector<Counter> counters;
    std::vector<Storey> storeys;
    std::vector<Stair> stairs;
    std::vector<Lift> lifts;
    std::vector<Stop> stops;
    std::vector<PersonKind> kinds;
    std::vector<SensorKind> sensorKinds; ///< With none, the usual ones.
    /// Only a site that is laid out has any: first one for each storey, in their order.
    std::vector<Patch> patches;

    friend bool operator==(const Site&, const Site&) = default;
};

template <class Element>
std::optional<std::size_t> indexOf(const std::vector<Element>& elements, std::string_view name) {
    const auto found = std::ranges::find(elements, name, &Element::name);
    return found == elements.end() ? std::nullopt
                                   : std::optional<std::size_t>(found - elements.begin());
}

template <class Element>
std::vector<std::string> namesOf(const std::vector<Element>& elements) {
    return elements | std::views::transform(&Element::name) | std::ranges::to<std::vector>();
}

} // namespace throng
