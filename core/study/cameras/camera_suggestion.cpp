#include "core/study/cameras/camera_suggestion.h"

#include "core/base/parallel.h"
#include "core/edit/elements.h"
#include "core/scenario/latents.h"
#include "core/study/cameras/choosing.h"
#include "core/study/cameras/mounts.h"
#include "core/venue/inspection.h"

namespace throng {
namespace {

using Pick = Chooser::Pick;

/// Of each block with those around it.
Raster worthBySpot(const Grid& grid, const Raster& floor, const SensorValue& value) {
    const double blind = std::max(value.computeError({}), 1e-9);
    Raster worth(grid.size());
    parallelFor(worth.size(), 0, [&](std::size_t block, int) {
        const Point centre = grid.centre(static_cast<int>(block));
        Watched near;
        for (const int other : grid.cellsTouching(Box{centre, centre}.grown(grid.cell))) {
            near.blocks.insert(near.blocks.end(), floor[other] > 0 ? 1 : 0, {other, 1});
        }
        worth[block] = floor[block] > 0 ? std::max(1 - value.computeError(near) / blind, 0.0) : 0;
    });
    return worth;
}

/// Confirming two layouts that read nearly the same would waste the runs.
bool areAlike(const Watched& one, const Watched& other) {
    std::vector<BlockSighting> shared;
    std::ranges::set_intersection(one.blocks, other.blocks, std::back_inserter(shared), {},
                                  &BlockSighting::block, &BlockSighting::block);
    return one.counters == other.counters &&
           2 * shared.size() >= std::max(one.blocks.size(), other.blocks.size());
}

class Search {
public:
    Search(const SensorKit& kit, std::vector<SensorSite> sites, const SensorValue& value,
           std::stop_token stop)
        : kit_(kit), sites_(std::move(sites)),
          error_([this, &value, asked = std::move(stop)](const Choice& choice) {
              throwIfStopped(asked);
              return value.computeError(watchedBy(sites_, choice));
          }) {}

    /// The second fills the budget in larger steps. The third does without the best one's chief.
    std::vector<Choice> shortlist() const {
        const Chooser free(sites_, kit_, error_);
        std::vector<Choice> choices{free.best(Pick::GainForItsPrice)};
        std::vector<bool> barred(sites_.size());
        const auto barChiefOf = [&](const Choice& choice) {
            const Choice ordered = free.inOrderOfWorth(choice);
            for (std::size_t site = 0; site < sites_.size() && !ordered.empty(); ++site) {
                barred[site] =
                    barred[site] || areAlike(sites_[site].watched, sites_[ordered[0]].watched);
            }
        };
        for (const Pick pick : {Pick::Gain, Pick::GainForItsPrice}) {
            if (pick == Pick::GainForItsPrice || kit_.kinds.size() == 1) {
                barChiefOf(choices.back());
            }
            choices.push_back(Chooser(sites_, kit_, error_, barred).best(pick));
        }
        std::ranges::for_each(choices, std::ranges::sort);
        std::ranges::sort(choices, {}, error_);
        choices.erase(std::ranges::unique(choices).begin(), choices.end());
        std::erase(choices, Choice());
        return choices;
    }

    Choice mostCovering(const Raster& floor) const {
        const auto unseen = [&](const Choice& choice) {
            return -floorSeenBy(watchedBy(sites_, choice).blocks, floor);
        };
        const Chooser chooser(sites_, kit_, unseen);
        return std::ranges::min(chooser.best(Pick::GainForItsPrice), chooser.best(Pick::Gain), {},
                                unseen);
    }

    Choice medianByChance(Seed seed) const {
        Random random(seed, Draw::Placement, 1);
        std::vector<Choice> choices(101);
        std::ranges::generate(choices, [&] { return randomChoice(sites_, kit_.budget, random); });
        const auto middle = choices.begin() + std::ssize(choices) / 2;
        std::ranges::nth_element(choices, middle, {}, error_);
        return *middle;
    }

