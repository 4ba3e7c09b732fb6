#include "tests/support/validation.h"

#include "core/measure/weidmann.h"
#include "tests/support/validation_run.h"

namespace throng {
namespace {

using namespace validation;

Verdict loneWalker(const std::string& name, Model model) {
    const Run run(name, model);
    return run.finished() ? within(*run.result.reality.t90, {26, 34}, 1, " s") : stalled;
}

/// From 5 s, when the crowd has got going, to 15 s, before its ends are felt.
Verdict fundamentalDiagram(Model model) {
    double worst = 0;
    for (const ZoneMeasures& zone : Run("rimea-04", model).zones()) {
        double density = 0;
        double speed = 0;
        for (const ZoneSample& sample : std::span(zone.seconds).subspan(5, 10)) {
            density += sample.density / 10;
            speed += sample.speed.value_or(0) / 10;
        }
        worst = std::max(worst, std::abs(speed - weidmannSpeed(density)));
    }
    return within(worst, {0, 0.25}, 2, " m/s");
}

Verdict departures(Model model) {
    const Run run("rimea-05", model);
    double worst = 0;
    for (const Person& person : run.start) {
        const std::vector<Vec> track = run.trackOf(person);
        // From the first second on, when an automaton has put them in their cell.
        const auto moved = std::ranges::find_if(track.begin() + 1, track.end(),
                                                [&track](Vec place) { return place != track[1]; });
        worst = std::max(worst, std::abs(static_cast<double>(moved - track.begin()) -
                                         (10 + 90 * person.patience)));
    }
    return within(worst, {0, 2.5}, 1, " s");
}

Verdict corner(Model model) {
    const Run run("rimea-06", model);
    return peopleInWalls(run.scenario, run.result) > 0 ? Verdict{false, "in a wall"} : allOut(run);
}

Verdict speeds(Model model) {
    const Run run("rimea-07", model);
    double worst = 0;
    for (const Person& person : run.start) {
        const std::vector<Vec> track = run.trackOf(person);
        worst =
            std::max(worst, std::abs(length(track.at(18) - track.at(6)) / 12.0 / person.speed - 1));
    }
    return within(100 * worst, {0, 10}, 0, "%");
}

Verdict halfTheExits(Model model) {
    const Run four("rimea-09-four-exits", model);
    const Run two("rimea-09-two-exits", model);
    return four.finished() && two.finished()
               ? within(1.0 * two.duration() / four.duration(), {1.7, 2.3}, 2, "")
               : stalled;
}

Verdict assignedExits(Model model) {
    const Run run("rimea-10", model);
    const std::span counts = run.result.reality.exits.last();
    return {counts[0] == 15 && counts[1] == 8, Message("%1, %2", counts[0], counts[1]).text()};
}

Verdict choiceOfExit(Model model) {
    const Run run("rimea-11", model);
    return run.finished() ? within(run.result.reality.exits.last()[1] / 10.0, {5, 50}, 0, "%")
                          : stalled;
}

Verdict twoBottlenecks(Model model) {
    const int seeds = seedsFor(model);
    double first = 0;
    double second = 0;
    for (int seed = 1; seed <= seeds; ++seed) {
        const Run run("rimea-12", model, seed);
        if (!run.finished()) {
            return stalled;
        }
        const std::vector<ZoneMeasures> zones = run.zones();
        first += zones[0].peakDensity / seeds;
        second += zones[1].peakDensity / seeds;
    }
    return {first > 2.5 && second < 2, formatNumber(first, 1) + ", " + formatNumber(second, 1)};
}

/// By the time at which 90% of each crowd are out, and by that of the last.
Verdict cornerBetweenStraights(Model model) {
    constexpr int seeds = 3;
    std::array<double, 3> most{};
    std::array<double, 3> all{};
    for (int seed = 1; seed <= seeds; ++seed) {
        const Run run("rimea-15", model, seed);
        if (!run.finished()) {
            return stalled;
        }
        const ExitCounts& out = run.result.reality.exits;
        for (std::size_t exit = 0; exit < all.size(); ++exit) {
            for (int second = 0; out.at(second)[exit] < out.last()[exit]; ++second) {
                most[exit] += out.at(second)[exit] < 0.9 * out.last()[exit] ? 1.0 / seeds : 0;
                all[exit] += 1.0 / seeds;
            }
        }
    }
    return {std::ranges::is_sorted(most) && std::ranges::is_sorted(all),
            Message("%1, %2, %3 s", std::round(most[0]), std::round(most[1]), std::round(most[2]))
                .text()};
}

/// A run of Forschungszentrum Jülich's HERMES project, in people a second and a square metre.
struct RealRun {
    std::string name;
    std::string file;
    Fit fit;
    double flow;
    double density;

