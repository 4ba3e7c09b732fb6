#include "core/plans/drawing/importer.h"

#include "core/edit/gate_cutting.h"
#include "core/edit/placement.h"
#include "core/plans/drawing/door_swings.h"
#include "core/plans/drawing/stacking.h"
#include "core/scenario/fields.h"
#include "core/scenario/storeys.h"

#include <set>
#include <utility>

namespace throng {
namespace {

constexpr double joinTolerance = 0.005;
constexpr double shortestLine = 0.05;
constexpr double wallThickness = 0.1;
constexpr double exitLineThickness = 0.8;
constexpr double stairWidth = 1.5;
/// A smaller circle among walls is a column.
constexpr double smallestRoundRoom = 0.6;

Layer inMetres(Layer layer, double scale) {
    for (Mark& mark : layer.marks) {
        moveMark(mark, [&](Point p) {
            if (!coordinateRange.contains(p.x * scale) || !coordinateRange.contains(p.y * scale)) {
                throw InputError("Layer \"%1\" has a point that is too far away for any plan. "
                                 "Check the unit, or leave the layer out.",
                                 layer.name);
            }
            return tidied(p * scale);
        });
        if (auto* circle = std::get_if<Circle>(&mark.figure)) {
            circle->radius = std::min(circle->radius * scale, coordinateRange.high);
        }
        mark.width = std::min(mark.width * scale, coordinateRange.high);
        mark.height = std::round(mark.height * scale * 1000) / 1000;
    }
    return layer;
}

/// Plain lines are joined end to end.
std::vector<Mark> joinedUp(const Layer& layer) {
    std::vector<Mark> marks;
    std::vector<Stroke> loose;
    for (const Mark& mark : layer.marks) {
        const auto* stroke = std::get_if<Stroke>(&mark.figure);
        if (stroke && stroke->size() != 1 &&
            (stroke->empty() || (mark.width == 0 && mark.name.empty() && layer.role != Role::Gate &&
                                 layer.role != Role::Stairs))) {
            loose.push_back(*stroke);
        } else {
            marks.push_back(mark);
        }
    }
    for (Stroke& chain : chained(loose, joinTolerance)) {
        marks.push_back({std::move(chain)});
    }
    return marks;
}

/// Turns the shapes of one storey into elements.
class Builder {
public:
    explicit Builder(const Drawing& drawing) : drawing_(drawing) {}

    std::size_t assumedCounts = 0;
    std::size_t assumedHoles = 0;
    std::map<std::string, std::size_t> unusable; ///< By layer.

    Site build(const Tier& tier, std::span<const Tier> all) {
        tiers_ = all;
        storey_ = tier.storey.name;
        for (const Layer& layer : tier.layers) {
            isLow_ = layer.isLow;
            for (const Mark& mark : joinedUp(layer)) {
                if (!add(layer.role, mark)) {
                    ++unusable[layer.name];
                }
            }
        }
        isLow_ = false;
        addFloors();
        for (const auto& [name, posts] : std::exchange(gates_, {})) {
            Gate gate = gateAlong(site_, posts, Box::infinity);
            gate.name = nameFor("gate", name);
            site_.gates.push_back(gate);
        }
        drawn_.clear();
        return std::exchange(site_, {});
    }

    /// Numbered in turn, which is quicker than looking for a free name among thousands.
    std::string nameFor(const std::string& kind, const std::string& own = "") {
        std::string name = own;
        while (name.empty() || !names_.insert(name).second) {
            const std::string& stem = own.empty() ? kind : own;
            name = stem + " " + std::to_string(++numbers_[stem] + (own.empty() ? 0 : 1));
        }
        return name;
    }

private:
    bool add(Role role, const Mark& mark) {
        if (const auto* stroke = std::get_if<Stroke>(&mark.figure)) {
            return addStroke(role, *stroke, mark);
        }
        if (const auto* circle = std::get_if<Circle>(&mark.figure)) {
            return addCircle(role, *circle, mark);
        }
        return addFilled(role, std::get<Outlines>(mark.figure), mark);
    }

    bool addCircle(Role role, Circle circle, const Mark& mark) {
        if (circle.radius < 0.01 || role == Role::Gate) {
            return false;
        }
        if (role == Role::Floor || role == Role::Room ||
            (role == Role::Wall && circle.radius >= smallestRoundRoom)) {
            return addStroke(role, closed(piecesOf(circle).front()), mark);
        }
        addShape(role, circle, mark.name);
        return true;
    }

