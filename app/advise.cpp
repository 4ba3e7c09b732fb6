#include "app/console.h"
#include "app/forecasting.h"
#include "app/request.h"
#include "core/base/parallel.h"
#include "core/forecast/advice.h"
#include "core/run/summary.h"
#include "core/scenario/fields.h"
#include "core/scenario/landmarks.h"

#include <iostream>

namespace throng {
namespace {

std::vector<Allowance> allowancesFrom(const std::vector<std::string>& choices, const Site& site) {
    std::vector<Allowance> allowed;
    for (const std::string& choice : choices) {
        const std::size_t split = std::min(choice.find('='), choice.size());
        const auto action = fromKeyword<Action>(choice.substr(0, split));
        if (!action) {
            throw InputError("--allow %1: the actions are %2.", choice, joined(keywords<Action>));
        }
        const std::string wanted = choice.substr(std::min(split + 1, choice.size()));
        const std::size_t before = allowed.size();
        for (const std::string& name : subjectsOf(*action, site)) {
            if (wanted.empty() || name == wanted || stemOf(name) == wanted) {
                allowed.push_back({*action, name});
            }
        }
        if (allowed.size() == before) {
            throw InputError("--allow %1: the site has nothing of that kind and name.", choice);
        }
    }
    return allowed;
}

/// Those of `throng forecast` that try it.
std::vector<std::string> optionsFor(const Intervention& intervention) {
    std::vector<std::string> words;
    for (const auto& [option, names] : {std::pair{"--close", intervention.close},
                                        {"--open", intervention.open},
                                        {"--reverse", intervention.reverse}}) {
        for (const std::string& name : names) {
            words.insert(words.end(), {option, name});
        }
    }
    if (!intervention.from.empty()) {
        words.insert(words.end(), {"--divert", intervention.from, intervention.to,
                                   formatNumber(intervention.share)});
    }
    if (!intervention.hold.empty()) {
        words.insert(words.end(),
                     {"--hold", intervention.hold, formatNumber(intervention.holdFor)});
    }
    return words;
}

} // namespace

int adviseCommand(const Arguments& arguments) {
    ForecastRequest request = requestFrom(arguments);
    std::vector<Allowance>& allowed = request.scenario.control.allowed;
    allowed =
        arguments.allow.empty() ? allowed : allowancesFrom(arguments.allow, request.scenario.site);
    std::optional<Objective> objective;
    if (arguments.aim) {
        objective = *arguments.aim == "t90" ? Objective::T90 : Objective::PeakDensity;
    }
    const Interruption interruption;
    Dispatcher dispatcher(request, interruption.token());
    ForecastJob job(request, interruption.token());
    const Snapshot run = follow(job, dispatcher, interruption.token());
    std::vector<Advice> advice;
    const auto start = std::chrono::steady_clock::now();
    try {
        throwIfStopped(interruption.token());
        advice = advise(job.posterior(ForecastJob::Effort::Full), allowed, objective,
                        interruption.token());
    } catch (const Cancelled&) {
        std::cerr << "Interrupted before the search was finished.\n";
    }
    Json summary = summaryOf(run);
    summary["search_seconds"] =
        toJson(std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count());
    summary["advice"] = Json::array();
    for (const Advice& one : advice) {
        summary["advice"].push_back({{"action", wordsFor(one.intervention).text()},
                                     {"options", optionsFor(one.intervention)},
                                     {"t90_change", toJson(one.t90Change)},
                                     {"peak_density_change", toJson(one.peakDensityChange)}});
    }
    if (arguments.json) {
        std::cout << readableJson(summary);
    } else {
        print(run);
        for (int rank = 0; const Advice& one : advice) {
            std::cout << '\n'
                      << ++rank << ". " << printable(wordsFor(one.intervention).text()) << '\n'
                      << one.gain().text() << '\n';
        }
    }
    dispatcher.finish(run, summary);
    warnOf(run);
    return advice.empty() ? statusFailed : statusDone;
}

} // namespace throng
