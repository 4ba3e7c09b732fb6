#include "core/estimate/events.h"

namespace throng {

double computeActiveSeconds(std::span<const Event> events, double time) {
    double paused = 0;
    for (const Event& pause : events) {
        if (pause.kind != EventKind::Pause || pause.start >= time) {
            continue;
        }
        // Where pauses overlap, the earlier one counts.
        double start = pause.start;
        for (const Event& other : events) {
            if (other.kind == EventKind::Pause &&
                std::pair(other.start, &other) < std::pair(pause.start, &pause)) {
                start = std::max(start, other.end);
            }
        }
        paused += std::max(std::min(pause.end, time) - start, 0.0);
    }
    return time - paused;
}

bool isActive(const Event& event, std::span<const Event> events, double time) {
    const auto suppresses = [&event](const Event& other) {
        return other.kind == EventKind::Pause && other.start < event.start &&
               event.start < other.end;
    };
    return event.start <= time && time < event.end &&
           (event.kind != EventKind::Incident || event.isReported ||
            std::ranges::none_of(events, suppresses));
}

Event EventProcess::drawEvent(double start, Random& rng) const {
    const double duration = drawDuration(0, rng);
    return {kind, subject, start, start + duration, drawMagnitude(rng)};
}

double EventProcess::drawMagnitude(Random& rng) const {
    return rng.uniform() < zeroProbability
               ? 0
               : magnitudes.low * std::pow(magnitudes.high / magnitudes.low, rng.uniform());
}

double EventProcess::drawDuration(double minDuration, Random& rng) const {
    const double survival = computeSurvival(minDuration) * rng.uniform();
    return medianDuration * std::pow(1 / survival - 1, 1 / durationShape);
}

double EventProcess::computeSurvival(double duration) const {
    return 1 / (1 + std::pow(std::max(duration, 0.0) / medianDuration, durationShape));
}

double EventProcess::computeDurationDensity(double duration) const {
    const double survival = computeSurvival(duration);
    return duration > 0 ? durationShape * survival * (1 - survival) / duration : 0;
}

void EventPrior::addPauses() {
    const Interval earlyDepartureRates{1e-6, 3e-4};
    processes_.push_back({EventKind::Pause, 0, true, 0.08, 400, 1.1, 0, earlyDepartureRates});
    processes_.push_back(
        {EventKind::Pause, 0, false, 0.05 / egressSeconds_, 30, 2.2, 0, earlyDepartureRates});
}

void EventPrior::addIncidents(int door, double weight, bool hasAlternative) {
    const double rate = incidentsPerEgress * weight / egressSeconds_;
    EventProcess process{.kind = EventKind::Incident,
                         .subject = door,
                         .rate = rate,
                         .medianDuration = std::max(3 * egressSeconds_, 300.0),
                         .zeroProbability = 0.5,
                         .magnitudes = {0.25, 0.6}};
    if (!hasAlternative) {
        // Stewards do not leave the only way out shut for long.
        process.rate *= 0.3;
        process.medianDuration = std::max(0.3 * egressSeconds_, 60.0);
        process.zeroProbability /= 2;
    }
    processes_.push_back(process);
}

void EventPrior::addSensorFaults(int sensor, bool mayBeBiased) {
    if (std::ranges::none_of(processes_, [sensor](const EventProcess& process) {
            return process.kind == EventKind::SensorFault && process.subject == sensor;
        })) {
        processes_.push_back({EventKind::SensorFault, sensor, false, 1e-5, 600, 1, 1, {1, 1}});
        constexpr double deadRate = 2e-4;
        const double rate = deadRate + (mayBeBiased ? 0.01 : 0);
        processes_.push_back(
            {EventKind::SensorFault, sensor, true, rate, 1e5, 1, deadRate / rate, {0.4, 0.7}});
    }
}

const EventProcess& EventPrior::findProcess(const Event& event) const {
    return *std::ranges::find_if(processes_, [&event](const EventProcess& process) {
        return process.kind == event.kind && process.subject == event.subject &&
               (event.kind == EventKind::Incident || process.isInitial == (event.start == 0));
    });
}

void EventPrior::drawEvents(std::vector<Event>& events, Period period, Random& rng) const {
    double totalRate = 0;
    for (const EventProcess& process : processes_) {
        totalRate += process.isInitial ? 0 : process.rate;
    }
    for (double time = period.from; (time -= std::log(rng.uniform()) / totalRate) < period.until;) {
        double draw = rng.uniform() * totalRate;
        const auto process = std::ranges::find_if(processes_, [&draw](const EventProcess& each) {
            return !each.isInitial && (draw -= each.rate) <= 0;
        });
        if (process != processes_.end()) {
            events.push_back(process->drawEvent(time, rng));
        }
    }
}

std::vector<Event> EventPrior::drawInitialEvents(Random& rng) const {
    std::vector<Event> events;
    for (const EventProcess& process : processes_) {
        for (int count = process.isInitial ? rng.poisson(process.rate) : 0; count > 0; --count) {
            events.push_back(process.drawEvent(0, rng));
        }
    }
    return events;
}

void EventPrior::redrawOpenEnds(std::vector<Event>& events, double time, Random& rng) const {
    for (Event& event : events) {
        if (event.end > time) {
            event.end = event.start + findProcess(event).drawDuration(time - event.start, rng);
        }
    }
}

} // namespace throng
