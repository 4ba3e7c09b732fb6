#include "core/venue/carving.h"

#include "core/scenario/lifts.h"
#include "core/scenario/stairs.h"
#include "core/scenario/storeys.h"
#include "core/scenario/trains.h"

namespace throng {
namespace {

void carveStair(Carving& carving, const Site& site, std::size_t number) {
    // In metres. A balustrade stands outside a flight's width, but for a sliver that parts it from
    // one that is drawn against it. A lip reaches into the floor at each end.
    constexpr double balustrade = 0.12;
    constexpr double sliver = 0.01;
    constexpr double lip = 0.05;
    const Stair& stair = site.stairs[number];
    const double atEnds = lip / lengthOf(stair);
    for (const Stretch& stretch : stretchesOf(site, number)) {
        carving.lowWalls.push_back(moved(partOf(stair, 0, 1, balustrade), stretch.shift));
        carving.hollows.push_back(
            moved(partOf(stair, stretch.begin - (stretch.begin > 0 ? stretch.overrun : atEnds),
                         stretch.end + (stretch.end < 1 ? stretch.overrun : atEnds), -sliver),
                  stretch.shift));
    }
}

void carveTrain(Carving& carving, const Exit& exit, Segment edge, int doors) {
    Ring outline = piecesOf(exit.shape).front();
    outline.push_back(outline.front());
    std::ranges::move(piecesOf(Line{outline, trainWall}), std::back_inserter(carving.lowWalls));
    for (const Segment& door : doorsAlong(edge, doors)) {
        carving.hollows.push_back(thickened(door, trainWall + 0.1));
    }
}

} // namespace

Ring moved(Ring ring, Point shift) {
    std::ranges::for_each(ring, [shift](Point& p) { p += shift; });
    return ring;
}

Carving carvingOf(const Site& site) {
    Carving carving;
    for (std::size_t stair = 0; stair < site.stairs.size(); ++stair) {
        carveStair(carving, site, stair);
    }
    for (const Lift& lift : site.lifts) {
        for (const std::size_t storey : stopsOf(site, lift)) {
            carving.tallWalls.push_back(moved(shaftOf(lift), shiftOf(site, storey)));
            carving.hollows.push_back(moved(carOf(lift), shiftOf(site, storey)));
        }
    }
    for (const Exit& exit : site.exits) {
        if (const auto edge = exit.train ? platformEdgeOf(site, exit) : std::nullopt) {
            carveTrain(carving, exit, *edge, exit.train->doors);
        }
    }
    return carving;
}

} // namespace throng
