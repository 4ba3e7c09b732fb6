#pragma once

#include "core/edit/placement.h"

namespace throng {

struct SnapRules {
    double tolerance = 0;
    double grid = 0; ///< 0 for none.
    bool corners = true;
    bool edges = true;
    /// With it, the direction from here is held to a multiple of 15°.
    std::optional<Point> angleFrom;
};

struct Snap {
    Point point;
    bool onElement = false;
};

/// Pulls points onto corners, then edges, then angles, then the grid.
class Snapper {
public:
    Snapper() = default;
    Snapper(const Site& site, const ElementFilter& wanted);

    Snap snap(Point p, const SnapRules& rules) const;

private:
    std::vector<Point> corners_;
    std::vector<Segment> edges_;
};

} // namespace throng
