#include "core/estimate/paper/misfit.h"

#include "core/sense/visibility.h"

#include <numeric>

namespace throng {

Misfit::Misfit(const Coverage& coverage, const DensityFrame& frame)
    : coverage_(coverage), grid_(coverage.grid()), detection_(grid_.size()),
      counts_(coverage.countsOf(frame)) {
    for (int cell = 0; cell < grid_.size(); ++cell) {
        if (std::isnan(counts_[cell])) {
            counts_[cell] = 0;
        } else {
            const CountingNoise& noise = coverage.noise(cell);
            detection_[cell] = static_cast<float>(1 - noise.missed);
            counts_[cell] -= static_cast<float>(noise.falseCounts) * coverage.floorIn(cell);
        }
    }
}

double Misfit::cellByCell(std::span<const Person> people) const {
    std::vector<float> excess = counts_;
    const Visibility visibility(coverage_, people);
    for (const Person& person : people) {
        const int cell = grid_.cellAt(person.position);
        excess[cell] -= detection_[cell] * visibility.in(cell);
    }
    return std::transform_reduce(excess.begin(), excess.end(), 0.0, std::plus(),
                                 [](float value) { return std::abs(value); });
}

} // namespace throng
