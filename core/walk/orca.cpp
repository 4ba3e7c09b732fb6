#include "core/walk/models.h"
#include "core/walk/steering.h"

namespace throng {
namespace {

/// The velocities v for which dot(v, normal) is at least `least`.
struct HalfPlane {
    Vec normal;
    float least = 0;
};

/// The velocity nearest to the wanted one that is in every half-plane, and no faster than `top`.
/// Each plane that rules out the best so far moves it onto that plane's edge.
std::optional<Vec> nearestAllowed(Vec wanted, float top, std::span<const HalfPlane> planes) {
    Vec best = wanted;
    for (std::size_t i = 0; i < planes.size(); ++i) {
        const auto [normal, least] = planes[i];
        if (dot(best, normal) >= least) {
            continue;
        }
        if (least > top) {
            return std::nullopt;
        }
        const Vec foot = normal * least;
        const Vec along = leftOf(normal);
        float high = std::sqrt(std::max(top * top - least * least, 0.0F));
        float low = -high;
        for (const HalfPlane& earlier : planes.first(i)) {
            const float slope = dot(along, earlier.normal);
            const float bound = (earlier.least - dot(foot, earlier.normal)) /
                                std::copysign(std::max(std::abs(slope), 1e-5F), slope);
            low = std::signbit(slope) ? low : std::max(low, bound);
            high = std::signbit(slope) ? std::min(high, bound) : high;
        }
        if (low > high) {
            return std::nullopt;
        }
        best = foot + along * std::clamp(dot(wanted, along), low, high);
    }
    return best;
}

class OrcaWalker : public SteeringWalker {
public:
    explicit OrcaWalker(const Walking& walking)
        : SteeringWalker(walking, 5, Update::Together),
          diameter_(static_cast<float>(2 * walking.radius)),
          horizon_(static_cast<float>(walking.orca.horizon)),
          wallHorizon_(static_cast<float>(walking.orca.wallHorizon)) {}

private:
    Vec steer(const Situation& now, float& /*memory*/, Random& luck) override {
        planes_.clear();
        for (const Edge& edge : now.terrain.walls().near(now.position)) {
            const Vec away = now.position - edge.nearestTo(now.position);
            planes_.push_back(
                {unit(away), std::min(Walls::margin - length(away), 0.0F) / wallHorizon_});
        }
        const std::size_t walls = planes_.size();
        for (const Neighbour& other : now.neighbours) {
            planes_.push_back(planeFor(now, other));
        }
        // A little unsteadiness breaks the symmetry in which two would wait for ever.
        const double unsteadiness = length(now.velocity) < 0.1F ? 2 : 0.1;
        const Vec wanted =
            unit(now.way +
                 leftOf(now.way) * static_cast<float>(luck.uniform(-unsteadiness, unsteadiness))) *
            now.freeSpeed;
        // Where no velocity is free, the planes of people all give way alike, until one is.
        constexpr float give = 0.03F;
        for (int tries = 0; tries < 100; ++tries) {
            if (const auto allowed = nearestAllowed(wanted, now.freeSpeed, planes_)) {
                return *allowed;
            }
            for (HalfPlane& plane : std::span(planes_).subspan(walls)) {
                plane.least -= give;
            }
        }
        return {};
    }

    /// Its edge is parallel to the nearest edge of the velocities that would collide.
    HalfPlane planeFor(const Situation& now, const Neighbour& other) const {
        const bool overlap = other.distance <= diameter_;
        const float time = overlap ? now.step : horizon_;
        const Vec closing = now.velocity - other.velocity;
        const Vec fromTip = closing - other.offset * (1 / time);
        Vec normal = unit(fromTip);
        float outside = length(fromTip) - diameter_ / time;
        if (!overlap && -dot(normal, other.offset) < diameter_) {
            const float side = cross(other.offset, closing) > 0 ? 1 : -1;
            const float leg = std::sqrt(other.distance * other.distance - diameter_ * diameter_);
            normal = unit(leftOf(other.offset) * (side * leg) - other.offset * diameter_);
            outside = dot(closing, normal);
        }
        return {normal, dot(now.velocity, normal) - (other.walking ? 0.5F : 1) * outside};
    }

    float diameter_;
    float horizon_;
    float wallHorizon_;
    std::vector<HalfPlane> planes_;
};

} // namespace

std::unique_ptr<Walker> makeOrca(const Walking& walking) {
    return std::make_unique<OrcaWalker>(walking);
}

} // namespace throng