    bool isCorridor() const { return file.starts_with("corridor"); }
    /// The shares of the people between whose passing it was measured.
    Interval measured() const { return {isCorridor() ? 0.3 : 0.2, 0.8}; }
    double densityTolerance() const { return isCorridor() ? 0.2 : 0.25; }
};

Verdict reconstruction(const RealRun& real, Model model) {
    const int seeds = seedsFor(model);
    double flow = 0;
    double density = 0;
    for (int seed = 1; seed <= seeds; ++seed) {
        const Run run(real.file, model, seed);
        if (!run.finished()) {
            return stalled;
        }
        const ExitCounts& passed = run.result.reality.gates;
        const auto secondOf = [&](double share) {
            int second = 0;
            while (passed.at(second)[0] < share * passed.last()[0]) {
                ++second;
            }
            return second;
        };
        const int from = secondOf(real.measured().low);
        const int until = secondOf(real.measured().high);
        flow += 1.0 * (passed.at(until)[0] - passed.at(from)[0]) / (until - from) / seeds;
        const std::vector<ZoneSample> samples = run.zones().front().seconds;
        for (int second = from; second < until; ++second) {
            density += samples[second].density / (until - from) / seeds;
        }
    }
    return {std::abs(flow / real.flow - 1) <= 0.15 &&
                std::abs(density / real.density - 1) <= real.densityTolerance(),
            formatNumber(flow, 2) + ", " + formatNumber(density, 2)};
}

} // namespace

std::vector<Validation> validations() {
    std::vector<Validation> all{
        {"RiMEA 1", "40 m in 26 to 34 s",
         [](Model model) { return loneWalker("rimea-01", model); }},
        {"RiMEA 1, turned", "The same at 45°",
         [](Model model) { return loneWalker("rimea-01-turned", model); }},
        {"RiMEA 4", "Within 0.25 m/s of Weidmann, at 0.5 to 5 people/m² (ours)", fundamentalDiagram,
         Fit::Fitted},
        {"RiMEA 5", "Each sets off within 2.5 s of their time (ours)", departures},
        {"RiMEA 6", "All get round, and nobody is in a wall", corner},
        {"RiMEA 7", "Each walks within 10% of their speed (ours)", speeds},
        {"RiMEA 9", "Half the exits take 1.7 to 2.3 times as long (ours)", halfTheExits},
        {"RiMEA 10", "15 take the main exit, and 8 the other", assignedExits},
        {"RiMEA 11", "From 5 to 50% take the far exit (ours)", choiceOfExit},
        {"RiMEA 12", "Over 2.5 people/m² at the first door, under 2 at the second (ours)",
         twoBottlenecks, Fit::Fitted},
        {"RiMEA 15",
         "90%, and the last, are out later than by the inner way, sooner than by the outer",
         cornerBetweenStraights, Fit::Fitted},
        {"U-shaped trap", "All get out", [](Model model) { return allOut(Run("u-trap", model)); }}};
    std::ranges::move(ofBuildings(), std::back_inserter(all));
    for (const RealRun& real :
         {RealRun{"Corridor 050-180", "corridor-050-180", Fit::Fitted, 1.17, 0.50},
          {"Corridor 100-180", "corridor-100-180", Fit::Fitted, 2.34, 1.15},
          {"Corridor 145-180", "corridor-145-180", Fit::Fitted, 2.86, 1.64},
          {"Corridor 180-120", "corridor-180-120", Fit::Fitted, 2.31, 2.09},
          {"Corridor 180-095", "corridor-180-095", Fit::Fitted, 1.80, 2.41},
          {"Corridor 180-070", "corridor-180-070", Fit::Fitted, 1.66, 3.01},
          {"Bend 100", "bend-100", Fit::HeldOut, 2.24, 0.82},
          {"Bend 240", "bend-240", Fit::Fitted, 3.53, 1.63},
          {"T-junction 080", "junction-080", Fit::HeldOut, 3.58, 1.62},
          {"T-junction 150", "junction-150", Fit::Fitted, 3.85, 2.16},
          {"Two-way 090", "two-way-090", Fit::Fitted, 3.86, 0.86},
          {"Two-way 160", "two-way-160", Fit::Fitted, 4.51, 1.94}}) {
        all.push_back({real.name,
                       Message("%1 people/s ± 15%, %2 people/m² ± %3%", real.flow, real.density,
                               100 * real.densityTolerance())
                           .text(),
                       [real](Model model) { return reconstruction(real, model); }, real.fit});
    }
    return all;
}

} // namespace throng
