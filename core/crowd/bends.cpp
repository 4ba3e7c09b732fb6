#include "core/crowd/bends.h"

namespace throng {
namespace {

/// In metres. Nobody heeds a bend from farther away.
constexpr float farthest = 40;
/// A bend is heeded from so many of its widths away.
constexpr float approach = 3;
/// In people/m²: so many on the approach take the whole width.
constexpr float filling = 0.6F;
/// The distance from the corner that people aim at, over that from the wall before it.
constexpr float sweep = 1.1F;
/// As a sine: from this turn on, all of that is kept.
constexpr float fullTurn = 0.8F;
/// An aim this near, in metres, is reached.
constexpr float reachOfAnAim = 0.7F;

float approachTo(const Corner& corner) {
    return std::min(approach * corner.width, farthest);
}

/// Moves a person's aim out from the corner, if the crowd there calls for it.
void widen(Person& person, const Corner& corner, Vec onward, float people, const Walls& walls) {
    const Vec offset = corner.place - person.position;
    const Vec towards = unit(offset);
    const Vec inner = corner.normals[cross(towards, corner.outwards()) > 0 ? 0 : 1];
    const float turn = dot(towards, onward) > 0 ? std::abs(cross(towards, onward)) : 1;
    const float needed = std::min(people / (filling * approachTo(corner)), corner.width);
    const float lane =
        std::min(-sweep * dot(offset, inner), needed) * std::min(turn / fullTurn, 1.0F);
    if (lane > corner.berth + (person.rounding ? length(person.aim - corner.place) : 0)) {
        const Vec aim = corner.place + unit(towards - onward) * lane;
        if (!walls.block(person.position, aim)) {
            person.aim = aim;
            person.rounding = true;
        }
    }
}

void headForAim(Person& person, const Terrain& terrain) {
    const Vec offset = person.aim - person.position;
    const Way way = terrain.way(person.route, person.position);
    person.rounding = length(offset) > reachOfAnAim && dot(offset, way.direction()) > 0 &&
                      (way.get(Way::room) > 0.2F ||
                       !terrain.walls().block(person.position,
                                              person.position + limited(offset, 2 * reachOfAnAim)));
    if (person.rounding && !person.veering) {
        person.bearing = Way::bearingOf(offset);
    }
}

void widenAims(Crowd& crowd, const Venue& venue, const Terrain& terrain) {
    const std::vector<Corner>& corners = venue.mesh().corners;
    std::vector<float> loads(corners.size());
    std::vector<std::pair<Person*, const Anchor*>> nearing;
    for (Person& person : crowd.people) {
        if (!person.walking) {
            continue;
        }
        const Anchor& anchor = terrain.anchor(person.route, person.position);
        if (anchor.corner < 0) {
            continue;
        }
        const Corner& corner = corners[anchor.corner];
        const Vec offset = anchor.place - person.position;
        if (corner.isBend() && dot(offset, offset) < approachTo(corner) * approachTo(corner)) {
            ++loads[anchor.corner];
            nearing.emplace_back(&person, &anchor);
        }
    }
    for (const auto& [person, anchor] : nearing) {
        widen(*person, corners[anchor->corner], anchor->onward, loads[anchor->corner],
              terrain.walls());
    }
}

} // namespace

void spreadOverBends(Crowd& crowd, const Venue& venue) {
    if (!venue.mesh().hasBends) {
        return;
    }
    const Terrain& terrain = crowd.terrainIn(venue);
    constexpr int secondsBetweenLooks = 3;
    if (crowd.strides % (secondsBetweenLooks * stridesPerSecond) == 0) {
        widenAims(crowd, venue, terrain);
    }
    for (Person& person : crowd.people) {
        if (person.rounding && !person.dozing) {
            headForAim(person, terrain);
        }
    }
}

} // namespace throng