    bool addFilled(Role role, const Outlines& area, const Mark& mark) {
        const std::vector<Ring> outers = untangled(area.front());
        if (outers.empty() || role == Role::Gate) {
            return role != Role::Gate && addStroke(role, closed(area.front()), mark);
        }
        for (const Ring& outer : outers) {
            Outlines part{outer};
            for (const Ring& hole : std::span(area).subspan(1)) {
                std::ranges::move(untangled(hole), std::back_inserter(part));
            }
            addArea(role, part, mark.name);
        }
        return true;
    }

    bool addStroke(Role role, Stroke stroke, const Mark& mark) {
        stroke.erase(std::ranges::unique(stroke).begin(), stroke.end());
        if (stroke.empty() || length(boundsOf(stroke).size()) < shortestLine) {
            return false;
        }
        const bool isClosed = stroke.front() == stroke.back();
        if (role == Role::Gate) {
            gates_.insert(gates_.end(), isClosed ? 0 : 1,
                          {mark.name, {stroke.front(), stroke.back()}});
            return !isClosed;
        }
        if (role == Role::Stairs && !isClosed) {
            addStairs(stroke, mark);
            return true;
        }
        const std::vector<Ring> rings =
            isClosed && role != Role::Wall ? untangled(stroke) : std::vector<Ring>();
        addOutlines(role, rings, mark.name);
        const bool isSolid = role == Role::Wall || role == Role::Obstacle;
        const bool asLine =
            rings.empty() ? isSolid || role == Role::Exit : isSolid && mark.width > 0;
        if (asLine) {
            const double usual = isSolid ? wallThickness : exitLineThickness;
            addShape(role, Line{stroke, mark.width >= 0.01 ? mark.width : usual}, mark.name);
        }
        return asLine || !rings.empty();
    }

    void addOutlines(Role role, const std::vector<Ring>& rings, const std::string& name) {
        for (const Ring& ring : rings) {
            if (role == Role::Floor) {
                outlines_.push_back(ring);
            } else {
                addArea(role, {ring}, name);
            }
        }
    }

    void addArea(Role role, const Outlines& area, const std::string& name) {
        if (role == Role::Floor || role == Role::Room) {
            floors_.push_back(area);
            addShape(Role::Floor, Polygon{area.front()}, name);
            for (const Ring& ring : role == Role::Room ? area : Outlines()) {
                addShape(Role::Wall, Line{closed(ring), wallThickness});
            }
        } else {
            for (const Ring& piece : area.size() > 1 ? piecesLeft(area) : area) {
                addShape(role, Polygon{piece}, name);
            }
        }
    }

    /// A hatch and the outline that it fills are one shape.
    bool isNew(Role role, const Shape& shape) {
        const Box box = boundsOf(shape);
        const std::vector<Ring> pieces = piecesOf(shape);
        Point sum;
        for (const Point p : pieces.empty() ? Ring() : pieces.front()) {
            sum += p - box.low;
        }
        return drawn_
            .insert({role,
                     {box.low.x, box.low.y, box.high.x, box.high.y, std::round(sum.x * 100),
                      std::round(sum.y * 100), std::round(areaOf(shape) * 100)}})
            .second;
    }

    void addShape(Role role, const Shape& shape, const std::string& name = "") {
        if (!isNew(role, shape)) {
            return;
        }
        const std::string own = nameFor(roleKeywords.at(static_cast<std::size_t>(role)), name);
        if (role == Role::Floor) {
            site_.floors.push_back({own, shape});
        } else if (role == Role::Exit) {
            site_.exits.push_back({own, shape});
        } else if (role == Role::Zone || role == Role::Stairs) {
            site_.zones.push_back({own, shape, role == Role::Stairs ? slowSpeedFactor : 1});
        } else if (role == Role::Spawn) {
            site_.spawns.push_back({own, shape, headCountOf(shape)});
        } else {
            site_.obstacles.push_back({own, shape, isLow_});
        }
    }

    /// Between storeys they are a flight. Within one, they slow people.
    void addStairs(const Stroke& line, const Mark& mark) {
        const double width = mark.width > 0 ? mark.width : stairWidth;
        const auto last = std::ranges::find(tiers_, mark.lastLevel, &Tier::level);
        if (last == tiers_.end() || last->storey.name == storey_) {
            addShape(Role::Stairs, Line{line, width}, mark.name);
            return;
        }
        const Point half = Segment{line.front(), line.back()}.normal() * (width / 2);
        Stair stair{
            .name = nameFor("stairs", mark.name),
            .lower = {storey_, tidied(line.front() + half), tidied(line.front() - half)},
            .upper = {last->storey.name, tidied(line.back() + half), tidied(line.back() - half)}};
        if (mark.lastLevel < mark.level) {
            std::swap(stair.lower, stair.upper);
        }
        site_.stairs.push_back(stair);
    }

