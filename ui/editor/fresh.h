#pragma once

#include "core/edit/elements.h"
#include "core/scenario/fields.h"
#include "core/scenario/priors.h"

namespace throng {

template <class Element>
std::string firstNameOf(const std::vector<Element>& elements) {
    return elements.empty() ? "" : elements.front().name;
}

/// What a new item or a newly ticked setting starts as.
template <class T>
T fresh(const Scenario& scenario, std::string_view key) {
    const Site& site = scenario.site;
    if constexpr (std::same_as<T, Latent>) {
        Latent latent = usualLatent(LatentKind::Pace);
        latent.name = freeName(namesOf(scenario.estimator.latents), "latent 1");
        return latent;
    } else if constexpr (std::same_as<T, CameraLayout>) {
        return {freeName(namesOf(site.layouts), "layout 1")};
    } else if constexpr (std::same_as<T, PersonKind>) {
        return {freeName(namesOf(site.kinds), "kind 1")};
    } else if constexpr (std::same_as<T, SensorKind>) {
        return {freeName(namesOf(site.sensorKinds), "sensor 1")};
    } else if constexpr (std::same_as<T, Train> || std::same_as<T, AreaDeparture>) {
        return {firstNameOf(site.spawns)};
    } else if constexpr (std::same_as<T, ZoneLimit>) {
        return {firstNameOf(site.zones)};
    } else if constexpr (std::same_as<T, Alert>) {
        return {freeName(namesOf(scenario.control.alerts), "alert 1"), firstNameOf(site.zones)};
    } else if constexpr (std::same_as<T, Device>) {
        return {freeName(namesOf(scenario.control.devices), "device 1")};
    } else if constexpr (std::same_as<T, Walking>) {
        return scenario.walking;
    } else if constexpr (std::is_arithmetic_v<T>) {
        const std::map<std::string_view, double> usual{{"observe_until", 60},
                                                       {"queue_avoiders", usualQueueAvoiders},
                                                       {"uncertainty", usualUncertainty},
                                                       {"rate", 1},
                                                       {"delay", 60},
                                                       {"range", Camera::usualRange},
                                                       {"height", 4},
                                                       {"price", SensorKind().price},
                                                       {"service_spread", Stop::usualSpread},
                                                       {"turn", 0},
                                                       {"stretch", 1},
                                                       {"shut_after", 100}};
        return static_cast<T>(usual.at(key));
    } else {
        return {};
    }
}

} // namespace throng
