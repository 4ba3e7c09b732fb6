#include "core/tables/footage.h"

#include "core/base/message.h"
#include "core/scenario/storeys.h"

#include <utility>

namespace throng {

Footage::Footage(const Venue& venue, const Coverage& coverage, TableFormat format)
    : venue_(venue), coverage_(coverage), format_(std::move(format)),
      cameras_(camerasOf(venue.site())), hasBoxes_(cameras_.size()) {}

ObservationTable Footage::cellsOf(std::span<const Detection> boxes, const Path& file) {
    const std::size_t own = indexOf(cameras_, file.stem().string())
                                .value_or(std::ranges::find(hasBoxes_, false) - hasBoxes_.begin());
    if (own == cameras_.size() || hasBoxes_[own] || !cameras_[own].hasPicture()) {
        throw InputError("These are a detector's boxes, and no camera in use is left to take them. "
                         "Give one its control points, or its height, tilt and pixels.");
    }
    hasBoxes_[own] = true;
    const Camera& camera = cameras_[own];
    const Point extent = pictureHolding(boxes, {});
    if (extent.x > 1.25 * camera.pixels.x || extent.y > 1.25 * camera.pixels.y) {
        throw InputError("The boxes reach pixel (%1, %2), and the picture of \"%3\" is %4 by %5. "
                         "Set its pixels to the video's.",
                         extent.x, extent.y, camera.name, camera.pixels.x, camera.pixels.y);
    }
    const Grid& grid = coverage_.grid();
    const auto isOwn = [&](int cell) { return std::cmp_equal(coverage_.watcherOf(cell), own); };
    int first = 0;
    while (first < grid.size() && !isOwn(first)) {
        ++first;
    }
    if (first == grid.size()) {
        throw InputError("\"%1\" sees no floor of its own. Check its control points, or its place.",
                         camera.name);
    }
    const Site& site = venue_.site();
    ObservationTable table{.rows = onTheFloor(boxes, Optics(camera), site.counting.detector,
                                              format_, grid.centre(first))};
    std::erase_if(table.rows, [&](const Observation& row) {
        const auto cell = grid.find(row.position);
        return !cell || !isOwn(*cell);
    });
    for (Observation& row : table.rows) {
        const Place place = placeOf(site, row.position);
        row.position = place.point;
        row.storey = site.patches.empty() ? "" : site.storeys[place.storey].name;
    }
    return table;
}

void Footage::requireAll() const {
    const auto silent = std::ranges::find(hasBoxes_, false);
    if (silent != hasBoxes_.end() && std::ranges::find(hasBoxes_, true) != hasBoxes_.end()) {
        throw InputError("\"%1\" is in use and has no boxes. Give a file for it too, or choose a "
                         "layout without it.",
                         cameras_[silent - hasBoxes_.begin()].name);
    }
}

ObservationTable tableOf(std::span<const Detection> boxes, const Camera& camera,
                         const TableFormat& format) {
    const bool isTracked =
        std::ranges::all_of(boxes, [](const Detection& each) { return each.person >= 0; });
    ObservationTable table{.kind = isTracked ? TableKind::Tracks : TableKind::Cells,
                           .rows = onTheFloor(boxes, Optics(camera), {}, format)};
    if (table.rows.empty()) {
        throw InputError("No box stands on the floor. Check the control points.");
    }
    std::map<std::size_t, std::size_t> numbers;
    for (Observation& row : table.rows) {
        row.person = numbers.try_emplace(row.person, numbers.size()).first->second;
    }
    return table;
}

} // namespace throng
