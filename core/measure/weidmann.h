#pragma once

namespace throng {

/// By Weidmann's curve, the share of their free speed that a density leaves people, and their
/// speed.
float weidmannShare(float density);
double weidmannSpeed(double density);

} // namespace throng
