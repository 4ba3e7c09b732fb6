#pragma once

#include "core/sense/hiding.h"
#include "core/sense/optics.h"
#include "core/sense/vantage.h"

#include <memory>

namespace throng {

/// How well a camera sees one spot of the floor.
struct Sighting {
    double resolved = 1; ///< The share of those in plain view who are large enough to be found.
    double run = 0;      ///< As shareSeen takes it.
};

/// What one camera of any type sees. Its places are in the plane.
class CameraView {
public:
    CameraView(const Camera& camera, const Screens& screens, const Detector& detector);
    /// The vantage is that of the camera's place, and several may share it.
    CameraView(Camera camera, std::shared_ptr<const Vantage> vantage, const Detector& detector);

    const std::optional<Optics>& optics() const { return optics_; }
    /// None where it would find under half of a sparse crowd.
    std::optional<Sighting> at(Point place) const;
    /// The share that it counts of a crowd of that density.
    double countedAt(Point place, double density) const;
    /// None for an ideal camera.
    std::optional<double> pixelsPerMetre(Point place) const;

    /// All that it would see if nothing stood in its way.
    std::vector<Ring> outline() const;
    /// Of an ideal camera's sector, what is left by the shadows.
    Ring litSector() const;

private:
    double range() const;
    Ring sector(const std::function<double(double degrees)>& rangeTowards) const;

    Camera camera_;
    Detector detector_;
    std::optional<Optics> optics_;
    std::shared_ptr<const Vantage> vantage_;
};

/// A camera of a site that is laid out, moved from its storey to the plane.
Camera inThePlane(Camera camera, const Site& site);

/// What a camera makes of its floor.
struct ViewMeasures {
    double area = 0; ///< On which it counts at least half of a sparse crowd, in m².
    std::optional<Interval> pixelsPerMetre;
};

ViewMeasures measuresOf(const CameraView& view, const Outlines& floor);

} // namespace throng
