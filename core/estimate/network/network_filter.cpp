#include "core/estimate/network/network_filter.h"

#include "core/estimate/first_frame.h"
#include "core/estimate/network/calibration.h"
#include "core/estimate/network/network_nowcast.h"

namespace throng {
namespace {

/// At least `particles`, and as many more as a sweep of fixed cost pays for.
std::size_t chooseMemberCount(const FlowNetwork& network, int particles) {
    constexpr std::size_t linkBudget = 150'000;
    return std::max<std::size_t>(
        particles, std::clamp<std::size_t>(linkBudget / network.links.size(), 256, 1024));
}

} // namespace

NetworkFilter::NetworkFilter(std::shared_ptr<const Assumptions> problem,
                             const FilterOptions& options, double timeLimit,
                             const std::stop_token& stop)
    : model_(makeFlowModel(std::move(problem), stop)),
      operator_(std::make_shared<const ObservationOperator>(*model_)),
      accumulator_(model_, operator_),
      sampler_(model_, operator_, makeEventPrior(*model_),
               chooseMemberCount(*model_->network, options.particles), options),
      seed_(options.seed), timeLimit_(timeLimit) {}

std::optional<AnalysisDiagnostics> NetworkFilter::next(const Readings& readings,
                                                       const std::stop_token& stop) {
    const std::vector<Count> counts = accumulator_.addReadings(++second_, readings);
    if (readings.frame && second_ <= FirstFrame::latest && !std::exchange(hasFrame_, true)) {
        auto model = std::make_shared<FlowModel>(*model_);
        model->headCountUpdate = {*model->problem, *model->network, *readings.frame, second_};
        model_ = std::move(model);
        sampler_.restart(model_, makeEventPrior(*model_));
    }
    if (second_ % ObservationAccumulator::blockSeconds == 0) {
        const AnalysisDiagnostics diagnostics = analyzeBlock(stop);
        nowcast_.diagnostics =
            diagnostics.normalizedResidual > 0 ? std::optional(diagnostics) : std::nullopt;
    } else {
        nowcast_.density.clear();
        nowcast_.diagnostics.reset();
    }
    nowcast_.counts.clear();
    for (const auto& [counter, direction, people] : counts) {
        nowcast_.counts.push_back({static_cast<std::int32_t>(counter),
                                   std::to_underlying(direction), static_cast<float>(people)});
    }
    return nowcast_.diagnostics;
}

AnalysisDiagnostics NetworkFilter::analyzeBlock(const std::stop_token& stop) {
    constexpr std::size_t nowcastMemberCount = 96;
    constexpr double passingMemory = 0.9; // For each block with counts.
    ObservationBlock block =
        accumulator_.closeBlock({sampler_.getTime(), static_cast<double>(second_)});
    for (const auto& [door, report] : reports_) {
        if (second_ <= report.expiry) {
            block.reports[door] = report.hasIncident;
        }
    }
    const bool hasObservations = !block.observations.empty();
    double counted = 0;
    for (const ScalarObservation& observation : block.observations) {
        counted += observation.isComplete && operator_->getChannels()[observation.channel].kind ==
                                                 Channel::Kind::Passage
                       ? observation.people
                       : 0;
    }
    const SmcSampler::Analysis analysis = sampler_.assimilateBlock(std::move(block), stop);
    const AnalysisDiagnostics diagnostics{analysis.effectiveSampleSize,
                                          std::sqrt(analysis.squaredResidual)};
    const FlowPosterior posterior = drawPosterior(nowcastMemberCount);
    nowcast_ = computeNetworkNowcast(posterior);
    if (hasObservations) {
        unexplainedCount_ = diagnostics.normalizedResidual > AnalysisDiagnostics::residualThreshold
                                ? unexplainedCount_ + 1
                                : 0;
        countedPassing_ = passingMemory * countedPassing_ + counted;
        predictedPassing_ = passingMemory * predictedPassing_ + analysis.predictedPassing;
        exitedHistory_.push_back(estimateExited(posterior));
    }
    return diagnostics;
}

Nowcast NetworkFilter::getNowcast() const {
    return nowcast_;
}

std::unique_ptr<Assimilator> NetworkFilter::finalizeCopy(const std::stop_token& stop) const {
    constexpr int finalSweepCount = 15;
    auto copy = std::make_unique<NetworkFilter>(*this);
    std::optional<AnalysisDiagnostics> diagnostics = nowcast_.diagnostics;
    if (sampler_.getTime() < second_) {
        const AnalysisDiagnostics last = copy->analyzeBlock(stop);
        diagnostics = last.normalizedResidual > 0 ? std::optional(last) : std::nullopt;
    }
    if (!copy->exitedHistory_.empty()) {
        copy->sampler_.rejuvenateMembers(finalSweepCount, stop);
    }
    copy->nowcast_ = computeNetworkNowcast(copy->drawPosterior(sampler_.getMembers().size()));
    copy->nowcast_.diagnostics = diagnostics;
    copy->nowcast_.counts = nowcast_.counts;
    return copy;
}

FlowPosterior NetworkFilter::drawPosterior(std::size_t memberCount) const {
    FlowPosterior posterior{
        .model = model_,
        .observationOperator = operator_,
        .eventPrior = sampler_.getEventPrior(),
        .seed = seed_,
        .second = second_,
        .stateTime = sampler_.getTime(),
        .states = std::vector(memberCount / laneCount, FlowState(sampler_.getState(0).size())),
        .channelStates = accumulator_.getChannelStates(),
        .counterStates = accumulator_.getCounterStates()};
    for (const auto& [index, source] : std::views::enumerate(sampler_.drawIndices(memberCount))) {
        posterior.members.push_back(sampler_.getMembers()[source]);
        for (auto [entry, original] :
             std::views::zip(posterior.states[index / laneCount], sampler_.getState(source))) {
            entry.lanes[index % laneCount] = original[source % laneCount];
        }
    }
    posterior.adoptLatestFrame();
    return posterior;
}

std::shared_ptr<const FlowPosterior> NetworkFilter::getFlowPosterior() const {
    constexpr double unexplainedFlowError = 0.3;
    auto posterior = std::make_shared<FlowPosterior>(drawPosterior(sampler_.getMembers().size()));
    posterior->exitedHistory = exitedHistory_;
    // Where no parameters explain the readings, the forecast carries on the flow that was counted.
    const bool isUnexplained = unexplainedCount_ >= AnalysisDiagnostics::unexplainedCount;
    posterior->addProcessNoise(extendTimeLimit(timeLimit_, second_),
                               isUnexplained ? (countedPassing_ + 1) / (predictedPassing_ + 1) : 1,
                               isUnexplained ? unexplainedFlowError : 0);
    return posterior;
}

MemberSample NetworkFilter::sample(std::size_t count) const {
    return liftMembers(getFlowPosterior(), count);
}

MemberSample liftMembers(std::shared_ptr<const FlowPosterior> posterior, std::size_t count) {
    count = std::min(count, posterior->members.size());
    const int second = posterior->second;
    return {count, second, [source = std::move(posterior), count](std::size_t index) {
                return source->liftMember(index * source->members.size() / count);
            }};
}

void NetworkFilter::addReport(const IncidentReport& report) {
    constexpr int standingSeconds = 120;
    const std::vector<FlowNetwork::Element>& elements = model_->network->elements;
    const auto index = indexOf(elements, report.element);
    if (!index) {
        throw InputError("\"%1\" can have no incident. Use one of %2.", report.element,
                         joined(namesOf(elements)));
    }
    const auto door = static_cast<int>(elements[*index].door);
    const bool hasIncident = report.kind != IncidentReport::Kind::Dismissed;
    reports_[door] = {hasIncident, second_ + standingSeconds};
    const double time = std::max(sampler_.getTime(), 1e-3);
    const EventProcess& process = sampler_.getEventPrior().findProcess({EventKind::Incident, door});
    sampler_.editEvents([&](std::vector<Event>& events, Random& rng) {
        bool agrees = false;
        for (Event& event : events) {
            if (event.kind == EventKind::Incident && event.subject == door &&
                isActive(event, events, time)) {
                const bool isKept = report.kind == IncidentReport::Kind::Confirmed ||
                                    (hasIncident && event.magnitude == 0);
                event.end = isKept ? std::max(event.end, time + standingSeconds) : time;
                event.isReported = isKept;
                agrees = agrees || isKept;
            }
        }
        if (hasIncident && !agrees) {
            const double magnitude =
                report.kind == IncidentReport::Kind::Confirmed ? process.drawMagnitude(rng) : 0;
            events.push_back({EventKind::Incident, door, time - 1e-4,
                              time + process.drawDuration(standingSeconds, rng), magnitude, true});
        }
    });
    sampler_.addReport(door, hasIncident);
    nowcast_.incidents =
        computeNetworkNowcast(drawPosterior(sampler_.getMembers().size())).incidents;
}

} // namespace throng
