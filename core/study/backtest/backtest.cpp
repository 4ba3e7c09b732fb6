#include "core/study/backtest/backtest.h"

#include "core/tables/csv_writer.h"

#include <numeric>

namespace throng {

namespace {

void addPassages(Backtest& result, const Study& study) {
    constexpr std::size_t each = 6;
    for (const auto& job : study.jobs) {
        const auto numbers =
            job && job->contains("passages") ? job->at("passages") : std::vector<double>();
        for (std::size_t i = 0; i + each <= numbers.size(); i += each) {
            result.passages.push_back({static_cast<int>(job->at("issued").at(0)),
                                       static_cast<std::size_t>(numbers[i]),
                                       {numbers[i + 1], numbers[i + 2], numbers[i + 3]},
                                       numbers[i + 4],
                                       numbers[i + 5]});
        }
    }
    Backtest::PassageErrors& errors = result.passageErrors;
    const auto all = static_cast<double>(result.passages.size());
    for (const auto& [issued, counter, people, counted, line] : result.passages) {
        errors = {std::hypot(errors.forecast, (people.mean - counted) / std::sqrt(all)),
                  std::hypot(errors.straightLine, (line - counted) / std::sqrt(all)),
                  std::max(errors.worst, std::abs(people.mean - counted)),
                  std::max(errors.worstOfTheLine, std::abs(line - counted)),
                  errors.coverage + (counted >= people.p05 && counted <= people.p95 ? 1 / all : 0)};
    }
}

void addAlerts(Backtest& result, const Study& study) {
    const std::vector<Alert>& alerts = study.scenario.control.alerts;
    for (std::size_t alert = 0; alert < alerts.size(); ++alert) {
        const auto spells = study.given.find("crowded " + alerts[alert].name);
        if (spells == study.given.end()) {
            continue;
        }
        std::vector<Period> crowded;
        for (std::size_t i = 0; i + 1 < spells->second.size(); i += 2) {
            crowded.push_back({spells->second[i], spells->second[i + 1]});
        }
        std::vector<Period> raised;
        Period watched{Box::infinity, 0};
        bool wasRaised = false;
        for (const auto& job : std::span(study.jobs).first(study.done())) {
            const double issued = job ? job->at("issued").at(0) : watched.until;
            const bool isRaised = job && job->at("raised").at(alert) > 0;
            watched = {std::min(watched.from, issued), issued};
            if (wasRaised) {
                raised.back().until = issued;
            } else if (isRaised) {
                raised.push_back({issued, issued});
            }
            wasRaised = isRaised;
        }
        result.alerts.push_back(recordOf(alerts[alert], raised, crowded, watched));
    }
}

} // namespace

Message Backtest::verdict() const {
    if (scored.empty() && !passages.empty()) {
        return Message("%1 s ahead, its counts are off by %2 people, and a straight line's by %3",
                       horizon, Message::number(passageErrors.forecast, 1),
                       Message::number(passageErrors.straightLine, 1));
    }
    if (scored.empty() || lastMinute == 0) {
        return Message("Nothing to score yet");
    }
    const Message percent = Message::number(100 * std::abs(1 - ratio()), 0);
    return ratio() < 1
               ? Message("%1 s ahead, its error is %2% below that of the last minute's mean",
                         horizon, percent)
               : Message("%1 s ahead, its error is %2% above that of the last minute's mean",
                         horizon, percent);
}

Backtest backtestOf(const Study& study) {
    Backtest result{.horizon = static_cast<int>(study.setting("horizon")),
                    .zones = gridOf(study.given.at("zones"))};
    const std::vector<double>& inUse = study.given.at("in_use");
    Raster own(inUse.size());
    Raster usual(inUse.size());
    for (const auto& job : study.jobs) {
        if (!job || !job->contains("counted")) {
            continue;
        }
        const Findings& found = *job;
        const auto value = [&found](const char* name, std::size_t zone) {
            return found.at(name).at(zone);
        };
        const auto isCovered = [&value](std::size_t zone) {
            return value("counted", zone) >= value("low", zone) &&
                           value("counted", zone) <= value("high", zone)
                       ? 1
                       : 0;
        };
        for (std::size_t zone = 0; zone < inUse.size(); ++zone) {
            const auto error = [&](const char* name) {
                return inUse[zone] * std::pow(value(name, zone) - value("counted", zone), 2);
            };
            own[zone] += error("mean");
            usual[zone] += error("last_minute");
            result.lastFrame += error("last_frame");
            result.zoneCoverage += inUse[zone] * isCovered(zone);
        }
        const std::size_t all = inUse.size();
        const auto issued = static_cast<int>(value("issued", 0));
        result.totalCoverage += isCovered(all);
        result.scored.push_back({issued,
                                 issued + result.horizon,
                                 {value("mean", all), value("low", all), value("high", all)},
                                 value("counted", all),
                                 value("last_minute", all)});
    }
    const double forecasts = std::max(static_cast<double>(result.scored.size()), 1.0);
    const double cases = forecasts * std::max(std::reduce(inUse.begin(), inUse.end()), 1.0);
    result.forecast = std::sqrt(std::reduce(own.begin(), own.end()) / cases);
    result.lastMinute = std::sqrt(std::reduce(usual.begin(), usual.end()) / cases);
    result.lastFrame = std::sqrt(result.lastFrame / cases);
    result.zoneCoverage /= cases;
    result.totalCoverage /= forecasts;
    std::ranges::transform(own, usual, std::back_inserter(result.zoneRatios),
                           [](double ours, double theirs) {
                               return theirs > 0 ? std::sqrt(ours / theirs) : std::nan("");
                           });
    addPassages(result, study);
    addAlerts(result, study);
    return result;
}

std::string forecastsTable(const Study& study) {
    const Grid grid = gridOf(study.given.at("grid"));
    CsvWriter table("issued,t,x,y,mean", study.scenario.site);
    for (const auto& job : study.jobs) {
        for (std::size_t i = 0; job && i < job->at("cells").size(); ++i) {
            const double issued = job->at("issued").at(0);
            table.row(issued, issued + study.setting("horizon"),
                      grid.centre(static_cast<int>(job->at("cells")[i])), job->at("people").at(i));
        }
    }
    return table.take();
}

} // namespace throng
