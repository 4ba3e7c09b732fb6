#include "core/scenario/layouts.h"

#include "core/base/message.h"

namespace throng {
namespace {

bool isChosen(const std::string& name, const Site& site,
              std::vector<std::string> CameraLayout::* names) {
    const auto hasIt = [&](const CameraLayout& layout) {
        return std::ranges::count(layout.*names, name) > 0;
    };
    const auto chosen = indexOf(site.layouts, site.counting.layout);
    return chosen ? hasIt(site.layouts[*chosen]) : std::ranges::none_of(site.layouts, hasIt);
}

} // namespace

bool isInUse(const Camera& camera, const Site& site) {
    return isChosen(camera.name, site, &CameraLayout::cameras);
}

bool isInUse(const Counter& counter, const Site& site) {
    return isChosen(counter.name, site, &CameraLayout::counters);
}

Sensors sensorsOf(const Site& site) {
    const auto isUsed = [&site](const auto& sensor) { return isInUse(sensor, site); };
    Sensors sensors;
    std::ranges::copy_if(site.cameras, std::back_inserter(sensors.cameras), isUsed);
    std::ranges::copy_if(site.counters, std::back_inserter(sensors.counters), isUsed);
    return sensors;
}

void requireLayout(const Site& site, const std::string& name) {
    if (!name.empty() && !indexOf(site.layouts, name)) {
        throw site.layouts.empty()
            ? InputError("There is no camera layout \"%1\": the scenario has none.", name)
            : InputError("There is no camera layout \"%1\". Use one of %2.", name,
                         joined(namesOf(site.layouts)));
    }
}

std::vector<SensorKind> sensorKindsOf(const Site& site) {
    return site.sensorKinds.empty() ? usualSensorKinds() : site.sensorKinds;
}

} // namespace throng
