#pragma once

#include "core/scenario/control_room.h"
#include "core/scenario/site.h"
#include "core/scenario/walking.h"

namespace throng {

enum class Distribution : std::uint8_t { Normal, Uniform, LogNormal };

/// When the people who are present at the start set off.
struct Departure {
    Distribution distribution = Distribution::Normal;
    double mean = 0;
    double spread = 0; ///< The standard deviation, or half the width of a uniform distribution.

    friend bool operator==(const Departure&, const Departure&) = default;
};

struct AreaDeparture {
    std::string of; ///< A spawn area.
    Departure departure;

    friend bool operator==(const AreaDeparture&, const AreaDeparture&) = default;
};

/// People who take the goal of most of those moving near them.
struct Followers {
    double share = 0;
    double radius = 10;
    int quorum = 3; ///< With fewer people moving near them, they take the nearest exit.

    friend bool operator==(const Followers&, const Followers&) = default;
};

/// How the simulated real crowd behaves. The estimator never reads it.
struct Truth {
    Shares exitShares; ///< Empty: the nearest exit, or the spawn area's destinations.
    Shares gateShares; ///< Who favours which of the gates named here.
    Departure departure;
    Followers followers;
    /// The share who change to a door or an exit that gets them out sooner; see queueAvoidersOf.
    std::optional<double> queueAvoiders;
    std::optional<Walking> walking; ///< Set when it walks otherwise than the estimator assumes.
    std::vector<AreaDeparture> areaDepartures; ///< Of those that do not follow `departure`.

    friend bool operator==(const Truth&, const Truth&) = default;
};

enum class LatentKind : std::uint8_t {
    ExitPreference,
    GatePreference,
    Nearness,
    UnderWay,
    Pace,
    DoorCapacity,
    ArrivalRate,
    HeadCount,
    BurstSize,
    BurstTime,
    SetOffTime,
    SetOffSpread,
    SetOffSkew,
    SetOffFactor,
    LateShare,
    LateBy,
    Spacing,
    FlowTrend,
    Fanning,
    QueueAvoiders,
    GateRate,
};

enum class Method : std::uint8_t { Default, Paper };
/// Which filter learns a latent.
enum class Learner : std::uint8_t { EitherMethod, DefaultMethod, PaperMethod };

/// A uniform prior ends at its low and high. The others have their 5% and 95% points there.
enum class PriorShape : std::uint8_t { Uniform, Normal, LogNormal };

/// One unknown cause of what the crowd does.
struct Latent {
    std::string name;
    LatentKind kind = LatentKind::Pace;
    std::string of;                   ///< Its exit, gate or spawn area; none for all.
    std::vector<std::string> against; ///< The gates that a preferred gate competes with.
    Interval prior;
    double drift = 0.01; ///< The standard deviation of a second's change, over the prior's width.
    Learner method = Learner::EitherMethod;
    PriorShape shape = PriorShape::Uniform;
    int burst = 0; ///< Which of its spawn area's bursts, from 1 and counting repeats; 0 for all.

    friend bool operator==(const Latent&, const Latent&) = default;
};

/// An open venue's crowd has no end, and nobody knows how many will come.
enum class Openness : std::uint8_t { Derived, Open, Closed };

struct Estimator {
    int particles = 200;
    std::optional<double> observeUntil; ///< In a twin run; otherwise the truth is seen to its end.
    std::vector<Latent> latents;        ///< A method that has none derives its own.
    Openness venue = Openness::Derived;
    int horizon = 120;    ///< How far ahead an open venue is forecast.
    double threshold = 1; ///< The density at which its zones count as crowded.

    friend bool operator==(const Estimator&, const Estimator&) = default;
};

/// Where on Earth a scenario lies.
struct Georeference {
    std::string crs; ///< A projection in metres: an authority's code, or a PROJ string.
    Point origin;    ///< The easting and northing of the scenario's (0, 0).

    friend bool operator==(const Georeference&, const Georeference&) = default;
};

struct Scenario {
    std::string name;
    std::string description;
    double timeLimit = 3600;
    std::optional<Background> background; ///< Of the first storey, unless that has its own.
    Site site;
    Walking walking;
    Truth truth;
    Estimator estimator;
    ControlRoom control;
    std::optional<Georeference> georeference;

    friend bool operator==(const Scenario&, const Scenario&) = default;
};

} // namespace throng
