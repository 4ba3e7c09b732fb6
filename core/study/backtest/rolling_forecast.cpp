#include "core/study/backtest/rolling_forecast.h"

#include "core/base/parallel.h"
#include "core/sense/visibility.h"
#include "core/study/backtest/backtest.h"
#include "core/study/backtest/passages.h"

namespace throng {
namespace {

class Scorer {
public:
    Scorer(const Snapshot& run, const Coverage& coverage, int horizon)
        : setup_(run.setup), frames_(setup_->recording.frames), coverage_(coverage),
          horizon_(horizon), zones_(zonesOver(coverage.grid())) {}

    /// A zone is in use if it holds a hundredth of a person, on average.
    Findings given() const {
        Raster inUse = meanCounts(0, setup_->observeUntil);
        inUse.pop_back();
        std::ranges::for_each(inUse, [](double& mean) { mean = mean > 0.01 ? 1 : 0; });
        return {{"horizon", {1.0 * horizon_}},
                {"grid", numbersOf(coverage_.grid())},
                {"zones", numbersOf(zones_)},
                {"in_use", inUse},
                {"realtime_factor", {0}}};
    }

    Findings score(int issued, std::span<const std::pair<Crowd, Crowd>> crowds) const {
        std::vector<std::vector<std::int32_t>> members;
        for (const auto& [now, then] : crowds) {
            members.push_back(cellsOf(then.people, coverage_.grid()));
        }
        Findings found{{"issued", {1.0 * issued}}, {"cells", {}}, {"people", {}}};
        const auto& outcome = frames_[issued + horizon_];
        const std::vector<float> watched = coverage_.countsOf(outcome.value_or(DensityFrame()));
        Raster people(watched.size());
        std::vector<std::vector<double>> counts(zones_.size() + 1,
                                                std::vector<double>(members.size()));
        for (std::size_t member = 0; member < members.size(); ++member) {
            const Visibility visibility(coverage_, members[member]);
            for (const std::int32_t cell : members[member]) {
                people[cell] += 1 / static_cast<double>(members.size());
                const double seen = std::isnan(watched[cell]) ? 0 : visibility.countedIn(cell);
                counts[zoneOf(cell)][member] += seen;
                counts.back()[member] += seen;
            }
        }
        for (int cell = 0; cell < std::ssize(people); ++cell) {
            if (people[cell] > 0) {
                found["cells"].push_back(cell);
                found["people"].push_back(people[cell]);
            }
        }
        int newest = issued;
        while (newest > issued - Backtest::minute && newest > 0 && !frames_[newest]) {
            --newest;
        }
        if (outcome && frames_[newest] && issued >= firstFrameOf(frames_) + Backtest::minute) {
            found.insert({{"counted", meanCounts(issued + horizon_, issued + horizon_)},
                          {"last_frame", meanCounts(newest, newest)},
                          {"last_minute", meanCounts(issued - Backtest::minute + 1, issued)}});
            for (const std::vector<double>& zone : counts) {
                const Estimate estimate = estimateOf(zone);
                found["mean"].push_back(estimate.mean);
                found["low"].push_back(estimate.p05);
                found["high"].push_back(estimate.p95);
            }
        }
        return found;
    }

private:
    static Grid zonesOver(const Grid& cells) {
        Box box = cells.bounds();
        box.low = Point{std::floor(box.low.x / Backtest::zoneSide),
                        std::floor(box.low.y / Backtest::zoneSide)} *
                  Backtest::zoneSide;
        return Grid::covering(box, Backtest::zoneSide);
    }

    int zoneOf(int cell) const {
        return zones_.cellAt(toVec(coverage_.grid().centre(cell) - zones_.origin));
    }

