#pragma once

#include "core/walk/walker.h"

namespace throng {

// docs/models.md has the equations of each.
std::unique_ptr<Walker> makeCellular(const Walking& walking);
std::unique_ptr<Walker> makeOrca(const Walking& walking);
std::unique_ptr<Walker> makeSocialForce(const Walking& walking);
std::unique_ptr<Walker> makeOptimalSteps(const Walking& walking);
std::unique_ptr<Walker> makeGradientNavigation(const Walking& walking);

} // namespace throng
