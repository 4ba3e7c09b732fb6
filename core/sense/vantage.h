#pragma once

#include "core/venue/floor_plan.h"

namespace throng {

/// The heights of the two ends of a line of sight.
struct Rise {
    double eye = 0;
    double target = 0;
};

/// What can be seen from one point of the plan, in any direction. From within a wall, or from
/// beyond the floor, it looks in through one face.
class Vantage {
public:
    /// A point on a wall's face is on the side that `heading` points to.
    Vantage(Point place, double heading, double reach, const Screens& screens);

    bool isInTheOpen() const { return isInTheOpen_; }
    /// With no rise, as an ideal camera sees: over the obstacles that are low, and no others.
    bool sees(Point target, std::optional<Rise> rise = {}) const;
    /// How far an ideal camera sees, up to `most`.
    double rangeTowards(double degrees, double most) const;

private:
    struct Face {
        Segment edge; ///< Measured from the vantage.
        double height = Box::infinity;
        bool low = false;
    };

    void add(const Outlines& outlines, Face like, double reach);
    /// The share of the way to a target, measured from the vantage, that is in sight.
    double clearShare(Point offset, std::optional<Rise> rise) const;

    Point place_;
    bool isInTheOpen_;
    std::vector<std::vector<Face>> sectors_; ///< The faces in each degree.
};

} // namespace throng
