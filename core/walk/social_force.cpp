#include "core/walk/models.h"
#include "core/walk/steering.h"

namespace throng {
namespace {

class SocialForceWalker : public SteeringWalker {
public:
    explicit SocialForceWalker(const Walking& walking)
        : SteeringWalker(walking, 5, Update::Together), model_(walking.socialForce) {}

private:
    Vec steer(const Situation& now, float& /*memory*/, Random& luck) override {
        constexpr double fluctuation = 0.3;
        const auto sightLimit = static_cast<float>(direction(100).x);
        Vec force =
            (now.way * now.freeSpeed - now.velocity) * static_cast<float>(1 / model_.relaxation) +
            leftOf(now.way) * static_cast<float>(luck.uniform(-fluctuation, fluctuation));
        for (const Neighbour& other : now.neighbours) {
            const bool inSight = dot(now.way, other.offset) >= other.distance * sightLimit;
            force += pushFrom(other) * (inSight ? 1 : 0.5F);
        }
        if (const auto away = now.terrain.walls().offsetFromNearest(now.position)) {
            force += unit(*away) * static_cast<float>(slopeOf(model_.wallStrength, model_.wallRange,
                                                              length(*away)));
        }
        return limited(now.velocity + force * now.step, 1.3F * now.freeSpeed);
    }

    static double slopeOf(double strength, double range, double distance) {
        return strength / range * std::exp(-distance / range);
    }

    /// The potential is constant on ellipses whose foci are the other person and the end of their
    /// step.
    Vec pushFrom(const Neighbour& other) const {
        const Vec stride = other.velocity * static_cast<float>(model_.foresight);
        const Vec toEnd = other.offset + stride;
        const float majorAxis = other.distance + length(toEnd);
        const float halfMinor =
            std::sqrt(std::max(majorAxis * majorAxis - dot(stride, stride), 0.01F)) / 2;
        const auto slope = static_cast<float>(slopeOf(model_.strength, model_.range, halfMinor));
        return (unit(other.offset) + unit(toEnd)) * (-slope * majorAxis / (4 * halfMinor));
    }

    SocialForce model_;
};

} // namespace

std::unique_ptr<Walker> makeSocialForce(const Walking& walking) {
    return std::make_unique<SocialForceWalker>(walking);
}

} // namespace throng
