#include "core/study/capacity/load_meter.h"

namespace throng {

LoadMeter::LoadMeter(const Venue& venue)
    : venue_(venue), blocks_(venue.countingGrid(), 2), densities_(venue),
      zones_(venue.site().zones.size() + 1), people_(grid().size()) {}

void LoadMeter::watch(const std::vector<Person>& people) {
    const std::vector<float> densities = densities_.of(people);
    for (std::size_t zone = 0; zone < densities.size(); ++zone) {
        zones_[zone].densities.push_back(densities[zone]);
    }
    zones_.back().densities.push_back(static_cast<double>(people.size()) / venue_.plan().floorArea);
    auto earlier = before_.begin();
    for (const Person& person : people) {
        earlier = std::find_if(earlier, before_.end(),
                               [&person](const Person& other) { return other.id >= person.id; });
        const int cell = venue_.ground().grid.cellAt(person.position);
        ++people_[grid().cellAt(person.position)];
        for (std::size_t index = 0; index < zones_.size(); ++index) {
            ZoneLoad& zone = zones_[index];

            if ((index == densities.size() || densities_.holds(index, person.position)) &&
                earlier != before_.end() && earlier->id == person.id) {
                ++zone.looks;
                zone.speeds += length(person.position - earlier->position) / strideSeconds;
                zone.freeSpeeds += person.speed * venue_.ground().cells[cell].speedFactor;
            }
        }
    }
    before_ = people;
}

Raster LoadMeter::map() const {
    const Ground& ground = venue_.ground();
    Raster areas(people_.size());
    for (int cell = 0; cell < ground.grid.size(); ++cell) {
        areas[grid().cellAt(venue_.centreOf(cell))] +=
            ground.isFloor(cell) ? ground.grid.cell * ground.grid.cell : 0;
    }
    const auto looks = static_cast<double>(zones_.back().densities.size());
    Raster densities(people_.size());
    // On a sliver of floor, one person would make any density.
    std::ranges::transform(people_, areas, densities.begin(), [looks](double people, double area) {
        return people / looks / std::max(area, 1.0);
    });
    return densities;
}

} // namespace throng
