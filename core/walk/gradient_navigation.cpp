#include "core/walk/models.h"
#include "core/walk/steering.h"

namespace throng {
namespace {

/// It is height / e at 0, and falls smoothly to 0 at `reach`.
double bump(double distance, double reach, double height) {
    const double share = distance / reach;
    return share < 1 ? height * std::exp(1 / (share * share - 1)) : 0;
}

/// Leaves a short vector as it is, and brings a longer one smoothly to length 1.
Vec softlyLimited(Vec vector) {
    const double size = length(vector);
    const double kept = std::numbers::e * bump(size * size * size, 1, 1);
    return vector * static_cast<float>(kept + (1 - kept) / std::max(size, 1e-3));
}

/// A person's memory is their relaxed speed.
class GradientNavigationWalker : public SteeringWalker {
public:
    explicit GradientNavigationWalker(const Walking& walking)
        : SteeringWalker(walking, 10, Update::Together), model_(walking.gradientNavigation) {}

private:
    Vec steer(const Situation& now, float& memory, Random& /*luck*/) override {
        Vec repulsion;
        for (const Neighbour& other : now.neighbours) {
            if (other.distance < model_.reach) {
                const double angle =
                    std::atan2(cross(now.way, other.offset), dot(now.way, other.offset));
                const double seen = 1 / (1 + std::exp((0.3 - std::cos(0.6 * angle)) / 0.03));
                repulsion -=
                    unit(other.offset) *
                    static_cast<float>(seen * bump(other.distance, model_.reach, model_.repulsion));
            }
        }
        if (const auto away = now.terrain.walls().offsetFromNearest(now.position)) {
            repulsion += unit(*away) * static_cast<float>(bump(length(*away), model_.wallReach,
                                                               model_.wallRepulsion));
        }
        const Vec navigation = softlyLimited(now.way + softlyLimited(repulsion));
        memory += (now.freeSpeed * length(navigation) - memory) * now.step /
                  static_cast<float>(model_.relaxation);
        return navigation * memory;
    }

    GradientNavigation model_;
};

} // namespace

std::unique_ptr<Walker> makeGradientNavigation(const Walking& walking) {
    return std::make_unique<GradientNavigationWalker>(walking);
}

} // namespace throng
