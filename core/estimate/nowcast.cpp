#include "core/estimate/nowcast.h"

#include "core/base/profile.h"

namespace throng {

std::vector<Estimate> estimateColumns(std::span<const std::vector<double>> rows) {
    std::vector<Estimate> estimates;
    for (std::size_t column = 0; column < rows.front().size(); ++column) {
        const auto getValue = [column](const std::vector<double>& row) { return row[column]; };
        estimates.push_back(estimateOf({std::from_range, rows | std::views::transform(getValue)}));
    }
    return estimates;
}

Nowcast computeNowcast(std::span<const Member> members, const Assumptions& assumptions) {
    const PhaseTimer timer(Phase::Density);
    const Grid& grid = assumptions.venue->countingGrid();
    // More members would not visibly change the map. A large crowd's cells are smaller on screen.
    const std::size_t mappedCount =
        std::min<std::size_t>(members.size(), assumptions.statedPeople() > 2000 ? 50 : 100);
    DensityTally tally(grid);
    std::vector<std::vector<double>> occupancies;
    for (std::size_t i = 0; i < mappedCount; ++i) {
        const std::vector<Person>& people = members[i * members.size() / mappedCount].crowd.people;
        tally.add(cellsOf(people, grid));
        occupancies.emplace_back(std::from_range,
                                 std::views::zip_transform(std::multiplies(),
                                                           assumptions.zones.of(people),
                                                           assumptions.zones.areas()));
    }
    std::vector<std::vector<double>> latents;
    std::vector<std::vector<double>> exitCounts;
    std::vector<double> insideCounts;
    for (const Member& member : members) {
        latents.push_back(assumptions.space.reported(member.latents, member.history.size() - 1));
        exitCounts.emplace_back(std::from_range, member.history.last());
        insideCounts.push_back(static_cast<double>(member.crowd.people.size()));
    }
    return {.density = tally.map(),
            .latents = estimateColumns(latents),
            .exits = estimateColumns(exitCounts),
            .people = estimateOf(std::move(insideCounts)),
            .occupancies = estimateColumns(occupancies)};
}

std::vector<Estimate> estimatePriors(const LatentSpace& space) {
    std::vector<std::vector<double>> rows(2000);
    for (std::size_t index = 0; index < rows.size(); ++index) {
        rows[index] = space.reported(space.drawPrior(0, index), 0);
    }
    return estimateColumns(rows);
}

} // namespace throng
