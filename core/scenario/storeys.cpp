#include "core/scenario/storeys.h"

#include "core/scenario/lifts.h"
#include "core/scenario/stairs.h"

#include <numeric>

namespace throng {
namespace {

constexpr double gap = betweenStoreys;
/// The plane is made about so many times as wide as it is high, as screens are.
constexpr double aspect = 1.6;

template <class Element>
void shiftElement(Element& element, Point shift) {
    if constexpr (requires { element.shape; }) {
        shiftBy(element.shape, shift);
    } else if constexpr (std::same_as<Element, Waypoint>) {
        element.area.centre += shift;
    } else if constexpr (std::same_as<Element, Camera>) {
        element.shiftBy(shift);
    } else {
        element.from += shift;
        element.to += shift;
    }
}

template <class Element>
Point pointOf(const Element& element) {
    if constexpr (requires { element.shape; }) {
        return boundsOf(element.shape).centre();
    } else if constexpr (std::same_as<Element, Waypoint>) {
        return element.area.centre;
    } else if constexpr (std::same_as<Element, Camera>) {
        return element.place();
    } else {
        return element.from;
    }
}

/// With their bounds on the plan. Whatever has an area counts, so that none reaches another storey.
std::vector<Patch> patchesOf(const Site& site) {
    std::vector<Patch> patches(site.storeys.size());
    forEachOnAStorey(site, [&](const auto& element) {
        if constexpr (requires { element.shape; }) {
            patches[storeyOf(site, element.storey)].bounds.include(boundsOf(element.shape));
        }
    });
    for (const Lift& lift : site.lifts) {
        for (const std::size_t storey : stopsOf(site, lift)) {
            patches[storey].bounds.include(boundsOf(shaftOf(lift)));
        }
    }
    for (std::size_t number = 0; number < site.stairs.size(); ++number) {
        const Stair& stair = site.stairs[number];
        const Box footprint = boundsOf(footprintOf(stair));
        patches[storeyOf(site, stair.lower.storey)].bounds.include(footprint);
        patches[storeyOf(site, stair.upper.storey)].bounds.include(footprint);
        if (isStacked(site, stair)) {
            patches.push_back({storeyOf(site, stair.lower.storey), number, {}, footprint.grown(1)});
        }
    }
    for (std::size_t storey = 0; storey < site.storeys.size(); ++storey) {
        patches[storey].storey = storey;
        if (patches[storey].bounds.empty()) {
            patches[storey].bounds = {{0, 0}, {1, 1}};
        }
    }
    return patches;
}

/// Storeys stand in columns, from the top down, each straight under the one above. The middles of
/// stacked flights follow in rows.
void arrange(std::vector<Patch>& patches, std::span<const std::size_t> order, double step) {
    const auto steps = [step](double metres) { return std::ceil(metres / step) * step; };
    Box all;
    double height = 0;
    for (const std::size_t storey : order) {
        all.include(patches[storey].bounds);
        height += patches[storey].bounds.size().y + gap;
    }
    const double width = steps(all.size().x + gap);
    const auto columns =
        static_cast<std::size_t>(std::max(std::round(std::sqrt(aspect * height / width)), 1.0));
    const std::size_t rows = (order.size() + columns - 1) / columns;
    Box used;
    double top = 0;
    for (std::size_t rank = 0; rank < order.size(); ++rank) {
        Patch& patch = patches[order[rank]];
        const std::size_t column = rank / rows;
        top = rank % rows == 0 ? 0 : top;
        patch.shift = {width * static_cast<double>(column), -steps(patch.bounds.high.y - top)};
        used.include(patch.bounds.moved(patch.shift));
        top = patch.bounds.low.y + patch.shift.y - gap;
    }
    Point corner = used.low - Point{0, gap};
    for (Patch& patch : std::span(patches).subspan(order.size())) {
        if (corner.x > used.low.x && corner.x + patch.bounds.size().x > used.high.x) {
            corner = used.low - Point{0, gap};
        }
        patch.shift = {steps(corner.x - patch.bounds.low.x),
                       -steps(patch.bounds.high.y - corner.y)};
        used.include(patch.bounds.moved(patch.shift));
        corner.x = patch.bounds.high.x + patch.shift.x + gap;
    }
}

} // namespace

std::size_t storeyOf(const Site& site, std::string_view name) {
    return indexOf(site.storeys, name).value_or(0);
}

double elevationOf(const Site& site, std::size_t storey) {
    return site.storeys.empty() ? 0 : site.storeys[storey].elevation;
}

std::vector<std::size_t> storeysDownwards(const Site& site) {
    std::vector<std::size_t> order(std::max<std::size_t>(site.storeys.size(), 1));
    std::ranges::iota(order, 0);
    std::ranges::stable_sort(order, std::greater(),
                             [&site](std::size_t storey) { return elevationOf(site, storey); });
    return order;
}

Site laidOut(Site site) {
    if (site.storeys.size() < 2 || !site.patches.empty()) {
        return site;
    }
    std::vector<Patch> patches = patchesOf(site);
    // By whole counting cells, so that those lie alike on every storey.
    const double cell = site.counting.cell;
    arrange(patches, storeysDownwards(site), cell * std::ceil(2 / cell));
    const Point first = patches.front().shift;
    for (Patch& patch : patches) {
        patch.shift -= first;
        patch.bounds = patch.bounds.moved(patch.shift);
    }
    forEachOnAStorey(site, [&](auto& element) {
        shiftElement(element, patches[storeyOf(site, element.storey)].shift);
        element.storey.clear();
    });
    site.patches = std::move(patches);
    return site;
}

Site onThePlan(Site site) {
    if (site.patches.empty()) {
        return site;
    }
    forEachOnAStorey(site, [&site](auto& element) {
        const std::size_t storey = placeOf(site, pointOf(element)).storey;
        shiftElement(element, shiftOf(site, storey) * -1);
        element.storey = site.storeys[storey].name;
    });
    site.patches.clear();
    return site;
}

Point shiftOf(const Site& site, std::size_t storey) {
    return site.patches.empty() ? Point() : site.patches[storey].shift;
}

Patch patchAt(const Site& site, Point inThePlane) {
    if (site.patches.empty()) {
        return {.bounds = Box{inThePlane, inThePlane}.grown(Box::infinity)};
    }
    return *std::ranges::min_element(site.patches, {}, [=](const Patch& patch) {
        const Box& box = patch.bounds;
        return length(inThePlane - Point{std::clamp(inThePlane.x, box.low.x, box.high.x),
                                         std::clamp(inThePlane.y, box.low.y, box.high.y)});
    });
}

std::vector<std::span<const Point>> unbrokenParts(std::span<const Point> track) {
    std::vector<std::span<const Point>> parts;
    for (std::size_t begin = 0, end = 1; end <= track.size(); ++end) {
        if (end == track.size() || length(track[end] - track[end - 1]) >= betweenStoreys) {
            parts.push_back(track.subspan(begin, end - begin));
            begin = end;
        }
    }
    return parts;
}

Place placeOf(const Site& site, Point inThePlane) {
    const Patch patch = patchAt(site, inThePlane);
    return {inThePlane - patch.shift, patch.storey};
}

} // namespace throng
