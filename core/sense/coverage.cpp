#include "core/sense/coverage.h"

#include "core/scenario/storeys.h"
#include "core/sense/camera_view.h"

namespace throng {
namespace {

struct FloorCell {
    float area = 0;
    float exitArea = 0;
    Point nearestToCentre{Box::infinity, Box::infinity};
};

std::vector<FloorCell> floorCells(const Venue& venue) {
    const Grid& grid = venue.countingGrid();
    const Ground& ground = venue.ground();
    std::vector<bool> inExit(ground.cells.size());
    for (const Exit& exit : venue.site().exits) {
        for (const int fine : cellsInside(ground.grid, exit.shape)) {
            inExit[fine] = true;
        }
    }
    std::vector<FloorCell> cells(grid.size());
    for (int fine = 0; fine < ground.grid.size(); ++fine) {
        if (ground.isFloor(fine)) {
            const Point place = ground.grid.centre(fine);
            const int index = grid.cellAt(venue.toOffset(place));
            FloorCell& cell = cells[index];
            (inExit[fine] ? cell.exitArea : cell.area) +=
                static_cast<float>(ground.grid.cell * ground.grid.cell);
            if (length(place - grid.centre(index)) <
                length(cell.nearestToCentre - grid.centre(index))) {
                cell.nearestToCentre = place;
            }
        }
    }
    return cells;
}

} // namespace

Coverage::Coverage(const Venue& venue, const std::vector<Camera>& cameras)
    : grid_(venue.countingGrid()), detector_(venue.site().counting.detector),
      watchers_(grid_.size(), -1) {
    const std::vector<FloorCell> cells = floorCells(venue);
    for (const FloorCell& cell : cells) {
        spots_.push_back(cell.area + cell.exitArea > 0 ? venue.toOffset(cell.nearestToCentre)
                                                       : Vec());
        // Real people are still seen in an exit, where simulated ones are gone.
        floor_.push_back(cell.exitArea > cell.area / 3 ? 0 : cell.area);
    }
    if (cameras.empty()) {
        noises_.push_back(venue.site().counting.noise);
        std::ranges::transform(floor_, watchers_.begin(),
                               [](float area) { return area > 0 ? 0 : -1; });
        return;
    }
    if (std::ranges::any_of(
            cameras, [](const Camera& camera) { return camera.height || camera.hasPicture(); })) {
        clarities_.resize(grid_.size());
    }
    const Screens screens = screensOf(venue.site());
    for (const Camera& camera : cameras) {
        add(inThePlane(camera, venue.site()), venue.site(), screens);
    }
}

void Coverage::add(const Camera& camera, const Site& site, const Screens& screens) {
    constexpr float busy = 2; // People/m², at which two cameras are compared.
    const CameraView view(camera, screens, detector_);
    const std::optional<Optics>& optics = view.optics();
    const Box storey =
        patchAt(site, camera.controlPoints.empty() ? camera.place() : camera.controlPoints[0].floor)
            .bounds;
    const Box reach = boundsOf(view.outline());
    for (const int cell : reach.empty() ? std::vector<int>() : grid_.cellsTouching(reach)) {
        const Point spot = grid_.origin + toPoint(spots_[cell]);
        const auto sighting =
            floor_[cell] > 0 && storey.contains(spot) ? view.at(spot) : std::nullopt;
        if (!sighting) {
            continue;
        }
        Clarity clarity;
        for (double density = 0; float& found : clarity.found) {
            found = static_cast<float>(sighting->resolved *
                                       shareSeen(density++, sighting->run, detector_));
        }
        if (!sees(cell) || (1 - camera.noise.missed) * clarity.at(busy) >
                               (1 - noise(cell).missed) * foundIn(cell, busy)) {
            watchers_[cell] = static_cast<std::int32_t>(noises_.size());
            if (!isIdeal()) {
                clarities_[cell] = clarity;
            }
        }
    }
    noises_.push_back(camera.noise);
    lenses_.push_back(optics ? std::optional(Body{optics->foot(), optics->height()})
                             : std::nullopt);
}

double Coverage::ratio(std::optional<float> density) const {
    double seen = 0;
    double all = 0;
    for (int cell = 0; cell < grid_.size(); ++cell) {
        all += floor_[cell];
        if (sees(cell)) {
            seen += floor_[cell] * (density ? foundIn(cell, *density) : 1);
        }
    }
    return all > 0 ? seen / all : 0;
}

DensityFrame Coverage::visiblePart(DensityFrame frame) const {
    std::erase_if(frame, [this](CellCount entry) { return !sees(entry.cell); });
    return frame;
}

std::vector<float> Coverage::countsOf(const DensityFrame& frame) const {
    std::vector<float> counts(grid_.size());
    for (int cell = 0; cell < grid_.size(); ++cell) {
        counts[cell] = sees(cell) ? 0 : std::numeric_limits<float>::quiet_NaN();
    }
    for (const CellCount entry : frame) {
        counts[entry.cell] += entry.count;
    }
    return counts;
}

DensityFrame Coverage::found(std::vector<Body> people, Random random) const {
    const Bodies bodies(std::move(people), detector_);
    std::vector<CellCount> counts;
    for (std::size_t i = 0; i < bodies.all().size(); ++i) {
        const int cell = grid_.cellAt(toVec(bodies.all()[i].place - grid_.origin));
        if (!sees(cell) || random.uniform() >= foundIn(cell, 0)) {
            continue;
        }
        const auto lens = isIdeal() ? std::nullopt : lenses_[watchers_[cell]];
        if (!lens || !bodies.isHidden(i, *lens)) {
            counts.push_back({cell, 1});
        }
    }
    return frameOf(std::move(counts));
}

std::optional<DensityFrame> Coverage::report(const DensityFrame& truth, Random random) const {
    // One draw for all cameras: frames are lost on their shared way to the computer.
    const double luck = random.uniform();
    const auto isSilent = [luck](const CountingNoise& noise) { return luck < noise.lostFrames; };
    if (std::ranges::all_of(noises_, isSilent)) {
        return std::nullopt;
    }
    std::vector<CellCount> counts = visiblePart(truth);
    for (CellCount& entry : counts) {
        const double missed = noise(entry.cell).missed;
        for (auto person = static_cast<int>(entry.count); missed > 0 && person > 0; --person) {
            entry.count -= random.uniform() < missed ? 1.0F : 0.0F;
        }
    }
    for (int cell = 0; cell < grid_.size(); ++cell) {
        if (sees(cell) && isSilent(noise(cell))) {
            counts.push_back({cell, std::numeric_limits<float>::quiet_NaN()});
        } else if (sees(cell) && noise(cell).falseCounts > 0) {
            const int ghosts = random.poisson(noise(cell).falseCounts * floor_[cell]);
            counts.push_back({cell, static_cast<float>(ghosts)});
        }
    }
    return frameOf(std::move(counts));
}

} // namespace throng
