#include "core/estimate/network/network_nowcast.h"

#include "core/base/profile.h"
#include "core/crowd/arrivals.h"

namespace throng {
namespace {

/// `means` and `variances` are of each compartment's people.
DensityMap mapDensities(const FlowNetwork& network, std::span<const float> means,
                        std::span<const float> variances) {
    constexpr float minDensity = 0.005F;
    const auto cellArea = static_cast<float>(std::pow(network.venue->countingGrid().cell, 2));
    DensityMap map;
    const auto isSameCell = [](const auto& one, const auto& other) {
        return one.region == other.region;
    };
    for (const auto overlaps : network.gridOverlaps | std::views::chunk_by(isSameCell)) {
        float mean = 0;
        float variance = 0;
        for (const auto [compartment, cell, fraction] : overlaps) {
            mean += means[compartment] * fraction;
            variance += variances[compartment] * fraction * fraction;
        }
        if (mean < minDensity * cellArea) {
            continue;
        }
        // People who keep apart vary less than a Poisson count does.
        const float stdDev = std::sqrt(variance + mean / (1 + mean / cellArea));
        DensityCell& entry =
            map.emplace_back(overlaps.front().region, mean / cellArea, stdDev / cellArea);
        for (float level = 1; std::uint8_t& probability : entry.chance) {
            const float deviation = (std::ceil(level++ * cellArea) - 0.5F - mean) / stdDev;
            probability =
                deviation > 3
                    ? 0
                    : static_cast<std::uint8_t>(std::lround(255 * normalShare(-deviation)));
        }
    }
    return map;
}

/// One estimate for each subject at which enough members have an event of that kind.
std::map<int, IncidentEstimate> estimateEvents(const FlowPosterior& posterior, EventKind kind) {
    constexpr double minProbability = 0.2;
    std::map<int, std::vector<std::vector<double>>> samples;
    for (const FlowMember& member : posterior.members) {
        std::map<int, std::vector<double>> own;
        for (const Event& event : member.events) {
            if (event.kind == kind && isActive(event, member.events, posterior.stateTime)) {
                std::vector<double>& values =
                    own.try_emplace(event.subject, std::vector{event.start, 1.0}).first->second;
                values = {std::min(values[0], event.start), values[1] * event.magnitude};
            }
        }
        for (auto& [subject, values] : own) {
            samples[subject].push_back(std::move(values));
        }
    }
    std::map<int, IncidentEstimate> estimates;
    for (const auto& [subject, rows] : samples) {
        const double probability =
            static_cast<double>(rows.size()) / static_cast<double>(posterior.members.size());
        if (probability >= minProbability) {
            const std::vector<Estimate> columns = estimateColumns(rows);
            estimates[subject] = {{}, probability, columns[0], columns[1]};
        }
    }
    return estimates;
}

void addIncidents(Nowcast& nowcast, const FlowPosterior& posterior) {
    const FlowNetwork& network = *posterior.model->network;
    for (auto& [door, incident] : estimateEvents(posterior, EventKind::Incident)) {
        const auto& element =
            *std::ranges::find(network.elements, door, &FlowNetwork::Element::door);
        incident.element = element.name;
        incident.position = network.venue->toWorld(element.position);
        nowcast.incidents.push_back(std::move(incident));
    }
    std::ranges::stable_sort(nowcast.incidents, std::greater(), &IncidentEstimate::probability);
    for (auto& [sensor, fault] : estimateEvents(posterior, EventKind::SensorFault)) {
        fault.element = posterior.observationOperator->getSensorName(sensor);
        nowcast.sensorFaults.push_back(std::move(fault));
    }
}

double computeFutureArrivals(const Assumptions& problem, std::span<const double> values,
                             double time) {
    const Site& site = problem.venue->site();
    if (std::ranges::all_of(site.spawns, [](const Spawn& spawn) {
            return spawn.bursts.empty() && spawn.streams.empty();
        })) {
        return 0;
    }
    const auto own = problem.space.spawns(values);
    double people = 0;
    for (const auto& [spawn, factor] : std::views::zip(
             own ? *own : site.spawns, problem.space.behaviour(values, {}).arrivalFactors)) {
        people += computeExpectedArrivals(spawn, Box::infinity, factor) -
                  computeExpectedArrivals(spawn, time, factor);
    }
    return people;
}

/// The head count that all spawn areas share is reported with the factor from the first frame.
void updateHeadCountLatent(std::span<double> reported, const FlowModel& model,
                           std::span<const double> values) {
    const LatentSpace& space = model.problem->space;
    for (auto [value, latent] : std::views::zip(reported, space.latents())) {
        if (latent.kind == LatentKind::HeadCount && latent.of.empty()) {
            const auto spawns = space.spawns(values);
            value *= std::ranges::fold_left(model.headCountUpdate.computePresent(*spawns), 1e-9,
                                            std::plus()) /
                     std::ranges::fold_left(*spawns | std::views::transform(&Spawn::present), 1e-9,
                                            std::plus());
            return;
        }
    }
}

} // namespace

ZoneSampler::ZoneSampler(const FlowPosterior& posterior, std::size_t member, std::size_t zone)
    : errors_(&posterior.observationOperator->getChannels()[zone].errors),
      rng_(posterior.seed, Draw::Noise, static_cast<int>(member), -1 - static_cast<int>(zone)),
      time_(posterior.channelStates[zone].time.value_or(posterior.stateTime)) {
    const auto [persistent, transient, covariance] = posterior.channelStates[zone].covariance;
    const ChannelSlots slots(*posterior.model, zone);
    const FlowState& state = posterior.states[member / laneCount];
    const double first = rng_.normal();
    persistentError_ =
        state[slots.persistentError][member % laneCount] + std::sqrt(persistent) * first;
    transientError_ =
        state[slots.transientError][member % laneCount] +
        covariance / std::sqrt(persistent) * first +
        std::sqrt(std::max(transient - covariance * covariance / persistent, 0.0)) * rng_.normal();
}

double ZoneSampler::drawOccupancy(double networkPeople, double time) {
    if (networkPeople < 0.01) {
        return 0;
    }
    const double decay =
        std::exp((std::exchange(time_, time) - time) / errors_->correlationSeconds);
    transientError_ = decay * transientError_ + std::sqrt(1 - decay * decay) * rng_.normal();
    const double root = errors_->computeMeanRoot(networkPeople);
    // A zone that is nearly empty cannot be far off.
    const double error =
        std::min(networkPeople, 1.0) * (errors_->getPersistentLoading(root) * persistentError_ +
                                        errors_->getTransientLoading(root) * transientError_ +
                                        std::sqrt(errors_->whiteDispersion) / 2 * rng_.normal());
    return std::max(std::pow(std::max(root + error, 0.0), 2) - 0.375, 0.0);
}

FlowPosterior::ExitedSample estimateExited(const FlowPosterior& posterior) {
    const FlowNetwork& network = *posterior.model->network;
    double mean = 0;
    double meanSquare = 0;
    for (std::size_t member = 0; member < posterior.members.size(); ++member) {
        const double exited = sumEntries(posterior.states[member / laneCount], member % laneCount,
                                         network.getExitIndex(0), network.getWaitingIndex(0));
        mean += exited / static_cast<double>(posterior.members.size());
        meanSquare += exited * exited / static_cast<double>(posterior.members.size());
    }
    return {posterior.stateTime, mean, std::sqrt(std::max(meanSquare - mean * mean, 0.0))};
}

Nowcast computeNetworkNowcast(const FlowPosterior& posterior) {
    const PhaseTimer timer(Phase::Density);
    const Assumptions& problem = *posterior.model->problem;
    const FlowNetwork& network = *posterior.model->network;
    const Site& site = network.venue->site();
    const float weight = 1 / static_cast<float>(posterior.members.size());
    std::vector<float> means(network.compartmentAreas.size());
    std::vector<float> variances(means.size());
    std::vector<std::vector<double>> latents;
    std::vector<std::vector<double>> exitCounts;
    std::vector<std::vector<double>> zoneCounts;
    std::vector<double> insideCounts;
    std::vector<SimdFloat> occupancies;
    std::vector<SimdFloat> zonePeople(site.zones.size());
    Nowcast nowcast;
    for (const auto& [index, member] : std::views::enumerate(posterior.members)) {
        const FlowState& state = posterior.states[index / laneCount];
        const std::size_t lane = index % laneCount;
        if (lane == 0) {
            computeOccupancies(network, state, occupancies);
            for (auto [people, channel] :
                 std::views::zip(zonePeople, posterior.observationOperator->getChannels())) {
                people = predictOccupancy(
                    channel, [&](int compartment) { return occupancies[compartment]; });
            }
        }
        double inside = 0;
        for (const auto& [compartment, people] : std::views::enumerate(occupancies)) {
            inside += people[lane];
            means[compartment] += weight * people[lane];
            variances[compartment] += weight * people[lane] * people[lane];
        }
        insideCounts.push_back(inside);
        const std::vector<double> values = problem.space.valuesAt(member.standardizedParameters);
        const double clock = computeActiveSeconds(member.events, posterior.stateTime + 1e-3) - 1e-3;
        latents.push_back(problem.space.reported(values, std::abs(clock) < 1e-9 ? 0 : clock));
        updateHeadCountLatent(latents.back(), *posterior.model, values);
        exitCounts.emplace_back();
        for (std::size_t exit = 0; exit < site.exits.size(); ++exit) {
            exitCounts.back().push_back(state[network.getExitIndex(exit)][lane]);
        }
        zoneCounts.emplace_back();
        for (const auto& [zone, people] : std::views::enumerate(zonePeople)) {
            zoneCounts.back().push_back(ZoneSampler(posterior, index, zone)
                                            .drawOccupancy(people[lane], posterior.stateTime));
        }
        nowcast.headCount += weight * (sumEntries(state, lane, 0, network.getPassageIndex(0)) +
                                       computeFutureArrivals(problem, values, posterior.stateTime));
    }
    for (auto [variance, mean] : std::views::zip(variances, means)) {
        variance = std::max(variance - mean * mean, 0.0F);
    }
    nowcast.density = mapDensities(network, means, variances);
    nowcast.latents = estimateColumns(latents);
    nowcast.exits = estimateColumns(exitCounts);
    nowcast.people = estimateOf(std::move(insideCounts));
    nowcast.occupancies = estimateColumns(zoneCounts);
    addIncidents(nowcast, posterior);
    return nowcast;
}

} // namespace throng
