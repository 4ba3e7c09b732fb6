#include "core/learn/entrances.h"

#include "core/base/grid.h"
#include "core/base/message.h"
#include "core/base/statistics.h"

#include <numeric>

namespace throng {
namespace {

constexpr std::size_t fewest = 5;

struct End {
    const Walk* walk = nullptr;
    bool isLast = false;
    Point place;
    Point outwards;
};

End endOf(const Walk& walk, bool last) {
    const Segment outwards = last ? walk.back() : Segment{walk.front().to, walk.front().from};
    return {&walk, last, outwards.to, unit(outwards.to - outwards.from)};
}

/// A tracker loses people, and finds them again, at about one rate for each metre that they walk.
class Losses {
public:
    explicit Losses(std::span<const Walk> walks)
        : grid_(Grid::covering(usualBounds(walks).grown(3), side)), metres_(grid_.size()),
          ends_(grid_.size()) {
        for (const Walk& walk : walks) {
            for (const Segment& step : walk) {
                add(metres_, step.from, length(step.to - step.from) / 2);
                add(metres_, step.to, length(step.to - step.from) / 2);
            }
            add(ends_, walk.front().from, 1);
            add(ends_, walk.back().to, 1);
        }
        // Most walking is done far from any entrance.
        std::vector<double> rates;
        for (const Walk& walk : walks) {
            for (const Segment& step : walk) {
                if (const auto cell = grid_.find(step.to); cell && metres_[*cell] > 0) {
                    rates.push_back(ends_[*cell] / metres_[*cell]);
                }
            }
        }
        rate_ = medianOf(std::move(rates));
    }

    bool explain(const End& end) const {
        const auto cell = grid_.find(end.place);
        const double expected = cell ? rate_ * metres_[*cell] : Box::infinity;
        return !cell || ends_[*cell] < 1.3 * expected + 3 * std::sqrt(expected) + 4;
    }

private:
    static constexpr double side = 0.5;
    static constexpr double reach = 1.25;

    void add(Raster& sums, Point place, double amount) const {
        for (const int cell : grid_.cellsTouching(Box{place, place}.grown(reach))) {
            sums[cell] += length(grid_.centre(cell) - place) <= reach ? amount : 0;
        }
    }

    Grid grid_;
    Raster metres_; ///< Walked within reach of each cell.
    Raster ends_;
    double rate_ = 0;
};

/// Of the first points, the last, or both. Where there are too few it is a small one.
Gaussian areaOf(const std::vector<End>& group, std::optional<bool> last = {}) {
    std::vector<Point> places;
    for (const End& end : group) {
        if (end.isLast == last.value_or(end.isLast)) {
            places.push_back(end.place);
        }
    }
    constexpr double leastSpread = 0.35;
    return places.size() < fewest ? Gaussian{areaOf(group).centre, 2 * leastSpread, 2 * leastSpread}
                                  : gaussianOf(places, leastSpread);
}

Entrance entranceOf(const std::vector<End>& group) {
    Point outwards;
    for (const End& end : group) {
        outwards += end.outwards;
    }
    const auto ends = static_cast<std::size_t>(std::ranges::count(group, true, &End::isLast));
    return {areaOf(group, false), areaOf(group, true), unit(outwards),
            group.size() - ends >= fewest, ends >= fewest};
}

} // namespace

Entrances findEntrances(std::span<const Walk> walks, std::optional<int> count,
                        const std::stop_token& stop) {
    std::vector<End> ends;
    const Losses losses(walks);
    for (const bool last : {false, true}) {
        for (const Walk& walk : walks) {
            if (const End end = endOf(walk, last); !losses.explain(end)) {
                ends.push_back(end);
            }
        }
    }
    std::vector<Point> places;
    std::ranges::transform(ends, std::back_inserter(places), &End::place);
    const Mixture mixture = places.empty()
                                ? Mixture()
                                : fitMixture(places, {0.8, 2.4, 0.01, mostEntrances, count}, stop);

    std::vector<std::vector<End>> groups(mixture.components.size());
    for (const End& end : ends) {
        // Tracks begin a little way inside a door, and end at its corners: all that is one
        // entrance.

        const double sameDoor = count ? 1e-9 : 3.5;
        const Point own = mixture.components[mixture.likeliestAt(end.place)].centre;
        const auto first = std::ranges::find_if(mixture.components, [&](const Gaussian& other) {
            return length(other.centre - own) < sameDoor;
        });
        groups[first - mixture.components.begin()].push_back(end);
    }
    std::erase_if(groups, [](const std::vector<End>& group) { return group.size() < 2 * fewest; });
    if (groups.size() < 2) {
        throw InputError("The tracks show fewer than two places where people come and go. Give a "
                         "longer recording, or one that follows people for longer.");
    }
    std::ranges::sort(groups, {},
                      [middle = usualBounds(walks).centre()](const std::vector<End>& group) {
                          return std::fmod(450 - degreesOf(areaOf(group).centre - middle), 360);
                      });

    Entrances found{
        {}, mixture.likelihoods, FlowTable(groups.size(), std::vector<double>(groups.size()))};
    std::map<const Walk*, std::vector<std::pair<bool, std::size_t>>> visits;
    for (const std::vector<End>& group : groups) {
        for (const End& end : group) {
            visits[end.walk].emplace_back(end.isLast, found.all.size());
        }
        found.all.push_back(entranceOf(group));
    }
    for (const auto& [walk, both] : visits) {
        if (both.size() == 2) {
            ++found.wholeTracks[std::ranges::min(both).second][std::ranges::max(both).second];
        }
    }
    return found;
}

} // namespace throng