    /// For each zone and last for all, over the frames from one second to another.
    Raster meanCounts(int from, int to) const {
        Raster sums(zones_.size() + 1);
        double frames = 0;
        for (const auto& frame : std::span(frames_).subspan(from, to - from + 1)) {
            frames += frame ? 1 : 0;
            for (const CellCount entry : frame.value_or(DensityFrame())) {
                sums[zoneOf(entry.cell)] += std::fmax(entry.count, 0);
                sums.back() += std::fmax(entry.count, 0);
            }
        }
        std::ranges::for_each(sums, [frames](double& sum) { sum /= std::max(frames, 1.0); });
        return sums;
    }

    std::shared_ptr<const RunSetup> setup_;
    const Frames& frames_;
    const Coverage& coverage_;
    int horizon_;
    Grid zones_;
};

Findings crowdedSpellsOf(const ForecastJob& job) {
    const RunSetup& setup = *job.snapshot().setup;
    Findings found;
    for (const Alert& alert : setup.scenario.control.alerts) {
        if (const auto spells = crowdedSpells(alert, setup.recording, job.known())) {
            std::vector<double>& times = found["crowded " + alert.name];
            for (const Period spell : *spells) {
                times.insert(times.end(), {spell.from, spell.until});
            }
        }
    }
    return found;
}

/// For each alert, 1 if it is raised now.
std::vector<double> raisedAfter(Alarms& alarms, Posterior posterior, const Scenario& scenario,
                                const std::stop_token& stop) {
    std::vector<double> raised(scenario.control.alerts.size());
    if (!scenario.control.alerts.empty()) {
        posterior.options.horizon = leadOf(scenario.control.alerts);
        posterior.options.keepsMaps = false;
        alarms.update(*posterior.outlook(stop), scenario);
    }
    for (std::size_t alert = 0; alert < raised.size(); ++alert) {
        raised[alert] = alarms.isRaised(alert) ? 1 : 0;
    }
    return raised;
}

} // namespace

Study rollForecasts(ForecastRequest request, int horizon, int every, const StudyControl& control) {
    using Clock = std::chrono::steady_clock;
    const Clock::time_point start = Clock::now();
    const auto elapsed = [start] {
        return std::chrono::duration<double>(Clock::now() - start).count();
    };
    if (request.observations.empty()) {
        throw InputError("There is no recording yet. Choose a file of counts or tracks.");
    }
    request.intake = Intake::Whole;
    request.members = request.options.particles;
    ForecastJob job(request, control.stop);
    const Scorer scorer(job.snapshot(), job.known().coverage, horizon);
    const PassageScorer passages(job.snapshot().setup->recording, job.known(), horizon);
    const int firstFrame = job.snapshot().setup->recording.firstSecond();
    const int first = (firstFrame + every - 1) / every * every;
    const int last = job.snapshot().setup->observeUntil - horizon;
    if (last < first) {
        throw InputError("The recording ends before the first forecast could be checked. Give a "
                         "longer one, or look less far ahead.");
    }
    Study study{Backtest::command, request.scenario, request.options.seed, scorer.given()};
    study.given.merge(crowdedSpellsOf(job));
    Alarms alarms;
    study.jobs.resize((last - first) / every + 1);
    try {
        double told = -1;
        for (std::size_t number = 0; number < study.jobs.size(); ++number) {
            while (job.snapshot().now() < first + every * static_cast<int>(number)) {
                job.assimilateNext(control.stop);
            }
            const Posterior now = job.posterior(ForecastJob::Effort::Full);
            const auto crowds =
                crowdsAfter(now.members, *now.known, now.options, horizon, control.stop);
            Findings found = scorer.score(now.members.second, crowds);
            found.merge(passages.score(now.members.second, crowds));
            found["raised"] = raisedAfter(alarms, now, request.scenario, control.stop);
            study.jobs[number] = std::make_shared<const Findings>(std::move(found));
            study.given["realtime_factor"] = {(job.snapshot().now() - firstFrame) / elapsed()};
            if (control.progress && elapsed() > told + 0.5) {
                told = elapsed();
                control.progress(study, told * static_cast<double>(study.jobs.size() - number - 1) /
                                            static_cast<double>(number + 1));
            }
        }
    } catch (const Cancelled&) {
        return study;
    }
    return study;
}

} // namespace throng
