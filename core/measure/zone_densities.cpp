#include "core/measure/zone_densities.h"

namespace throng {

ZoneDensities::ZoneDensities(const Venue& venue) : grid_(venue.ground().grid) {
    for (const Zone& zone : venue.site().zones) {
        std::vector<bool>& inside = inside_.emplace_back(grid_.size());
        double& area = areas_.emplace_back(1e-9);
        for (const int cell : cellsInside(grid_, zone.shape)) {
            inside[cell] = true;
            area += venue.ground().isFloor(cell) ? grid_.cell * grid_.cell : 0;
        }
    }
}

std::vector<float> ZoneDensities::of(std::span<const Person> people) const {
    std::vector<float> densities(areas_.size());
    for (std::size_t zone = 0; zone < areas_.size(); ++zone) {
        const auto count = std::ranges::count_if(
            people, [&](const Person& person) { return holds(zone, person.position); });
        densities[zone] = static_cast<float>(static_cast<double>(count) / areas_[zone]);
    }
    return densities;
}

} // namespace throng
