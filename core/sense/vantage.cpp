#include "core/sense/vantage.h"

namespace throng {
namespace {

/// Sight starts this far out, so that a camera that is placed on a wall's face is off it.
constexpr double nudge = 0.02;

int sectorAt(double degrees) {
    return static_cast<int>(degrees + 720) % 360;
}

} // namespace

Vantage::Vantage(Point place, double heading, double reach, const Screens& screens)
    : place_(place), isInTheOpen_(screens.open.empty() ||
                                  isWithin(screens.open, place + direction(heading) * nudge)),
      sectors_(360) {
    add(screens.open, {}, reach);
    for (const auto& [outlines, height, low] : screens.partial) {
        if (!isWithin(outlines, place + direction(heading) * nudge)) {
            add(outlines, {{}, height, low}, reach);
        }
    }
}

void Vantage::add(const Outlines& outlines, Face like, double reach) {
    for (const Ring& ring : outlines) {
        for (const Segment& edge : edgesOf(ring)) {
            like.edge = edge.moved(place_ * -1);
            const double from = degreesOf(like.edge.from);
            const double to = from + std::remainder(degreesOf(like.edge.to) - from, 360);
            const auto last = static_cast<int>(std::floor(std::max(from, to) + 1e-6));
            for (auto degree = static_cast<int>(std::floor(std::min(from, to) - 1e-6));
                 degree <= last && edge.distanceTo(place_) < reach; ++degree) {
                sectors_[sectorAt(degree)].push_back(like);
            }
        }
    }
}

double Vantage::clearShare(Point offset, std::optional<Rise> rise) const {
    const Segment sight{unit(offset) * nudge, offset};
    std::array walls{1.0, 1.0}; // The nearest two.
    double clear = 1;
    for (const Face& face : sectors_[sectorAt(degreesOf(offset))]) {
        const auto along = sight.crossing(face.edge);
        if (along && std::isinf(face.height)) {
            walls = {std::min(walls[0], *along), std::min(walls[1], std::max(walls[0], *along))};
        } else if (along &&
                   (rise ? std::lerp(rise->eye, rise->target, *along) < face.height : !face.low)) {
            clear = std::min(clear, *along);
        }
    }
    return std::min(clear, isInTheOpen_ ? walls[0] : walls[1]);
}

bool Vantage::sees(Point target, std::optional<Rise> rise) const {
    return clearShare(target - place_, rise) >= 1;
}

double Vantage::rangeTowards(double degrees, double most) const {
    return std::lerp(nudge, most, clearShare(direction(degrees) * most, {}));
}

} // namespace throng
