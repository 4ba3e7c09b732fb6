#include "core/sense/camera_view.h"

#include "core/scenario/fields.h"
#include "core/scenario/storeys.h"

#include <utility>

namespace throng {
namespace {

/// A logistic curve in the logarithm of the pixels a metre, through the detector's two points.
double resolvedAt(double pixelsPerMetre, const Detector& detector) {
    const double steepness =
        std::log(19) / std::log(std::max(detector.nearlyAllAt / detector.halfAt, 1.01));
    return 1 / (1 + std::pow(detector.halfAt / pixelsPerMetre, steepness));
}

} // namespace

CameraView::CameraView(const Camera& camera, const Screens& screens, const Detector& detector)
    : CameraView(camera, nullptr, detector) {
    if (!camera.footprint) {
        vantage_ = std::make_shared<const Vantage>(optics_ ? optics_->foot() : camera.position,
                                                   optics_ ? optics_->heading() : camera.heading,
                                                   range(), screens);
    }
}

CameraView::CameraView(Camera camera, std::shared_ptr<const Vantage> vantage,
                       const Detector& detector)
    : camera_(std::move(camera)), detector_(detector),
      optics_(camera_.hasPicture() ? std::optional(Optics(camera_)) : std::nullopt),
      vantage_(std::move(vantage)) {}

double CameraView::range() const {
    return camera_.range.value_or(optics_ ? cameraRange.high : Camera::usualRange);
}

std::optional<double> CameraView::pixelsPerMetre(Point place) const {
    if (camera_.footprint && camera_.height) {
        return std::sqrt(camera_.pixels.x * camera_.pixels.y / areaOf(*camera_.footprint));
    }
    return optics_ ? std::optional(optics_->pixelsPerMetre(place)) : std::nullopt;
}

std::optional<Sighting> CameraView::at(Point place) const {
    const Point offset = place - (optics_ ? optics_->foot() : camera_.position);
    const auto pixels = pixelsPerMetre(place);
    if (pixels && *pixels < detector_.halfAt) {
        return std::nullopt;
    }
    Sighting sighting;
    bool isSeen = false;
    if (camera_.footprint) {
        isSeen = contains(*camera_.footprint, place);
    } else if (optics_) {
        const Rise rise{optics_->height(), detector_.bodyHeight - detector_.needs};
        isSeen = optics_->shows(place) && length(offset) <= range() && vantage_->sees(place, rise);
        sighting.run = length(offset) / std::max(rise.eye - rise.target, 0.01);
    } else {
        // Turned a hair, so that of two rows of cells exactly on the view's edges, one is in.
        const double aside = std::remainder(degreesOf(offset) - camera_.heading - 1e-6, 360);
        isSeen = length(offset) <= range() && std::abs(aside) <= camera_.fieldOfView / 2 &&
                 vantage_->sees(place);
    }
    sighting.resolved = isSeen && pixels ? resolvedAt(*pixels, detector_) : 1;
    return isSeen ? std::optional(sighting) : std::nullopt;
}

double CameraView::countedAt(Point place, double density) const {
    const auto sighting = at(place);
    if (!sighting) {
        return 0;
    }
    return (1 - camera_.noise.missed) * sighting->resolved *
           shareSeen(density, sighting->run, detector_);
}

Ring CameraView::sector(const std::function<double(double)>& rangeTowards) const {
    constexpr int lastRay = 720;
    Ring view{camera_.position};
    for (int ray = 0; ray <= lastRay; ++ray) {
        const double degrees = camera_.heading + camera_.fieldOfView * (1.0 * ray / lastRay - 0.5);
        view.push_back(camera_.position + direction(degrees) * rangeTowards(degrees));
    }
    return view;
}

std::vector<Ring> CameraView::outline() const {
    if (camera_.footprint) {
        return piecesOf(*camera_.footprint);
    }
    return {optics_ ? optics_->outline(detector_.halfAt, range())
                    : sector([this](double) { return range(); })};
}

Ring CameraView::litSector() const {
    return sector([this](double degrees) { return vantage_->rangeTowards(degrees, range()); });
}

Camera inThePlane(Camera camera, const Site& site) {
    camera.shiftBy(shiftOf(site, storeyOf(site, std::exchange(camera.storey, {}))));
    return camera;
}

ViewMeasures measuresOf(const CameraView& view, const Outlines& floor) {
    const Box both = boundsOf(view.outline()).within(boundsOf(floor));
    if (both.empty()) {
        return {};
    }
    constexpr double samples = 200'000;
    const Grid grid = Grid::covering(both, std::sqrt(both.size().x * both.size().y / samples));
    ViewMeasures measures;
    for (const int cell : grid.cellsInside(floor)) {
        if (view.countedAt(grid.centre(cell), 0) < 0.5) {
            continue;
        }
        measures.area += grid.cell * grid.cell;
        if (const auto pixels = view.pixelsPerMetre(grid.centre(cell))) {
            const auto [low, high] = measures.pixelsPerMetre.value_or(Interval{*pixels, *pixels});
            measures.pixelsPerMetre = {std::min(low, *pixels), std::max(high, *pixels)};
        }
    }
    return measures;
}

} // namespace throng
