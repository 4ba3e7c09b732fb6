#include "core/crowd/headings.h"

namespace throng {
namespace {

Grid cellsFor(const Box& bounds, double radius) {
    constexpr double mostCells = 250'000;
    return Grid::covering(
        bounds, std::max(radius / 10, std::sqrt(bounds.size().x * bounds.size().y / mostCells)));
}

} // namespace

Headings::Headings(const Venue& venue, std::span<const Person> people, double radius)
    : cells_(cellsFor(venue.countingGrid().bounds(), radius)), votes_(venue.site().exits.size()) {
    const double reach = radius / cells_.cell;
    for (int row = 0; row <= reach; ++row) {
        halfWidths_.push_back(static_cast<int>(std::sqrt(reach * reach - row * row)));
    }
    const std::size_t exits = votes_.size();
    sums_.resize((cells_.size() + 1) * exits);
    for (const Person& person : people) {
        if (person.walking) {
            ++sums_[(cells_.cellAt(person.position) + 1) * exits + venue.exitOf(person.route)];
        }
    }
    for (std::size_t i = exits; i < sums_.size(); ++i) {
        sums_[i] += sums_[i - exits];
    }
}

std::span<float> Headings::around(Vec place) {
    const auto [middleRow, column] = std::div(cells_.cellAt(place), cells_.columns);
    const int reach = static_cast<int>(halfWidths_.size()) - 1;
    for (std::size_t exit = 0; exit < votes_.size(); ++exit) {
        int people = 0;
        for (int row = std::max(middleRow - reach, 0);
             row <= std::min(middleRow + reach, cells_.rows - 1); ++row) {
            const int half = halfWidths_[std::abs(row - middleRow)];
            const int start = row * cells_.columns;
            people += before(start + std::min(column + half + 1, cells_.columns))[exit] -
                      before(start + std::max(column - half, 0))[exit];
        }
        votes_[exit] = static_cast<float>(people);
    }
    return votes_;
}

} // namespace throng
