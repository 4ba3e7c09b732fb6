#pragma once

#include "core/scenario/layouts.h"
#include "core/sense/density_frame.h"
#include "core/sense/hiding.h"
#include "core/venue/venue.h"

namespace throng {

/// Which cells of the counting grid are watched. A cell that several cameras see belongs to the
/// one that counts most of a crowd there, so nobody is counted twice.
class Coverage {
public:
    Coverage(const Venue& venue, const std::vector<Camera>& cameras);

    const Grid& grid() const { return grid_; }
    bool sees(int cell) const { return watchers_[cell] >= 0; }
    /// The number of the camera that counts it, among those given.
    int watcherOf(int cell) const { return watchers_[cell]; }
    std::size_t watchers() const { return noises_.size(); }
    /// Of a cell that is seen.
    const CountingNoise& noise(int cell) const { return noises_[watchers_[cell]]; }
    /// No camera loses anyone to its optics.
    bool isIdeal() const { return clarities_.empty(); }
    /// The share that the optics let a camera find in a cell that it sees, among so many others for
    /// each m².
    float foundIn(int cell, float density) const {
        return isIdeal() ? 1 : clarities_[cell].at(density);
    }
    /// In m². Exits aren't counted as floor: whoever is in one has left.
    float floorIn(int cell) const { return floor_[cell]; }
    /// The place on a cell's floor that is nearest to its middle.
    Vec spotIn(int cell) const { return spots_[cell]; }
    /// The share of the floor that is seen. With a density, the share that the optics would find of
    /// so dense a crowd that stood all over it.
    double ratio(std::optional<float> density = {}) const;

    /// The part of a frame that these cameras see.
    DensityFrame visiblePart(DensityFrame frame) const;
    /// The count in every cell; NaN in those that this frame does not see.
    std::vector<float> countsOf(const DensityFrame& frame) const;
    /// The people whom the optics let the cameras find: each by their own line of sight.
    DensityFrame found(std::vector<Body> people, Random random) const;
    /// What the cameras report of those; nothing if the whole frame is lost.
    std::optional<DensityFrame> report(const DensityFrame& truth, Random random) const;

private:
    /// The share that is found at each whole density.
    struct Clarity {
        std::array<float, 10> found{};

        float at(float density) const {
            const float within =
                std::clamp(density, 0.0F, static_cast<float>(found.size()) - 1.01F);
            const auto below = static_cast<std::size_t>(within);
            return found[below] + (found[below + 1] - found[below]) * (within - std::floor(within));
        }
    };

    void add(const Camera& camera, const Site& site, const Screens& screens);

    Grid grid_;
    Detector detector_;
    std::vector<float> floor_;
    std::vector<Vec> spots_;
    std::vector<std::int32_t> watchers_;
    std::vector<CountingNoise> noises_;
    std::vector<std::optional<Body>> lenses_; ///< Of the cameras that see in perspective.
    std::vector<Clarity> clarities_;          ///< Of each cell.
};

} // namespace throng
