#pragma once

#include "core/base/geometry.h"

namespace throng {

/// A normal distribution in the plane, by the axes of its ellipse.
struct Gaussian {
    Point centre;
    double along = 1; ///< The standard deviation along the heading.
    double across = 1;
    double heading = 0; ///< In degrees.

    friend bool operator==(const Gaussian&, const Gaussian&) = default;

    /// From the entries of a covariance matrix.
    static Gaussian withCovariance(Point centre, double xx, double xy, double yy);

    /// Turns a draw from the standard normal into one from this, turning its direction least.
    Point at(Point standard) const;
    /// The inverse of that. Its length counts standard deviations.
    Point standardised(Point p) const;
    Ring ellipse(double deviations) const;
};

} // namespace throng
