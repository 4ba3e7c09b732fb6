#include "app/console.h"
#include "app/forecasting.h"
#include "app/ranks.h"
#include "app/request.h"
#include "core/base/parallel.h"
#include "core/run/summary.h"
#include "core/tables/table.h"

#include <iostream>

namespace throng {
namespace {

/// Null without an intervention, and after a stop.
std::shared_ptr<const Outlook> branchOf(ForecastJob& job, const Intervention& intervention,
                                        const std::stop_token& stop) {
    if (intervention.isNone() || stop.stop_requested()) {
        return nullptr;
    }
    try {
        return job.outlook(ForecastJob::Effort::Full, stop, intervention);
    } catch (const Cancelled&) {
        return nullptr;
    }
}

} // namespace

int forecastCommand(const Arguments& arguments) {
    ForecastRequest request = requestFrom(arguments);
    const auto& [from, to, share] = arguments.divert;
    Intervention intervention{arguments.close, arguments.open,   from, to, share,
                              arguments.stop,  arguments.reverse};
    if (!arguments.hold.empty()) {
        intervention.hold = arguments.hold.at(0);
        intervention.holdFor = parseNumber(arguments.hold.at(1)).value_or(0);
    }
    if (!intervention.isNone()) {
        checkIntervention(intervention, request.scenario.site);
    }
    const Interruption interruption;
    // A forecast takes seconds, so under mpirun the first rank makes it alone.
    const Ranks ranks(interruption.token());
    if (ranks.cluster().rank > 0) {
        return statusDone;
    }
    Dispatcher dispatcher(request, interruption.token());
    ForecastJob job(request, interruption.token());
    Snapshot run = follow(job, dispatcher, interruption.token());
    Json summary = summaryOf(run);
    const auto branch = branchOf(job, intervention, interruption.token());
    if (branch) {
        run.branch = {intervention, branch, run.outlook};
        summary["branch"] = summaryOf(*branch, *run.outlook, request.scenario);
    }
    if (arguments.json) {
        std::cout << readableJson(summary);
    } else {
        print(run);
    }
    if (branch && !arguments.json) {
        printBranch(*branch, run);
    }
    // Last, so that a full disk does not cost the answer too.
    dispatcher.finish(run, summary);
    warnOf(run);
    return run.outlook && (branch || intervention.isNone()) ? statusDone : statusFailed;
}

} // namespace throng
