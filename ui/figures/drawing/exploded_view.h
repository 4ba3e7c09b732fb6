#pragma once

#include "ui/figures/drawing/figure.h"
#include "ui/figures/drawing/map_painter.h"

namespace throng {

/// A building seen from above and to one side, with its storeys drawn so far apart that none hides
/// another.
class ExplodedView {
public:
    /// Of a site that has several storeys, and is laid out.
    explicit ExplodedView(Site site);

    /// What a frame must show, in the view's own coordinates.
    Box bounds() const { return bounds_; }
    void paint(QPainter& painter, const MapFrame& frame, const Theme& theme, const Snapshot& run,
               double time, MapLayer layer) const;

private:
    class Painting;

    Point project(Point onThePlan, double height) const;
    /// On the storey or the flight that lies at `beside`.
    double heightAt(Point inThePlane, Point beside) const;
    double heightOn(const Stair& stair, double share) const;

    Site site_;
    Outlines floor_;              ///< Without the flights.
    double slant_;                ///< A metre north on the plan is drawn so far to the right.
    std::vector<double> heights_; ///< At which each storey is drawn.
    Box bounds_;
};

Picture explodedPicture(const Snapshot& run, double time, MapLayer layer);

} // namespace throng
