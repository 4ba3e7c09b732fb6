#pragma once

#include "core/crowd/progress.h"
#include "core/measure/exit_counts.h"
#include "core/sense/readings.h"

namespace throng {

/// A person as the window shows them.
struct Dot {
    static constexpr std::int32_t noGoal = -1;

    std::uint32_t id = 0;
    Vec position;
    std::int32_t exit = noGoal; ///< Where they are bound, if they have set off and it is known.

    friend bool operator==(const Dot&, const Dot&) = default;
};

/// What really happened, as far as it is known. It is shown and scored, and never estimated from.
struct Reality {
    std::vector<std::vector<Dot>> people; ///< At each second, by rising id. Empty for mere counts.
    std::vector<int> backlog;             ///< At each second, of a simulation.
    ExitCounts exits;
    std::optional<double> t90;
    ExitCounts gates; ///< Of a simulation: how many had passed each.
    /// Of a simulation: what its counters would have said at each second, had they missed nobody.
    std::vector<std::vector<Count>> counts;
};

/// What the cameras counted at each whole second; nothing where no frame came.
using Frames = std::vector<std::optional<DensityFrame>>;

/// The number of seconds if there is none.
int firstFrameOf(const Frames& frames);

struct Recording {
    Frames frames;
    Reality reality;
    std::vector<float> ages; ///< How long before its second each frame was taken, if known.
    std::vector<std::vector<Count>> counts; ///< At each second, up to the last that has any.

    std::vector<std::optional<std::vector<Step>>> steps;

    /// That of its first frame or count.
    int firstSecond() const;
    Readings at(std::size_t second) const;
};

/// Counts people by the cells of a grid whose origin their positions start from.
DensityFrame countPeople(std::span<const Dot> people, const Grid& grid);

} // namespace throng
