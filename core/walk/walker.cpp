#include "core/walk/walker.h"

#include "core/walk/models.h"
#include "core/walk/power_law.h"

namespace throng {

std::unique_ptr<Walker> makeWalker(const Walking& walking, Kernel kernel) {
    switch (walking.model) {
    case Model::Cellular:
        return makeCellular(walking);
    case Model::Orca:
        return makeOrca(walking);
    case Model::SocialForce:
        return makeSocialForce(walking);
    case Model::OptimalSteps:
        return makeOptimalSteps(walking);
    case Model::GradientNavigation:
        return makeGradientNavigation(walking);
    case Model::PowerLaw:
        break;
    }
    return std::make_unique<PowerLawWalker>(walking, kernel);
}

} // namespace throng
