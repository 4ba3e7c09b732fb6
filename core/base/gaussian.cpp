#include "core/base/gaussian.h"

namespace throng {
namespace {

Point stretched(Point offset, Point axis, double along, double across) {
    return axis * (dot(axis, offset) * along) + leftOf(axis) * (cross(axis, offset) * across);
}

} // namespace

Gaussian Gaussian::withCovariance(Point centre, double xx, double xy, double yy) {
    const double mean = (xx + yy) / 2;
    const double excess = std::hypot((xx - yy) / 2, xy);
    return {centre, std::sqrt(mean + excess), std::sqrt(std::max(mean - excess, 0.0)),
            degreesOf({xx - yy, 2 * xy}) / 2};
}

Point Gaussian::at(Point standard) const {
    return centre + stretched(standard, direction(heading), along, across);
}

Point Gaussian::standardised(Point p) const {
    return stretched(p - centre, direction(heading), 1 / along, 1 / across);
}

Ring Gaussian::ellipse(double deviations) const {
    constexpr int corners = 20;
    Ring ring;
    for (int corner = 0; corner < corners; ++corner) {
        ring.push_back(at(direction(heading + 360.0 * corner / corners) * deviations));
    }
    return ring;
}

} // namespace throng
