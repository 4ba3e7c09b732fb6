#include "ui/common/field_words.h"

#include <QCoreApplication>
#include <QHash>

namespace throng {
namespace {

struct Fields {
    Q_DECLARE_TR_FUNCTIONS(Fields)

public:
    /// A key that ends in "?" is the wording of a check box.
    static QHash<QString, FieldWords> all() {
        return {
            {"name", {tr("Name")}},
            {"description", {tr("Description")}},
            {"time_limit", {tr("Time limit"), tr("Runs are cut off here.")}},
            {"background", {tr("Background image")}},
            {"image", {tr("File")}},
            {"corner", {tr("Lower left")}},
            {"metres_per_pixel", {tr("One pixel is")}},
            {"opacity", {tr("Opacity")}},
            {"size", {tr("Size")}},
            {"centre", {tr("Centre")}},
            {"radius", {tr("Radius")}},
            {"thickness", {tr("Thickness")}},
            {"low?", {tr("Low: cameras see over it")}},
            {"low", {tr("From", "of a range")}},
            {"high", {tr("To", "of a range")}},
            {"from", {tr("From")}},
            {"to", {tr("To")}},
            {"until", {tr("Until")}},
            {"depth", {tr("Depth"), tr("How deep a passage the gate cuts.")}},
            {"shut", {tr("Shut")}},
            {"when_shut", {tr("When shut")}},
            {"wait", {tr("People wait")}},
            {"go-round", {tr("People go round")}},
            {"present", {tr("At the start"), tr("People who stand here when the run begins.")}},
            {"bursts", {tr("Bursts"), tr("Groups on a timetable, such as trains.")}},
            {"streams",
             {tr("Steady arrivals"), tr("People who come in at random, at a mean rate.")}},
            {"destinations",
             {tr("Destinations"),
              tr("Weights of the exits. With all at 0, any exit may be taken.")}},
            {"time", {tr("First at")}},
            {"people", {tr("Size", "of a group")}},
            {"duration", {tr("Over")}},
            {"times", {tr("Times")}},
            {"every", {tr("Every")}},
            {"rate", {tr("Rate")}},
            {"speed_factor", {tr("Speed factor"), tr("1 only measures. Stairs are about 0.5.")}},
            {"along", {tr("Spread along"), tr("The standard deviation of where people pass.")}},
            {"across", {tr("Spread across"), tr("The standard deviation of where people pass.")}},
            {"links", {tr("Linked to")}},
            {"route_choice",
             {tr("Route choice"), tr("Among chains of waypoints. The lower a weight, the more "
                                     "people shun what it weighs.")}},
            {"alpha", {tr("Detour (α)")}},
            {"beta", {tr("Turning (β)")}},
            {"position", {tr("Position")}},
            {"heading", {tr("Heading"), tr("Anticlockwise from east.")}},
            {"field_of_view", {tr("Field of view")}},
            {"range", {tr("Range")}},
            {"noise", {tr("Counting noise")}},
            {"missed", {tr("Share missed")}},
            {"false_counts", {tr("False counts"), tr("In each frame.")}},
            {"lost_frames", {tr("Share of frames lost")}},
            {"camera_layouts", {tr("Camera layouts"), tr("Named sets of cameras.")}},
            {"cameras", {tr("Cameras")}},
            {"counting", {tr("Counting")}},
            {"cell", {tr("Cell size")}},
            {"layout",
             {tr("Layout in use"), tr("With none, cameras outside any layout are used; with no "
                                      "such camera, the whole floor is seen.")}},
            {"walking", {tr("Walking")}},
            {"walking?", {tr("The truth walks differently")}},
            {"model", {tr("Model")}},
            {"power-law", {tr("Power law")}},
            {"cellular", {tr("Cellular automaton")}},
            {"orca", {tr("ORCA")}},
            {"social-force", {tr("Social force")}},
            {"social_force", {tr("Social force")}},
            {"optimal-steps", {tr("Optimal steps")}},
            {"optimal_steps", {tr("Optimal steps")}},
            {"gradient-navigation", {tr("Gradient navigation")}},
            {"gradient_navigation", {tr("Gradient navigation")}},
            {"rule", {tr("Rule")}},
            {"utility", {tr("Least cost")}},
            {"basic", {tr("Nearest in a straight line")}},
            {"update", {tr("Update")}},
            {"shuffled", {tr("Shuffled")}},
            {"sequential", {tr("Sequential")}},
            {"parallel", {tr("Parallel")}},
            {"reach", {tr("Reach"), tr("Within this, people keep each other off.")}},
            {"weight", {tr("Weight"), tr("Of the cost of being near someone.")}},
            {"absorbing?", {tr("Exits absorb people")}},
            {"wall_horizon", {tr("Horizon for walls")}},
            {"wall_strength", {tr("Strength of walls")}},
            {"wall_range", {tr("Range of walls")}},
            {"foresight",
             {tr("Foresight"), tr("People leave room for where others will be after this time.")}},
            {"repulsion", {tr("Repulsion")}},
            {"wall_repulsion", {tr("Repulsion of walls")}},
            {"wall_reach", {tr("Reach of walls")}},
            {"directions", {tr("Directions")}},
            {"circles", {tr("Step lengths")}},
            {"queue_avoiders",
             {tr("Queue avoiders"),
              tr("The share who change to an exit that they would get out of sooner.")}},
            {"speed", {tr("Mean speed")}},
            {"speed_spread", {tr("Speed spread")}},
            {"time_gap",
             {tr("Time gap"),
              tr("Kept to the person ahead. A longer one lowers the flow through doors.")}},
            {"power_law", {tr("Power law")}},
            {"strength", {tr("Strength")}},
            {"horizon", {tr("Horizon")}},
            {"relaxation", {tr("Relaxation")}},
            {"truth",
             {tr("Simulated truth"),
              tr("How the crowd of a twin run really behaves. The filter never sees this.")}},
            {"exit_shares",
             {tr("Exit shares"), tr("With all at 0, people take the nearest exit.")}},
            {"gate_shares",
             {tr("Gate shares"), tr("With all at 0, people take the shortest way.")}},
            {"departure", {tr("Setting off"), tr("Of those who are there at the start.")}},
            {"distribution", {tr("Distribution")}},
            {"normal", {tr("Normal")}},
            {"uniform", {tr("Uniform")}},
            {"mean", {tr("Mean")}},
            {"spread", {tr("Spread"), tr("The standard deviation, or half the width.")}},
            {"followers",
             {tr("Followers"), tr("They go where most of those moving near them go.")}},
            {"share", {tr("Share")}},
            {"quorum",
             {tr("At least"), tr("With fewer moving near them, they take the nearest exit.")}},
            {"estimator", {tr("Filter")}},
            {"particles", {tr("Particles"), tr("The number of simulated crowds.")}},
            {"observe_until", {tr("Observe until")}},
            {"observe_until?", {tr("Stop observing a twin run")}},
            {"venue",
             {tr("Venue"), tr("An open one has no end to its crowd. If derived, it is open when "
                              "steady arrivals last half an hour.")}},
            {"derived", {tr("Derived")}},
            {"open", {tr("Open")}},
            {"closed", {tr("Closed")}},
            {"look_ahead", {tr("Look ahead"), tr("How far an open venue is forecast.")}},
            {"threshold",
             {tr("Crowded from"), tr("An open venue's forecast says which zones may pass this.")}},
            {"latents",
             {tr("Latents"),
              tr("What the filter learns. With none, they are derived from the layout.")}},
            {"kind", {tr("Kind")}},
            {"of", {tr("Of")}},
            {"against", {tr("Against")}},
            {"prior", {tr("Prior")}},
            {"drift", {tr("Drift"), tr("A second's change, as a share of the prior's width.")}},
            {"method", {tr("Learned by")}},
            {"either", {tr("Either method")}},
            {"default", {tr("The default method")}},
            {"paper", {tr("The paper's method")}},
            {"exit-preference", {tr("Exit preference")}},
            {"gate-preference", {tr("Gate preference")}},
            {"nearness", {tr("Nearness")}},
            {"under-way", {tr("Share under way")}},
            {"pace", {tr("Pace")}},
            {"door-capacity", {tr("Door capacity")}},
            {"arrival-rate", {tr("Arrival rate")}},
        };
    }
};

} // namespace

FieldWords wordsFor(const QString& key) {
    static const QHash<QString, FieldWords> words = Fields::all();
    return words.value(key, {key});
}

QString pluralOf(Part part) {
    const std::array names{Fields::tr("Floors"),    Fields::tr("Zones"),  Fields::tr("Spawn areas"),
                           Fields::tr("Obstacles"), Fields::tr("Exits"),  Fields::tr("Gates"),
                           Fields::tr("Waypoints"), Fields::tr("Cameras")};
    return names.at(static_cast<std::size_t>(part));
}

QString iconNameOf(Part part) {
    constexpr std::array names{"floor", "zone", "spawn",    "obstacle",
                               "exit",  "gate", "waypoint", "camera"};
    return names.at(static_cast<std::size_t>(part));
}

} // namespace throng
