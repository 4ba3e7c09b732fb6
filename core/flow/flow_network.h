#pragma once

#include "core/flow/floor_partition.h"
#include "core/sense/counters.h"

namespace throng {

/// One term of a weighted sum over a vector's entries.
struct WeightedIndex {
    int index = 0;
    float weight = 0;
};

/// A cell-transmission model of a venue. Its graph is the Markov chain that the shortest ways make
/// over the cells of a FloorPartition.
///
/// A state is one vector: the people in each node, those who have left by each exit, those who wait
/// in each spawn area, the count of each passage, and the count of each bottleneck.
struct FlowNetwork {
    /// The people in one cell who are bound for one exit, by one next bottleneck.
    struct Node {
        int cell = 0;
        int exit = 0;
        bool isStepFree = false;
        std::uint16_t route = 0;    ///< One that an agent here would have,
        std::uint16_t spawn = 0;    ///< and its spawn area.
        float seconds = 0;          ///< To cross the cell when it is empty.
        float progress = 0;         ///< Metres towards the nearest exit, in that time.
        float remainingSeconds = 0; ///< From its middle to the exit. Nodes are sorted by this.
        int firstLink = 0;
        int endLink = 0;
        /// The nodes of the same cell to which its people can change. The weight is a penalty in
        /// seconds, which only a closed way outweighs.
        std::vector<WeightedIndex> alternatives;
    };

    struct Link {
        int target = 0;     ///< A node or an exit, as an index of the state.
        int targetCell = 0; ///< The cell count, if it needs no room.
        int bottleneck = 0; ///< The bottleneck count, if there is none.
        float fraction = 0; ///< Of those who leave its node.
    };

    struct Bottleneck {
        enum class Kind : std::uint8_t { Opening, RatedGate, Stairs, FixedRate, Boarding };

        Kind kind = Kind::Opening;
        std::size_t door = 0;  ///< The first of its bank.
        std::size_t owner = 0; ///< The door whose latent capacity factor applies.
        float flow = 0;        ///< People/s.
        /// The exit, gate, bank or flight, as an index of `elements`.
        std::optional<std::size_t> element;
    };

    /// What can have an incident.
    struct Element {
        std::string name;
        Vec position;
        std::size_t door = 0;
        bool hasAlternative = false; ///< Its people can get out by another way.
    };

    /// A sample of the positions from which a spawn area's people start.
    struct Source {
        struct Option {
            int entry = 0; ///< An index of `entries`.
            int exit = 0;
            int favouriteGate = -1;
            float detour = 0; ///< Metres beyond the nearest exit.
        };

        std::size_t spawn = 0;
        float fraction = 0; ///< Of the spawn area's people.
        float extent = 0;   ///< The metres by which the detour varies over its floor.
        std::vector<Option> options;
    };

    struct Entry {
        std::size_t spawn = 0;
        int node = 0;
    };

    /// What a counter can count in one direction. Each of the first two lists begins with the entry
    /// of the state that is next to the passage.
    struct Passage {
        std::vector<WeightedIndex> upstream; ///< Weighted by the probability of passing.
        std::vector<WeightedIndex> downstream;
        std::vector<WeightedIndex> links;
    };

    /// The floor that a compartment shares with a counting cell or a zone. The compartments are the
    /// cells, for those who walk, and then the spawn areas, for those who wait.
    struct Overlap {
        int compartment = 0;
        int region = 0;
        float fraction = 0; ///< Of the compartment.
    };

    /// A cell has ways to so many of its nearest exits, and to `requiredExits`.
    static constexpr std::size_t maxExitCount = 4;

    FlowNetwork(std::shared_ptr<const Venue> sharedVenue, float speed,
                std::span<const std::size_t> requiredExits = {});

    int getCellCount() const { return static_cast<int>(partition.getCells().size()); }
    // Indices of the state.
    int getExitIndex(std::size_t exit) const { return static_cast<int>(nodes.size() + exit); }
    int getWaitingIndex(std::size_t spawn) const {
        return getExitIndex(venue->site().exits.size() + spawn);
    }
    int getPassageIndex(std::size_t passage) const {
        return getWaitingIndex(venue->site().spawns.size() + passage);
    }
    int getBottleneckIndex(std::size_t bottleneck) const {
        return getPassageIndex(passages.size() + bottleneck);
    }
    int getStateSize() const { return getBottleneckIndex(bottlenecks.size()); }

    /// Passages are the exits, the spawn areas, and then each of the counters' lines both ways. The
    /// gates of a bank share the first one's.
    std::size_t getSpawnPassage(std::size_t spawn) const {
        return venue->site().exits.size() + spawn;
    }
    std::size_t getLinePassage(std::size_t line, bool isBack) const;

    std::shared_ptr<const Venue> venue;
    Counters counters;
    FloorPartition partition;
    std::vector<Node> nodes;
    std::vector<Link> links;
    std::vector<Bottleneck> bottlenecks;
    std::vector<Element> elements;
    std::vector<Source> sources;
    std::vector<Entry> entries;
    std::vector<Passage> passages;
    /// For each cell, in m²: its area, or what it needs to pass its doors' flow in one step.
    std::vector<float> storageAreas;
    std::vector<float> compartmentAreas;
    std::vector<Overlap> spawnOverlaps; ///< Of each spawn area's waiting people, by cell.
    std::vector<Overlap> gridOverlaps;  ///< By ascending cell of the counting grid.
    std::vector<Overlap> zoneOverlaps;  ///< By ascending zone.
};

} // namespace throng
