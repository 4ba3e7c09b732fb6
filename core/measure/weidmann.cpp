#include "core/measure/weidmann.h"

#include <algorithm>
#include <cmath>

namespace throng {

float weidmannShare(float density) {
    return std::max(1 - std::exp(-1.913F * (1 / std::max(density, 0.01F) - 1 / 5.4F)), 0.0F);
}

double weidmannSpeed(double density) {
    return 1.34 * weidmannShare(static_cast<float>(density));
}

} // namespace throng
