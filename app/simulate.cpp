#include "app/console.h"
#include "app/request.h"
#include "core/run/result_tables.h"
#include "core/run/run_folder.h"
#include "core/run/summary.h"
#include "core/scenario/storeys.h"

#include <iostream>

namespace throng {
namespace {

void print(const Simulation& run, const Site& site) {
    const Reality& reality = run.reality;
    std::cout << run.people << " people; " << keyword(run.status) << " at "
              << formatClock(reality.exits.size() - 1) << ".\n";
    if (reality.t90) {
        std::cout << "90% out at " << formatClock(*reality.t90) << ".\n";
    }
    for (std::size_t exit = 0; exit < site.exits.size(); ++exit) {
        std::cout << "  " << printable(site.exits[exit].name) << ": " << reality.exits.last()[exit];
        if (site.exits[exit].train && run.leftBehind[exit] > 0) {
            std::cout << "; " << run.leftBehind[exit] << " left behind";
        }
        std::cout << '\n';
    }
    for (std::size_t stair = 0; stair < site.stairs.size(); ++stair) {
        std::cout << "  by " << printable(site.stairs[stair].name) << ": "
                  << run.stairs.last()[stair] << '\n';
    }
    if (const int backlog = std::ranges::max(reality.backlog); backlog > 0) {
        std::cout << "Up to " << backlog << " waited for room to come in.\n";
    }
}

Message adviceOn(const Stall& stall, const Site& site) {
    const Place place = placeOf(site, stall.place);
    const std::string x = formatNumber(place.point.x, 1);
    const std::string y =
        formatNumber(place.point.y, 1) +
        (site.patches.empty() ? "" : ", " + printable(site.storeys[place.storey].name));
    switch (stall.cause) {
    case Stall::Cause::ShutGate:
        return Message("People are stuck near (%1, %2), waiting for gate \"%3\", which stays shut.",
                       x, y, printable(stall.gate));
    case Stall::Cause::Counterflow:
        return Message("People are stuck near (%1, %2), where two streams meet and cannot pass. "
                       "Widen the way, or keep them apart.",
                       x, y);
    case Stall::Cause::NoTrain:
        return Message("People are left near (%1, %2) by the last train \"%3\", with no other way "
                       "out.",
                       x, y, printable(stall.gate));
    case Stall::Cause::Blocked:
        break;
    }
    return Message("People are stuck near (%1, %2), though their way is open: this walking model "
                   "does not get them through there.",
                   x, y);
}

} // namespace

int simulateCommand(const Arguments& arguments) {
    ForecastRequest request = requestFrom(arguments);
    Scenario& scenario = request.scenario;
    scenario.timeLimit = arguments.duration.value_or(scenario.timeLimit);
    const auto venue = venueFor(scenario.truth, checkedVenue(scenario));
    SimulationOptions options{.seed = arguments.seed,
                              .kernel = request.options.kernel,
                              .keepPeople = arguments.juelich.has_value(),
                              .measuresZones = true};
    std::optional<Recorder> recorder;
    if (arguments.out) {
        options.record = std::bind_front(
            &Recorder::add, &recorder.emplace(*arguments.out, scenario, *venue, options));
    }
    if (arguments.juelich) {
        refuseToReplace(arguments.file, *arguments.juelich);
    }

    const Interruption interruption;
    const Simulation run = simulate(scenario, *venue, options, interruption.token());
    const Json summary = summaryOf(run, *venue);

    if (arguments.json) {
        std::cout << readableJson(summary);
    } else {
        print(run, scenario.site);
    }
    // Last, so that a full disk does not cost the answer too.
    if (recorder) {
        recorder->finish(run, summary);
    }
    if (arguments.juelich) {
        writeAtomically(*arguments.juelich,
                        juelichTracks(run.reality, venue->countingGrid(), venue->site()));
    }
    if (run.stall) {
        std::cerr << adviceOn(*run.stall, venue->site()).text() << '\n';
    }
    return run.status == Status::Stalled || run.status == Status::Interrupted ? statusFailed
                                                                              : statusDone;
}

} // namespace throng
