#include "ui/editor/sensor_keys.h"

namespace throng {

std::vector<std::string> keysFor(const Camera& camera) {
    std::vector<std::string> keys{"storey", "price", "noise"};
    if (camera.footprint) {
        keys.insert(keys.end(), {"footprint", "height"});
    } else if (camera.controlPoints.empty()) {
        keys.insert(keys.end(), {"position", "heading", "field_of_view", "range", "height"});
        keys.insert(keys.end(), camera.height ? 1 : 0, "tilt");
    } else {
        keys.emplace_back("range");
    }
    keys.insert(keys.end(), camera.height || camera.hasPicture() ? 1 : 0, "pixels");
    return keys;
}

std::vector<std::string> keysFor(const SensorKind& kind) {
    std::vector<std::string> keys{"name", "type", "price", "mount", "missed"};
    keys.insert(keys.end(), kind.mounting == Mounting::InZone ? 1 : 0, "zone");
    if (kind.isCounter()) {
        keys.insert(keys.end(), {"span", "every"});
    } else if (kind.type == SensorType::Camera) {
        keys.insert(keys.end(), {"lowest", "highest", "field_of_view", "pixels"});
    } else if (kind.type == SensorType::Overhead) {
        keys.insert(keys.end(), {"highest", "pixels", "span"});
    } else {
        keys.insert(keys.end(), {"field_of_view", "span"});
    }
    return keys;
}

} // namespace throng
