#pragma once

#include "core/base/message.h"
#include "core/plans/drawing/strokes.h"
#include "core/scenario/scenario.h"

#include <array>

namespace throng {

/// What the shapes of a layer become. A room is a floor with a wall round it.
enum class Role : std::uint8_t {
    Ignore,
    Floor,
    Obstacle,
    Wall,
    Exit,
    Gate,
    Spawn,
    Zone,
    Room,
    Stairs
};

inline constexpr std::array roleKeywords{"ignore", "floor", "obstacle", "wall", "exit",
                                         "gate",   "spawn", "zone",     "room", "stairs"};

/// What tells which storey a shape is on.
enum class StoreyClue : std::uint8_t { Guess, Layers, Heights, None };

inline constexpr std::array storeyClueKeywords{"guess", "layers", "heights", "one"};

struct LengthUnit {
    const char* name;
    double metres;
};

inline constexpr std::array lengthUnits{LengthUnit{"m", 1}, LengthUnit{"cm", 0.01},
                                        LengthUnit{"mm", 0.001}, LengthUnit{"ft", 0.3048},
                                        LengthUnit{"in", 0.0254}};

/// One thing that is drawn: a line, a circle, or a filled area as its outer ring and its holes.
struct Mark {
    std::variant<Stroke, Circle, Outlines> figure;
    double width = 0;                ///< Of a line.
    double height = 0;               ///< Of its lowest point.
    std::optional<double> level;     ///< As a map numbers its storeys.
    std::optional<double> lastLevel; ///< Where a line of stairs ends.
    std::string name;
};

struct Layer {
    std::string name;
    Role role = Role::Ignore;
    std::vector<Mark> marks;
    bool isHidden = false; ///< Frozen or switched off.
    bool isLow = false;    ///< Its obstacles can be seen over.
};

/// Another program's plan, in its own units.
struct Drawing {
    std::vector<Layer> layers;
    double metresPerUnit = 1;
    StoreyClue storeys = StoreyClue::Guess;
    std::optional<Georeference> georeference;
    /// Head counts that are written on the plan, as JuPedSim's "number=12".
    std::vector<std::pair<Point, int>> headCounts;
    std::vector<Message> notes;
    std::optional<Message> doubtAboutUnit;

    void setUnit(double metres) {
        metresPerUnit = metres;
        doubtAboutUnit.reset();
    }
};

struct Import {
    Scenario scenario;
    std::vector<Message> notes;      ///< All that was skipped or assumed.
    std::optional<double> floorArea; ///< Unless its shapes are broken.
};

Box boundsOf(const Mark& mark);
Box boundsOf(const Drawing& drawing);
/// Moves each of its points. A circle keeps its radius.
void moveMark(Mark& mark, const std::function<Point(Point)>& move);

/// Says nothing of none.
void noteSkipped(std::vector<Message>& notes, const Message& what, std::size_t count);

} // namespace throng
