#pragma once

#include "core/forecast/look_ahead.h"

namespace throng {

/// Whether its zone reaches its limit within its lead. The peak is in the alert's own measure.
ZoneRisk riskOf(const Alert& alert, const Outlook& outlook, const Site& site);
/// A scenario's alerts, and then one for each other zone, by the scenario's threshold and horizon.
std::vector<Alert> watchesOf(const Scenario& scenario);
/// The longest lead; 0 without alerts.
int leadOf(std::span<const Alert> alerts);

/// Which of a scenario's alerts are raised. So that none flickers, one is cleared only when its
/// chance has been below half of its own for a while.
struct Alarms {
    static constexpr int calm = 30; ///< In seconds.
    static constexpr int never = -1;

    struct State {
        std::int32_t raisedAt = never;
        std::int32_t likelyAt = never;
    };
    struct Event {
        std::int32_t second = 0;
        std::int32_t alert = 0;
        std::int32_t isRaised = 0;
        float chance = 0;
    };

    std::vector<State> states; ///< For each alert, once there has been an outlook.
    std::vector<Event> log;    ///< The latest.
    int events = 0;            ///< In all.

    bool isRaised(std::size_t alert) const {
        return alert < states.size() && states[alert].raisedAt != never;
    }
    void update(const Outlook& outlook, const Scenario& scenario);
};

} // namespace throng
