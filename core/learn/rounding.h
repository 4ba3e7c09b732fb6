#pragma once

#include "core/base/geometry.h"

namespace throng {

/// To two decimals: tracks tell no more, and the file stays readable.
inline double rounded(double value) {
    return std::round(value * 100) / 100;
}

inline Point rounded(Point p) {
    return {rounded(p.x), rounded(p.y)};
}

} // namespace throng
