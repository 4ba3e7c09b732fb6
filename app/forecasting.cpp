#include "app/forecasting.h"

#include "app/console.h"
#include "core/forecast/incident_text.h"
#include "core/scenario/landmarks.h"

#include <nlohmann/json.hpp>

#include <iostream>
#include <print>

namespace throng {
namespace {

void printCrowding(const Outlook& outlook, const Scenario& scenario) {
    std::cout << "At " << formatClock(outlook.end()) << ": " << withBand(outlook.people.back(), 0)
              << " people\n";
    for (std::size_t zone = 0; zone < outlook.zones.size(); ++zone) {
        const ZoneRisk risk = outlook.riskIn(zone, scenario.estimator.threshold);
        std::cout << Message("  %1: %2% likely to reach %3 people/m²",
                             printable(scenario.site.zones[zone].name),
                             std::round(100 * risk.chance), scenario.estimator.threshold)
                         .text()
                  << (risk.when ? ", at " + clockWithBand(*risk.when) : "") << '\n';
    }
}

void printOutlook(const Outlook& outlook, const RunSetup& setup) {
    if (setup.isOpen) {
        printCrowding(outlook, setup.scenario);
        return;
    }
    const Reality& truth = setup.recording.reality;
    if (outlook.t90) {
        std::cout << "90% out at " << clockWithBand(*outlook.t90);
    } else {
        std::print("90% may not be out within the time limit, and not before {}",
                   formatClock(outlook.t90LowerBound.value_or(outlook.issued)));
    }
    std::cout << (truth.t90 ? "; truly " + formatClock(*truth.t90) : "") << '\n';
    if (outlook.clearanceTime) {
        std::println("All out at {}", clockWithBand(*outlook.clearanceTime));
    }
    const auto& exits = setup.scenario.site.exits;
    for (std::size_t exit = 0; exit < exits.size(); ++exit) {
        std::cout << "  " << printable(exits[exit].name) << ": "
                  << withBand(outlook.exits.back()[exit], 0)
                  << (truth.exits.size() > 0 ? "; truly " + std::to_string(truth.exits.last()[exit])
                                             : "")
                  << '\n';
    }
    if (outlook.peakPlace) {
        std::cout << "Densest near " << printable(nameNear(setup.scenario.site, *outlook.peakPlace))
                  << ", at about " << formatClock(outlook.peakTime.mean) << ": "
                  << withBand(outlook.peakDensity, 1) << " people/m²\n";
    }
    if (outlook.unfinished > 0 && !outlook.clearanceTime) {
        std::cout << outlook.unfinished << " of " << outlook.members
                  << " simulated crowds stalled or met the time limit.\n";
    }
}

void printAlerts(const Snapshot& run) {
    const Scenario& scenario = run.setup->scenario;
    for (std::size_t i = 0; const Alert& alert : scenario.control.alerts) {
        const ZoneRisk risk = riskOf(alert, *run.outlook, scenario.site);
        std::cout << (run.alarms.isRaised(i++) ? "ALERT " : "No alert ") << printable(alert.name)
                  << ": " << formatNumber(100 * risk.chance, 0) << "% likely"
                  << (risk.when ? ", at " + clockWithBand(*risk.when) : "") << '\n';
    }
}

void printIncidents(const Nowcast& nowcast, const Site& site) {
    for (const IncidentEstimate& incident : nowcast.incidents) {
        std::println("{}", printable(describeIncident(incident, site).text()));
    }
    for (const IncidentEstimate& fault : nowcast.sensorFaults) {
        std::println("{}", printable(describeSensorFault(fault).text()));
    }
}

void warnOf(const FeedHealth& feed) {
    if (feed.late + feed.unreadable + feed.outside > 0) {
        std::cerr
            << Message(
                   "Rows that were passed over: %1 late, %2 unreadable, %3 outside the venue.\n",
                   feed.late, feed.unreadable, feed.outside)
                   .text();
    }
    if (feed.oversize + feed.tooFrequent > 0) {
        std::cerr << Message("Dropped: %1 oversize messages, and %2 rows that came too fast.\n",
                             feed.oversize, feed.tooFrequent)
                         .text();
    }
    for (const SensorState& sensor : feed.sensors) {
        if (sensor.condition >= Condition::WrongClock) {
            std::cerr << "Sensor " << printable(sensor.name) << ": "
                      << conditionKeywords.at(static_cast<std::size_t>(sensor.condition)) << '\n';
        }
    }
}

} // namespace

Snapshot follow(ForecastJob& job, Dispatcher& dispatcher, const std::stop_token& stop) {
    ProgressLine line;
    std::string newest;
    const auto showProgress = [&](const Snapshot& sofar) {
        line.show("Observed " + formatClock(sofar.now()) +
                  (sofar.feed ? newest : " of " + formatClock(sofar.setup->observeUntil)));
    };
    const auto send = [&](const Snapshot& sofar) {
        const Outlook& outlook = *sofar.outlook;
        newest = outlook.t90 ? "; 90% out at " + clockWithBand(*outlook.t90)
                             : Message("; %1 people at %2", withBand(outlook.people.back(), 0),
                                       formatClock(outlook.end()))
                                   .text();
        for (std::size_t i = 0; const Alert& alert : sofar.setup->scenario.control.alerts) {
            newest += sofar.alarms.isRaised(i++) ? "; ALERT " + printable(alert.name) : "";
        }
        newest += sofar.feed && !sofar.feed->isConnected ? "; the broker is away" : "";
        showProgress(sofar);
        dispatcher.sendIfNew(sofar);
        if (job.isWaiting(std::chrono::seconds(2))) {
            dispatcher.save(sofar);
        }
    };
    return runForecast(job, stop, {showProgress, send});
}

void print(const Snapshot& run) {
    const RunSetup& setup = *run.setup;
    if (run.outlook) {
        printOutlook(*run.outlook, setup);
        printAlerts(run);
    }
    if (!run.nowcasts.empty()) {
        printIncidents(*run.nowcasts.back(), setup.scenario.site);
        std::cout << "After observing " << formatClock(run.now()) << ", at "
                  << formatNumber(run.realtimeFactor, 1) << " times real time on "
                  << setup.instructions << ":\n";
        std::vector<std::string> untold;
        for (std::size_t latent = 0; latent < setup.latents.size(); ++latent) {
            if (run.isUntold(latent)) {
                untold.push_back(printable(setup.latents[latent].name));
            } else if (!setup.isOpen || setup.latents[latent].of.empty()) {
                std::cout << "  " << printable(setup.latents[latent].name) << ": "
                          << withBand(run.nowcasts.back()->latents[latent], 2) << '\n';
            }
        }
        if (!untold.empty()) {
            std::cout << "The sensors tell nothing of " << joined(untold) << ".\n";
        }
    }
}

void printBranch(const Outlook& branch, const Snapshot& run) {
    std::cout << "With the change:\n";
    RunSetup setup = *run.setup;
    setup.recording = {};
    printOutlook(branch, setup);
    std::cout << "Peak density " << withBand(branch.peakDensity, 1) << " people/m², and without it "
              << withBand(run.outlook->peakDensity, 1) << '\n';
}

void warnOf(const Snapshot& run) {
    printNotes(run.setup->notes);
    warnOf(run.feed.value_or(FeedHealth()));
    if (run.implausibleCount > 0) {
        std::println(stderr,
                     "Counts that were left out, because no door or zone could give so many: {}.",
                     run.implausibleCount);
    }
    if (run.isUnexplained()) {
        std::cerr << "No simulated crowd explains the latest counts, so do not rely on this "
                     "forecast. Check the layout, the arrivals and the cameras.\n";
    }
    for (const std::size_t latent : run.surprises()) {
        std::cerr << "The readings put " << printable(run.setup->latents[latent].name) << " at "
                  << formatNumber(100 * run.nowcasts.back()->latents[latent].mean, 0)
                  << "% of what the scenario states. Check its numbers.\n";
    }
    if (!run.outlook) {
        std::cerr << "Interrupted before the look-ahead was finished.\n";
    }
}

} // namespace throng
