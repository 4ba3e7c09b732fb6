#pragma once

#include "core/base/random.h"
#include "core/scenario/site.h"

namespace throng {

enum class EventKind : std::uint8_t {
    /// The pre-movement clock stops: before egress begins, or between waves. The magnitude is the
    /// fraction of those waiting who leave each second all the same.
    Pause,
    /// The subject is a door, and the magnitude the fraction of its capacity that remains.
    Incident,
    /// The subject is a sensor, and the magnitude the factor of its readings.
    SensorFault,
};

/// A jump of a member's parameters, from `start` until `end`, in seconds.
struct Event {
    EventKind kind = EventKind::Pause;
    int subject = 0;
    double start = 0;
    double end = 0;
    double magnitude = 0;
    bool isReported = false; ///< By an operator.

    friend bool operator==(const Event&, const Event&) = default;
};

/// The seconds up to `time` that lie in no pause.
double computeActiveSeconds(std::span<const Event> events, double time);
/// An unreported incident that would begin during a pause never happens, so a long wait piles none
/// up.
bool isActive(const Event& event, std::span<const Event> events, double time);

/// A Poisson process of one kind of event at one subject. Durations are log-logistic.
struct EventProcess {
    EventKind kind = EventKind::Pause;
    int subject = 0;
    bool isInitial = false; ///< Its events start at second 0.
    double rate = 0;        ///< Events a second or, if it is initial, in all.
    double medianDuration = 60;
    double durationShape = 1.5;
    double zeroProbability = 0; ///< Of the magnitude, which is otherwise log-uniform.
    Interval magnitudes;

    Event drawEvent(double start, Random& rng) const;
    double drawMagnitude(Random& rng) const;
    double drawDuration(double minDuration, Random& rng) const;
    double computeSurvival(double duration) const;
    double computeDurationDensity(double duration) const;
};

/// The prior of all events. docs/method.md gives its constants.
class EventPrior {
public:
    static constexpr double incidentsPerEgress = 0.25;

    /// `egressSeconds` is how long the venue typically takes to empty.
    explicit EventPrior(double egressSeconds) : egressSeconds_(egressSeconds) {}

    void addPauses();
    /// `weight` is the door's fraction of all incidents.
    void addIncidents(int door, double weight, bool hasAlternative);
    /// It does nothing for a sensor that has been added. A camera has no bias of its own, since
    /// that could not be told from the network's error.
    void addSensorFaults(int sensor, bool mayBeBiased);

    std::span<const EventProcess> getProcesses() const { return processes_; }
    const EventProcess& findProcess(const Event& event) const;
    /// Appends those that start within `period`, but not at second 0.
    void drawEvents(std::vector<Event>& events, Period period, Random& rng) const;
    std::vector<Event> drawInitialEvents(Random& rng) const;
    /// Draws the ends of those that outlast `time` anew, which no observation constrains.
    void redrawOpenEnds(std::vector<Event>& events, double time, Random& rng) const;

private:
    double egressSeconds_;
    std::vector<EventProcess> processes_;
};

} // namespace throng