    /// Notes its expectation under a number.
    Sensors described(const Choice& choice, std::size_t number, Findings& notes) const {
        constexpr std::size_t beyond = 4;
        const Chooser chooser(sites_, kit_, error_);
        Choice ordered = chooser.inOrderOfWorth(choice);
        const Choice longer =
            chooser.extended(ordered, Box::infinity, Pick::GainForItsPrice, beyond);
        const std::string suffix = " " + std::to_string(number);
        for (std::ptrdiff_t count = 0; count <= std::ssize(longer); ++count) {
            const Choice first(longer.begin(), longer.begin() + count);
            notes["prices" + suffix].push_back(priceOf(sites_, first));
            notes["errors" + suffix].push_back(error_(first));
        }
        std::ranges::stable_partition(
            ordered, [this](std::size_t site) { return sites_[site].sensor.counters.empty(); });
        for (const std::size_t failing : ordered) {
            Choice rest = ordered;
            std::erase(rest, failing);
            notes["without" + suffix].push_back(error_(rest));
        }
        return sensorsOf(ordered);
    }

    Sensors sensorsOf(const Choice& choice) const { return sensorsAt(sites_, choice); }

private:
    const SensorKit& kit_;
    std::vector<SensorSite> sites_;
    Chooser::Loss error_;
};

} // namespace

Shortlisting shortlistSensors(const Scenario& scenario, SensorKit kit,
                              const ComparisonOptions& options, const StudyControl& control) {
    const auto venue = checkedVenue(scenario);
    const Blocks blocks(venue->countingGrid(),
                        std::max(std::sqrt(venue->plan().floorArea / 900), 2.0));
    // A refusal should not wait for the calibration.
    for (const SensorKind& kind : kit.kinds) {
        mountsFor(*venue, kind);
    }
    const SensorValue value(scenario, venue, blocks, Aim::of(scenario, options.zones),
                            observedSeconds(scenario, options), options.seed, control.stop);
    const Search search(
        kit,
        sensorSites(*venue, kit, blocks, std::bind_front(&SensorValue::computeVariation, &value)),
        value, control.stop);
    const Raster floor = blocks.floor(Coverage(*venue, {}));

    Shortlisting found{.medianByChance = search.sensorsOf(search.medianByChance(options.seed)),
                       .notes = {{"worth_grid", numbersOf(blocks.grid())},
                                 {"worth", worthBySpot(blocks.grid(), floor, value)},
                                 {"budget", {kit.budget}}}};
    for (const Choice& choice : search.shortlist()) {
        found.layouts.push_back(search.described(choice, found.layouts.size(), found.notes));
    }
    found.mostCovering =
        search.described(search.mostCovering(floor), found.layouts.size(), found.notes);
    return found;
}

Study suggestSensors(Scenario scenario, const SensorKit& kit, ComparisonOptions options,
                     const StudyControl& control) {
    Shortlisting found = shortlistSensors(scenario, kit, options, control);
    options.layouts.emplace();
    for (const Sensors& sensors : found.layouts) {
        options.layouts->push_back(addLayout(scenario.site, "suggestion 1", sensors));
    }
    if (found.mostCovering.size() > 0) {
        options.layouts->push_back(addLayout(scenario.site, "most coverage", found.mostCovering));
    }
    return compareCameras(std::move(scenario), options, control, std::move(found.notes));
}

std::optional<WorthMap> worthOf(const Study& study) {
    if (!study.given.contains("worth")) {
        return std::nullopt;
    }
    return WorthMap{gridOf(study.given.at("worth_grid")), study.given.at("worth")};
}

std::optional<Expectation> expectationOf(const Study& study, const LayoutScore& layout) {
    constexpr double leastGain = 0.05;
    const std::string suffix = " " + std::to_string(layout.number);
    if (!study.given.contains("without" + suffix)) {
        return std::nullopt;
    }
    Expectation expectation{.bought = layout.sensors.size(),
                            .without = study.given.at("without" + suffix)};
    std::vector<Expectation::Step>& curve = expectation.curve;
    for (const double price : study.given.at("prices" + suffix)) {
        const double error = study.given.at("errors" + suffix).at(curve.size());
        if (!curve.empty() && error < (1 - leastGain) * curve.back().error) {
            expectation.enough = curve.size();
        }
        curve.push_back({price, error});
    }
    return expectation;
}

} // namespace throng
