#include "core/study/capacity/capacity.h"

#include "core/scenario/landmarks.h"
#include "core/scenario/storeys.h"

#include <numeric>

namespace throng {
namespace {

ZoneService serviceOf(std::vector<double> densities, std::span<const double, 3> speeds) {
    std::ranges::sort(densities);
    const auto looks = static_cast<double>(densities.size());
    ZoneService service{std::reduce(densities.begin(), densities.end()) / looks,
                        densities[densities.size() * 19 / 20]};
    for (int step = 0; service.reached.empty() || service.reached.back() > 0; ++step) {
        service.reached.push_back(
            static_cast<double>(densities.end() - std::ranges::lower_bound(
                                                      densities, step * ZoneService::step - 1e-6)) /
            looks);
    }
    if (speeds[0] > 0) {
        service.speed = speeds[1] / speeds[0];
        service.speedIndex = speeds[1] / speeds[2];
    }
    return service;
}

/// Between like nowcasts of the two halves, the crowd grew by more than chance, and by more than a
/// fiftieth of those who came.
bool keepsGrowing(const std::vector<double>& remaining, double came) {
    const double growth = remaining.at(3) - remaining.at(1);
    return growth > std::max(0.02 * came, 2.5 * std::sqrt(remaining.at(1) + remaining.at(3)));
}

Load loadIn(const Findings& found, const Capacity& capacity, const Site& site) {
    const double half = capacity.seconds / 2;
    Load load{found.at("factor").at(0), (found.at("left").at(3) - found.at("left").at(1)) / half,
              found.at("inside").at(0), found.at("waiting").at(0)};
    load.isOverloaded = keepsGrowing(found.at("remaining"), load.factor * capacity.rate * half);
    load.map = found.at("map");
    const std::span speeds = found.at("speeds");
    const std::size_t looks = found.at("densities").size() / (speeds.size() / 3);
    for (std::size_t zone = 0; zone < speeds.size() / 3; ++zone) {
        const auto densities = std::span(found.at("densities")).subspan(zone * looks, looks);
        load.zones.push_back(
            serviceOf({densities.begin(), densities.end()}, speeds.subspan(3 * zone).first<3>()));
        if (zone < site.zones.size()) {
            load.zones.back().table = serviceTableOf(site, site.zones[zone]);
        }
    }
    return load;
}

} // namespace

Raster levelsOf(const Load& load, const Grid& grid, const Site& site) {
    Raster levels(load.map.size());
    for (int block = 0; block < grid.size(); ++block) {
        if (load.map[block] > 0) {
            levels[block] = serviceLevel(load.map[block], serviceTableAt(site, grid.centre(block)));
        }
    }
    return levels;
}

Capacity capacityOf(const Study& study) {
    Capacity capacity{study.setting("rate"), study.setting("seconds"),
                      gridOf(study.given.at("grid"))};
    const Site site = laidOut(study.scenario.site);
    std::vector<Load> all;
    for (std::size_t number = 0; number < study.jobs.size(); ++number) {
        if (study.jobs[number] && !study.jobs[number]->empty()) {
            all.push_back(loadIn(*study.jobs[number], capacity, site));
            if (number < Capacity::highestFactor) {
                capacity.loads.push_back(all.back());
            }
        }
    }
    std::ranges::sort(all, {}, &Load::factor);
    const auto first = std::ranges::find_if(all, &Load::isOverloaded);
    if (first == all.end()) {
        const double tried = all.empty() ? 0 : all.back().factor;
        capacity.verdict = Message("No tipping point up to %1 times the demand", tried);
        capacity.cause = Message("Even at %1 people a second, as many leave as come.",
                                 Message::number(tried * capacity.rate, 1));
        return capacity;
    }
    // What gets out of a venue that is too full is what it can take, unless it locks solid.
    const double factor =
        std::clamp(first->outflow / capacity.rate,
                   first == all.begin() ? 0 : std::prev(first)->factor, first->factor);
    const Point place = capacity.grid.centre(
        static_cast<int>(std::ranges::max_element(first->map) - first->map.begin()));
    capacity.tippingPoint = {factor, place, nameNear(site, place)};
    const Message flow = Message::number(factor * capacity.rate, 1);
    capacity.verdict =
        factor < 1
            ? Message("Already too full: it takes %1 times this demand, or %2 people a second",
                      Message::number(factor, 2), flow)
            : Message("Full at %1 times the demand, or %2 people a second",
                      Message::number(factor, 1), flow);
    capacity.cause = Message("Beyond that, more come than leave, and the crowd grows without end. "
                             "It is densest near \"%1\", at (%2, %3).",
                             capacity.tippingPoint->near, placeOf(site, place).point.x,
                             placeOf(site, place).point.y);
    return capacity;
}

} // namespace throng
