#include "core/twin/zone_measures.h"

#include "core/scenario/storeys.h"

namespace throng {
namespace {

double floorAreaIn(const Shape& shape, const Outlines& floor) {
    const Grid grid =
        Grid::covering(boundsOf(shape), std::max(length(boundsOf(shape).size()) / 400, 1e-3));
    const std::vector<int> inside = cellsInside(grid, shape);
    std::vector<int> both;
    std::ranges::set_intersection(inside, grid.cellsInside(floor), std::back_inserter(both));
    return both.empty() ? areaOf(shape)
                        : areaOf(shape) * static_cast<double>(both.size()) /
                              static_cast<double>(inside.size());
}

ZoneSample sampleOf(const Shape& shape, double area, const std::vector<Dot>& now,
                    const std::vector<Dot>& next, Point origin) {
    const Box box = boundsOf(shape);
    double people = 0;
    double timed = 0;
    double walked = 0;
    for (const Dot& dot : now) {
        if (const Point place = origin + toPoint(dot.position);
            box.contains(place) && contains(shape, place)) {
            ++people;
            if (const auto later = std::ranges::lower_bound(next, dot.id, {}, &Dot::id);
                later != next.end() && later->id == dot.id &&
                length(later->position - dot.position) < betweenStoreys) {
                ++timed;
                walked += length(later->position - dot.position);
            }
        }
    }
    return {people / area, timed > 0 ? std::optional(walked / timed) : std::nullopt};
}

} // namespace

ZoneMeter::ZoneMeter(std::vector<Zone> zones, const Outlines& floor, Point origin)
    : zones_(std::move(zones)), origin_(origin), samples_(zones_.size()) {
    for (const Zone& zone : zones_) {
        areas_.push_back(floorAreaIn(zone.shape, floor));
    }
}

void ZoneMeter::add(const std::vector<Dot>& people) {
    for (std::size_t zone = 0; before_ && zone < zones_.size(); ++zone) {
        samples_[zone].push_back(
            sampleOf(zones_[zone].shape, areas_[zone], *before_, people, origin_));
    }
    if (!zones_.empty()) {
        before_ = people;
    }
}

std::vector<ZoneMeasures> ZoneMeter::measures() const {
    std::vector<ZoneMeasures> all;
    for (const std::vector<ZoneSample>& samples : samples_) {
        ZoneMeasures& measures = all.emplace_back(ZoneMeasures{samples});
        double occupied = 0;
        double densities = 0;
        double flows = 0;
        for (const ZoneSample& sample : samples) {
            occupied += sample.density > 0 ? 1 : 0;
            densities += sample.density;
            flows += sample.flow();
            measures.peakDensity = std::max(measures.peakDensity, sample.density);
        }
        measures.mean =
            occupied > 0 ? ZoneSample{densities / occupied, flows / densities} : ZoneSample();
    }
    return all;
}

std::vector<ZoneMeasures> measureZones(const std::vector<Zone>& zones, const Outlines& floor,
                                       const Reality& reality, Point origin) {
    ZoneMeter meter(zones, floor, origin);
    for (const std::vector<Dot>& people : reality.people) {
        meter.add(people);
    }
    return meter.measures();
}

} // namespace throng
