#pragma once

#include "core/run/snapshot.h"
#include "core/scenario/json_text.h"
#include "core/twin/simulation.h"
#include "core/venue/inspection.h"

#include <nlohmann/json.hpp>

namespace throng {

/// The keys of these are a promise to other programs: add to them, and never take away.
Json summaryOf(const Inspection& inspection);
Json summaryOf(const Simulation& simulation, const Venue& venue);
Json summaryOf(const Snapshot& forecast);
/// The forecast after an intervention, and how it differs from the one without.
Json summaryOf(const Outlook& branch, const Outlook& without, const Scenario& scenario);
/// Of one of its scenario's alerts.
Json summaryOfAlert(const Snapshot& forecast, std::size_t alert);
/// A place in a site's plane, as its users know it.
Json summaryOf(Point inThePlane, const Site& site);

const char* keyword(Status status);

Json toJson(int count);
Json toJson(double value);
Json toJson(Point place);
Json toJson(const Estimate& estimate);

template <class T>
Json toJson(const std::optional<T>& value) {
    return value ? toJson(*value) : Json();
}

Json byName(const auto& elements, const auto& values) {
    Json json = Json::object();
    for (std::size_t i = 0; i < values.size(); ++i) {
        json[elements[i].name] = toJson(values[i]);
    }
    return json;
}

} // namespace throng
