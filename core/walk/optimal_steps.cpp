#include "core/walk/models.h"
#include "core/walk/steering.h"

namespace throng {
namespace {

/// A person's memory is the share of their next step's time that has passed.
class OptimalStepsWalker : public SteeringWalker {
public:
    explicit OptimalStepsWalker(const Walking& walking)
        : SteeringWalker(walking, 10, Update::InTurn), model_(walking.optimalSteps),
          diameter_(static_cast<float>(2 * walking.radius)) {}

private:
    Vec steer(const Situation& now, float& memory, Random& luck) override {
        const float stepLength = 0.462F + 0.235F * now.freeSpeed;
        memory += now.step * now.freeSpeed / stepLength;
        if (memory < 1) {
            return {};
        }
        memory -= 1;
        const double turn = luck.uniform();
        Vec best;
        double least = costOf(now, best);
        for (int heading = 0; heading < model_.directions; ++heading) {
            const Vec full =
                toVec(direction(360 * (heading + turn) / model_.directions)) * stepLength;
            for (int circle = 1; circle <= model_.circles; ++circle) {
                const Vec move =
                    full * (static_cast<float>(circle) / static_cast<float>(model_.circles));
                if (const double cost = costOf(now, move); cost < least && isOpen(now, move)) {
                    least = cost;
                    best = move;
                }
            }
        }
        return best * (1 / now.step);
    }

    static bool isOpen(const Situation& now, Vec move) {
        const Walls& walls = now.terrain.walls();
        return walls.clearance(now.position + move) >= Walls::margin &&
               !walls.block(now.position, now.position + move);
    }

    double costOf(const Situation& now, Vec move) const {
        constexpr double collision = 1000;
        constexpr float personalSpace = 1;
        const Vec place = now.position + move;
        const float clearance = now.terrain.walls().clearance(place);
        double cost = now.terrain.costOf(now.route, now.bearing, now.position, place) +
                      model_.wallRepulsion * std::exp(-3 * clearance * clearance);
        for (const Neighbour& other : now.neighbours) {
            const float distance = length(other.offset - move);
            if (distance < diameter_) {
                // Deeper costs more, so that people who overlap part.
                cost += collision * (2 - distance / diameter_);
            } else if (distance < diameter_ + personalSpace) {
                cost += model_.repulsion * std::exp(-std::pow(distance, 0.2F));
            }
        }
        return cost;
    }

    OptimalSteps model_;
    float diameter_;
};

} // namespace

std::unique_ptr<Walker> makeOptimalSteps(const Walking& walking) {
    return std::make_unique<OptimalStepsWalker>(walking);
}

} // namespace throng
