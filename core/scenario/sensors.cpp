#include "core/scenario/sensors.h"

namespace throng {

void Camera::shiftBy(Point shift) {
    position += shift;
    if (footprint) {
        throng::shiftBy(*footprint, shift);
    }
    for (ControlPoint& point : controlPoints) {
        point.floor += shift;
    }
}

double Sensors::price() const {
    double sum = 0;
    const auto add = [&sum](const auto& sensor) { sum += sensor.price.value_or(0); };
    std::ranges::for_each(cameras, add);
    std::ranges::for_each(counters, add);
    return sum;
}

Camera SensorKind::cameraAt(Point place, double heading) const {
    Camera camera{.name = name,
                  .position = place,
                  .heading = heading,
                  .fieldOfView = fieldOfView,
                  .noise = {missed},
                  .pixels = pixels,
                  .price = price};
    if (type == SensorType::IdealCamera) {
        camera.range = span;
    } else {
        camera.height = highest;
    }
    if (type == SensorType::Overhead) {
        const Box square = Box{place, place}.grown(span / 2);
        camera.footprint = Polygon{rectangle(square.low, square.high)};
        camera.tilt = 90;
    }
    return camera;
}

Counter SensorKind::counterFor(double size) const {
    const double units = size / (type == SensorType::ZoneCounter ? span * span : span);
    return {.name = name,
            .every = every,
            .missed = missed,
            .price = price * std::max(std::ceil(units - 1e-3), 1.0)};
}

std::vector<SensorKind> usualSensorKinds() {
    return {{.name = "camera", .price = 1000},
            {.name = "wide camera", .price = 1200, .fieldOfView = 100, .pixels = {2688, 1520}},
            {.name = "long camera", .price = 2000, .fieldOfView = 35, .pixels = {3840, 2160}},
            {.name = "overhead sensor",
             .type = SensorType::Overhead,
             .price = 1500,
             .mounting = Mounting::Anywhere,
             .highest = 4,
             .span = 8,
             .missed = 0.02},
            {.name = "door counter",
             .type = SensorType::LineCounter,
             .price = 600,
             .mounting = Mounting::Gates,
             .span = 4,
             .missed = 0.03},
            {.name = "zone counter",
             .type = SensorType::ZoneCounter,
             .price = 1200,
             .mounting = Mounting::Anywhere,
             .span = 10,
             .every = 10,
             .missed = 0.05}};
}

} // namespace throng
