#include "core/venue/checkpoints.h"

#include "core/scenario/stairs.h"

#include <ranges>

namespace throng {

namespace {

using Kind = Checkpoint::Kind;
using Rule = Checkpoint::Rule;

std::optional<Checkpoint> atGate(const Gate& gate, std::size_t number) {
    const bool serves = gate.rate || gate.shutAfter || gate.shutWhenFull;
    if (!serves && !gate.oneWay) {
        return std::nullopt;
    }
    return Checkpoint{Kind::Gate,
                      number,
                      {},
                      serves ? Rule::Served : Rule::Free,
                      gate.oneWay ? Rule::Barred : Rule::Served,
                      static_cast<float>(gate.rate ? 1 / *gate.rate : 0),
                      static_cast<float>(gate.serviceSpread)};
}

Checkpoint atEndOf(const Stair& stair, std::size_t number, bool isLower) {
    // The line's forward is down if the flight is one way down, and otherwise up.
    const bool leadsOn = isLower != (stair.direction == StairDirection::Down);
    const Rule back = leadsOn ? Rule::Free : Rule::Served;
    return {Kind::Flight,
            number,
            {},
            leadsOn ? Rule::Served : Rule::Free,
            stair.direction == StairDirection::Both ? back : Rule::Barred,
            static_cast<float>(1 / capacityOf(stair, isLower))};
}

/// The entrance to a one-way flight, whose queue could block the end of another.
bool isBesideAnOutlet(const Checkpoint& entry, std::span<const Checkpoint> all) {
    constexpr float beside = 4;
    return entry.kind == Kind::Flight && entry.forward == Rule::Served &&
           entry.back == Rule::Barred && std::ranges::any_of(all, [&](const Checkpoint& other) {
               return other.kind == Kind::Flight && other.owner != entry.owner &&
                      other.forward == Rule::Free && other.back == Rule::Barred &&
                      other.line.distanceTo(entry.line.middle()) < beside;
           });
}

} // namespace

Checkpoints::Checkpoints(const Site& site, const Mesh& mesh)
    : ofDoor_(mesh.doors.size(), -1), banks_(mesh.doors.size()),
      index_(list(site, mesh), mesh.bounds, reach) {
    for (std::size_t gate = 0; gate < site.gates.size(); ++gate) {
        banks_[mesh.doors[gate].bank].push_back(gate);
    }
    for (std::vector<std::size_t>& gates : banks_) {
        gates.resize(gates.size() > 1 ? gates.size() : 0);
    }
    for (const Checkpoint& checkpoint : all_) {
        if (isBesideAnOutlet(checkpoint, all_)) {
            banks_[checkpoint.door] = {checkpoint.door};
        }
    }
    for (const std::vector<std::size_t>& gates : banks_) {
        Box box;
        for (const std::size_t gate : gates) {
            box.include(toPoint(all_[ofDoor_[gate]].line.middle()));
        }
        if (!box.empty()) {
            roundBanks_.push_back(box.grown(bankReach));
        }
    }
}

void Checkpoints::add(const Mesh& mesh, std::size_t door, Checkpoint checkpoint) {
    const Edge line = mesh.doors[door].line.value_or(Edge());
    // A balustrade is too thin to run into.
    checkpoint.line = checkpoint.kind == Kind::Flight ? line : mesh.intoTheWalls(line);
    checkpoint.door = door;
    checkpoint.opening = line;
    ofDoor_[door] = static_cast<int>(all_.size());
    all_.push_back(checkpoint);
}

std::vector<Edge> Checkpoints::list(const Site& site, const Mesh& mesh) {
    for (std::size_t number = 0; number < site.gates.size(); ++number) {
        if (const auto checkpoint = atGate(site.gates[number], number)) {
            add(mesh, number, *checkpoint);
        }
    }
    for (std::size_t number = 0; number < site.stairs.size(); ++number) {
        const std::size_t lower = mesh.fixtures.flights[number].firstDoor;
        add(mesh, lower, atEndOf(site.stairs[number], number, true));
        add(mesh, lower + 1, atEndOf(site.stairs[number], number, false));
    }
    for (std::size_t number = 0; number < mesh.fixtures.platforms.size(); ++number) {
        const Platform& platform = mesh.fixtures.platforms[number];
        for (std::size_t door = platform.firstDoor; door < platform.firstDoor + platform.doors;
             ++door) {
            add(mesh, door,
                {.kind = Kind::TrainDoor, .owner = number, .seconds = 1 / mesh.doors[door].flow()});
        }
    }
    return all_ | std::views::transform(&Checkpoint::line) | std::ranges::to<std::vector>();
}

} // namespace throng
