#include "core/venue/doors.h"

namespace throng {
namespace {

/// In metres. Nobody thinks of a wider gap as a door.
constexpr float widestDoor = 5;

/// The length of its outline through which one can step in.
float mouthOf(const Exit& exit, const Walls& walls, Point origin) {
    constexpr float step = 0.05F;
    float width = 0;
    for (const Edge& edge : edgesFrom(origin, piecesOf(exit.shape))) {
        const Vec along = edge.to - edge.from;
        const Vec across = leftOf(unit(along)) * Walls::margin;
        const float parts = std::ceil(length(along) / step);
        for (int part = 0; part < static_cast<int>(parts); ++part) {
            const Vec place = edge.from + along * ((static_cast<float>(part) + 0.5F) / parts);
            width += walls.block(place - across, place + across) ? 0 : length(along) / parts;
        }
    }
    return std::max(width, narrowestWay);
}

/// The two faces of a wall give two gaps, and so do the two posts of each.
bool isSameDoor(Edge gap, Edge door, const Walls& walls) {
    constexpr float thickestWall = 0.7F;
    const Vec middle = (gap.from + gap.to) * 0.5F;
    const Vec nearest = door.nearestTo(middle);
    return length(nearest - middle) < thickestWall &&
           std::abs(cross(unit(gap.to - gap.from), unit(door.to - door.from))) < 0.5F &&
           length(door.nearestTo(gap.from) - gap.from) < thickestWall &&
           length(door.nearestTo(gap.to) - gap.to) < thickestWall && !walls.block(middle, nearest);
}

/// Gates that have a rate, stand side by side, and are not one way against each other.
bool standTogether(const Door& one, const Door& other) {
    constexpr float widestCabinet = 2;
    if (!one.rate || !other.rate || !one.line || !other.line) {
        return false;
    }
    const float alike = dot(one.line->normal(), other.line->normal());
    return (one.isOneWay && other.isOneWay ? alike : std::abs(alike)) > 0.8F &&
           std::abs(dot(one.line->normal(), other.line->middle() - one.line->middle())) < 1 &&
           std::min(one.line->distanceTo(other.line->from), one.line->distanceTo(other.line->to)) <
               widestCabinet;
}

void formBanks(std::span<Door> gates) {
    for (const Door& one : gates) {
        for (const Door& other : gates) {
            if (one.bank < other.bank && standTogether(one, other)) {
                const std::size_t joining = other.bank;
                for (Door& gate : gates) {
                    gate.bank = gate.bank == joining ? one.bank : gate.bank;
                }
            }
        }
    }
}

} // namespace

std::vector<Door> doorsOf(const Site& site, std::span<const Door> ofFixtures,
                          std::span<const Corner> corners, const Walls& walls, Point origin) {
    std::vector<Door> doors;
    for (const Gate& gate : site.gates) {
        const Edge line{toVec(gate.from - origin), toVec(gate.to - origin)};
        doors.push_back(
            {line, std::max(length(line.to - line.from), narrowestWay), gate.rate, gate.oneWay});
    }
    for (const Exit& exit : site.exits) {
        doors.push_back({{}, mouthOf(exit, walls, origin)});
    }
    doors.insert(doors.end(), ofFixtures.begin(), ofFixtures.end());
    std::vector<Door> gaps;
    for (const Corner& corner : corners) {
        if (corner.opposite && corner.width >= narrowestWay && corner.width <= widestDoor) {
            gaps.push_back({Edge{corner.place, *corner.opposite}, corner.width});
        }
    }
    std::ranges::stable_sort(gaps, {}, &Door::width);
    for (const Door& gap : gaps) {
        const auto same = std::ranges::find_if(doors, [&](const Door& door) {
            return door.line && isSameDoor(*gap.line, *door.line, walls);
        });
        if (same != doors.end()) {
            same->width = std::min(same->width, gap.width);
        } else if (doors.size() < std::numeric_limits<std::uint16_t>::max()) {
            doors.push_back(gap);
        }
    }
    for (std::size_t door = 0; door < doors.size(); ++door) {
        doors[door].bank = doors[door].bank == 0 ? door : doors[door].bank;
    }
    formBanks(std::span(doors).first(site.gates.size()));
    return doors;
}

std::vector<Edge> sealsOf(std::span<const Corner> corners) {
    std::vector<Edge> seals;
    for (const Corner& corner : corners) {
        if (corner.opposite && corner.width < narrowestWay) {
            seals.push_back({corner.place, *corner.opposite});
        }
    }
    return seals;
}

} // namespace throng