    int headCountOf(const Shape& shape) {
        for (const auto& [place, people] : drawing_.headCounts) {
            if (contains(shape, place * drawing_.metresPerUnit)) {
                return people;
            }
        }
        ++assumedCounts;
        return usualHeadCount(shape);
    }

    /// A hole is an obstacle, but for where another floor lies in it.
    void addFloors() {
        for (const Outlines& area : nested(std::exchange(outlines_, {}))) {
            assumedHoles += area.size() - 1;
            addArea(Role::Floor, area, "");
        }
        const std::vector<Outlines> floors = std::exchange(floors_, {});
        for (const Outlines& floor : floors) {
            for (const Ring& hole : std::span(floor).subspan(1)) {
                std::vector<Outlines> others;
                std::ranges::copy_if(
                    floors, std::back_inserter(others), [&](const Outlines& other) {
                        return &other != &floor && boundsOf(other.front()).overlaps(boundsOf(hole));
                    });
                for (const Ring& piece :
                     others.empty() ? Outlines{hole} : piecesLeft({hole}, others)) {
                    addOutlines(Role::Obstacle, untangled(piece), "");
                }
            }
        }
    }

    const Drawing& drawing_;
    std::set<std::string> names_;
    std::map<std::string, int> numbers_;
    std::span<const Tier> tiers_;
    std::string storey_;
    bool isLow_ = false;
    Site site_;
    std::set<std::pair<Role, std::array<double, 7>>> drawn_;
    std::vector<Ring> outlines_; ///< Of floors, and of holes in them.
    std::vector<Outlines> floors_;
    std::vector<std::pair<std::string, Segment>> gates_;
};

std::vector<Layer> layersInUse(const Drawing& drawing, std::vector<Message>& notes) {
    std::vector<Layer> layers;
    for (const Layer& layer : drawing.layers) {
        if (layer.role != Role::Ignore) {
            layers.push_back(inMetres(layer, drawing.metresPerUnit));
        } else if (layer.isHidden) {
            notes.push_back(
                Message("Layer \"%1\" is frozen or switched off, and was left out (shapes: %2).",
                        layer.name, layer.marks.size()));
        } else {
            notes.push_back(
                Message("Layer \"%1\" was left out (shapes: %2).", layer.name, layer.marks.size()));
        }
    }
    return layers;
}

void addStorey(Site& site, Site added, const Storey& storey) {
    forEachOnAStorey(added, [&storey](auto& element) { element.storey = storey.name; });
    for (const Part part : allParts) {
        withList(added, part, [&]<class List>(List& from) {
            withList(site, part, [&from]<class Other>(Other& to) {
                if constexpr (std::same_as<List, Other>) {
                    std::ranges::move(from, std::back_inserter(to));
                }
            });
        });
    }
    site.storeys.insert(site.storeys.end(), storey.name.empty() ? 0 : 1, storey);
}

} // namespace

Import importOf(const Drawing& drawing) {
    Import result{.scenario = {.georeference = drawing.georeference}, .notes = drawing.notes};
    std::vector<Message>& notes = result.notes;
    Site& site = result.scenario.site;
    if (drawing.doubtAboutUnit) {
        notes.insert(notes.begin(), *drawing.doubtAboutUnit);
    }
    std::vector<Tier> tiers = stacked(layersInUse(drawing, notes), drawing.storeys, notes);
    Builder builder(drawing);
    std::size_t doors = 0;
    for (Tier& tier : tiers) {
        doors += removeDoorSwings(tier.layers);
        addStorey(site, builder.build(tier, tiers), tier.storey);
    }
    const Box all = boundsOf(site);
    for (const Tier& tier : tiers) {
        const std::string& name = tier.storey.name;
        if (!all.empty() && std::ranges::count(site.floors, name, &Floor::storey) == 0) {
            site.floors.push_back({builder.nameFor("floor"),
                                   Polygon{rectangle(tidied(all.low), tidied(all.high))}, name});
            const Message note("No layer gives a floor, so it is a rectangle round the plan.");
            notes.push_back(name.empty() ? note : Message("%1: %2", name, note));
        }
    }
    for (const auto& [layer, count] : builder.unusable) {
        notes.push_back(Message(
            "Skipped in layer \"%1\": shapes that are tiny or don't close (%2).", layer, count));
    }
    noteSkipped(notes, Message("the swings and leaves of doors, which are left open"), doors);
    if (builder.assumedHoles > 0) {
        notes.push_back(
            Message("Outlines that lie within a floor's (%1) were taken for holes in it.",
                    builder.assumedHoles));
    }
    if (builder.assumedCounts > 0) {
        notes.push_back(
            Message("Spawn areas that give no head count (%1) were filled with one person a m².",
                    builder.assumedCounts));
    }
    return result;
}

} // namespace throng
