#include "core/measure/peak_density.h"

#include <algorithm>
#include <numeric>

namespace throng {
namespace {

constexpr int cellsAcross = 6;
/// On less floor than this, in m², a few people would make any density.
constexpr double leastFloor = 3;

} // namespace

PeakFinder::PeakFinder(const Venue& venue)
    : grid_(Grid::covering(venue.countingGrid().bounds().grown(side), side / cellsAcross)),
      corner_(venue.toOffset(grid_.origin)), floor_(grid_.size()) {
    const Ground& ground = venue.ground();
    if (ground.grid.cell > grid_.cell) {
        for (int cell = 0; cell < grid_.size(); ++cell) {
            const bool isFloor =
                ground.isFloor(ground.grid.cellAt(venue.toOffset(grid_.centre(cell))));
            floor_[cell] = isFloor ? static_cast<float>(grid_.cell * grid_.cell) : 0;
        }
        return;
    }
    for (int fine = 0; fine < ground.grid.size(); ++fine) {
        if (ground.isFloor(fine)) {
            floor_[grid_.cellAt(venue.centreOf(fine) - corner_)] +=
                static_cast<float>(ground.grid.cell * ground.grid.cell);
        }
    }
}

template <class T>
double PeakFinder::sumAround(const std::vector<T>& values, int cell) const {
    decltype(T() + T()) sum = 0;
    for (int row = -cellsAcross / 2; row < cellsAcross / 2; ++row) {
        const auto first = values.begin() + cell + row * grid_.columns - cellsAcross / 2;
        sum = std::accumulate(first, first + cellsAcross, sum);
    }
    return sum;
}

void PeakFinder::raise(Peak& peak, std::span<const Person> people, double time,
                       std::vector<std::uint8_t>& scratch) const {
    scratch.resize(grid_.size());
    const auto cellOf = [this](const Person& person) {
        return grid_.cellAt(person.position - corner_);
    };
    for (const Person& person : people) {
        ++scratch[cellOf(person)];
    }
    // The densest square has someone at its middle, or very nearly.
    for (const Person& person : people) {
        const double count = sumAround(scratch, cellOf(person));
        if (count > peak.density * leastFloor) {
            const double density = count / std::max(sumAround(floor_, cellOf(person)), leastFloor);
            peak = density > peak.density ? Peak{density, time, person.position} : peak;
        }
    }
    for (const Person& person : people) {
        scratch[cellOf(person)] = 0;
    }
}

} // namespace throng
