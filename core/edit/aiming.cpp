#include "core/edit/aiming.h"

#include "core/scenario/fields.h"

namespace throng {

double tidiedAngle(double degrees) {
    return std::fmod(std::round(degrees * 10) + 7200, 3600) / 10;
}

std::vector<Point> handlesOf(const Camera& camera) {
    if (!camera.controlPoints.empty()) {
        return {};
    }
    // A camera that looks at the horizon, or straight down, must still have handles within reach.
    const double reach =
        camera.height ? *camera.height / std::tan(radians(std::clamp(camera.tilt, 3.0, 80.0)))
                      : camera.range.value_or(Camera::usualRange);
    const auto rim = [&](double turn) {
        return camera.position + direction(camera.heading + turn) * reach;
    };
    return {rim(0), rim(camera.fieldOfView / 2), rim(-camera.fieldOfView / 2)};
}

void aim(Camera& camera, std::size_t handle, Point to) {
    const Point offset = to - camera.position;
    if (handle > 0) {
        const double half = std::abs(std::remainder(degreesOf(offset) - camera.heading, 360));
        camera.fieldOfView =
            std::clamp(std::round(2 * half), 1.0, camera.height ? Camera::widestLens : 360);
        return;
    }
    camera.heading = tidiedAngle(degreesOf(offset));
    if (camera.height) {
        tiltTowards(camera, {length(offset), 0});
    } else {
        camera.range =
            std::clamp(std::round(length(offset) * 10) / 10, cameraRange.low, cameraRange.high);
    }
}

void raiseTo(Camera& camera, Point side) {
    camera.height = std::clamp(std::round(side.y * 10) / 10, mountingRange.low, mountingRange.high);
}

void tiltTowards(Camera& camera, Point side) {
    const double below = degreesOf({side.x, camera.height.value_or(0) - side.y});
    camera.tilt = std::clamp(std::round(below * 2) / 2, tiltRange.low, tiltRange.high);
}

} // namespace throng
