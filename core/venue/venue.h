#pragma once

#include "core/base/random.h"
#include "core/venue/checkpoints.h"
#include "core/venue/ground.h"
#include "core/venue/network.h"
#include "core/venue/passages.h"
#include "core/venue/standing_room.h"
#include "core/venue/terrain.h"

#include <memory>

namespace throng {

/// A site made ready to walk. It never changes, so any number of crowds and threads can share it.
/// Its site is laid out in one plane, and people's positions are offsets from its origin.
class Venue {
public:
    /// Routes are made for favouring each of `competingGates` over the rest of them.
    explicit Venue(Site site, const std::vector<std::string>& competingGates = {});

    /// The same place with other arrivals and choices, which is quick to make. The spawn areas
    /// keep their shapes.
    Venue withDemand(std::vector<Spawn> spawns, RouteChoice choice) const;

    const Site& site() const { return site_; }
    const FloorPlan& plan() const { return plan_; }
    const Mesh& mesh() const { return *mesh_; }
    const Passages& passages() const { return *passages_; }
    const Checkpoints& checkpoints() const { return *checkpoints_; }
    const std::vector<PersonKind>& kinds() const { return kinds_; }
    const Train& trainAt(std::size_t platform) const {
        return site_.exits[mesh_->fixtures.platforms[platform].exit].train.value();
    }
    /// People only walk here: nothing carries, serves or stops them, and nobody waits for another.
    bool isPlain() const { return isPlain_; }
    const Ground& ground() const { return ground_; }
    /// The cells in which people are counted. It has the venue's origin.
    const Grid& countingGrid() const { return countingGrid_; }
    Point toWorld(Vec offset) const { return countingGrid_.origin + toPoint(offset); }
    Vec toOffset(Point p) const { return toVec(p - countingGrid_.origin); }

    /// `alsoShut` are gates that the crowd has made shut, in order.
    const Terrain& terrainAt(double time, std::span<const std::size_t> alsoShut = {}) const;
    /// With exactly the gates in `shut` closed, whatever their schedules say.
    const Terrain& terrainWith(const std::vector<std::size_t>& shut) const;
    bool gatesChangeWithin(Period period) const {
        return schedule_.lower_bound(period.from) != schedule_.lower_bound(period.until);
    }

    const std::vector<std::string>& competingGates() const { return competingGates_; }
    /// `favourite` indexes the competing gates. Without one, the route's number is the exit's.
    std::size_t route(std::size_t exit, std::optional<std::size_t> favourite = {}) const {
        return exit + site_.exits.size() * (favourite ? *favourite + 1 : 0);
    }
    std::size_t stepFreeRoute(std::size_t exit) const { return firstStepFree_ + exit; }
    std::size_t routeToStop(std::size_t stop, bool stepFree) const {
        return firstToAStop_ + stop + (stepFree && firstStepFree_ > 0 ? site_.stops.size() : 0);
    }
    std::optional<std::size_t> stopOf(std::size_t route) const {
        return route < firstToAStop_ ? std::nullopt
                                     : std::optional((route - firstToAStop_) % site_.stops.size());
    }
    /// Of a route to a stop it is the first, since the exit is chosen afterwards.
    std::size_t exitOf(std::size_t route) const { return exits_[route]; }
    /// The routes by each of the doors of the room that holds a place.
    std::span<const std::size_t> alternativesAt(Vec position) const;
    bool isAlternative(std::size_t route) const {
        return route >= firstAlternative_ && route < firstToAStop_;
    }
    /// Whether anyone could change their exit or their door.
    bool offersChoices() const {
        return site_.exits.size() > 1 || firstToAStop_ > firstAlternative_;
    }
    std::size_t routeToWaypoint(std::size_t waypoint) const { return exits_.size() + waypoint; }

    const Network& network() const { return *network_; }
    /// By the walk, if any can be reached.
    std::optional<std::size_t> waypointNear(Vec position) const;
    /// Where the trails to an exit end.
    std::optional<std::size_t> waypointBefore(std::size_t exit) const {
        return lastWaypoints_[exit];
    }

    /// The next gate on a route, or else its exit, as the mesh numbers its doors.
    std::size_t doorAhead(std::size_t route, Vec position) const;

    const StandingRoom& standingRoom(std::size_t spawn) const { return (*standingRooms_)[spawn]; }
    /// For each spawn area the weight of each exit: where it names none, 1 for all but trains.
    const std::vector<float>& destinations(std::size_t spawn) const { return destinations_[spawn]; }
    bool hasWayOut(std::size_t spawn, Vec position) const;
    Vec centreOf(int groundCell) const { return toOffset(ground_.grid.centre(groundCell)); }
    /// A random place in a square round a spot, clear of the walls.
    Vec placeNear(Vec spot, double side, Random& random) const;

private:
    /// Terrains by their shut gates. Those that only a crowd brings about are made when it does.
    struct Terrains;

    std::vector<Route> makeRoutes();
    void makeTerrains(std::vector<Route> routes);
    void makeNetwork();
    void weighDestinations();

    Site site_;
    std::vector<std::string> competingGates_;
    FloorPlan plan_;
    Grid countingGrid_;
    std::shared_ptr<const Mesh> mesh_;
    std::shared_ptr<const Rooms> rooms_;
    std::shared_ptr<const Passages> passages_;
    std::shared_ptr<const Checkpoints> checkpoints_;
    Ground ground_;
    std::vector<PersonKind> kinds_;
    bool isPlain_;
    std::size_t firstStepFree_ = 0; ///< 0 where the usual routes serve everyone.
    std::size_t firstAlternative_ = 0;
    std::size_t firstToAStop_ = 0;
    std::vector<std::vector<std::size_t>> alternatives_; ///< For each room.
    /// Of each route. Those to waypoints have none, and follow.
    std::vector<std::size_t> exits_;
    std::vector<std::optional<std::size_t>> lastWaypoints_;
    std::shared_ptr<const Network> network_;
    std::shared_ptr<Terrains> terrains_;
    std::map<double, const Terrain*> schedule_;
    std::shared_ptr<const std::vector<StandingRoom>> standingRooms_;
    std::vector<std::vector<float>> destinations_;
};

/// Shares by name as weights in the order of `names`. No shares at all give every name 1.
std::vector<float> weightsOf(const Shares& shares, const std::vector<std::string>& names);

} // namespace throng
