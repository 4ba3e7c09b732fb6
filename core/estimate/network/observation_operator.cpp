#include "core/estimate/network/observation_operator.h"

#include <set>

namespace throng {
namespace {

/// Those that a counter counts in one direction. It sets the binding's `maxRate` and `fraction`.
std::vector<std::size_t> findPassages(const FlowNetwork& network, std::size_t counter,
                                      Direction direction,
                                      ObservationOperator::CounterBinding& binding) {
    constexpr double maxSpecificFlow = 5; // People/m/s.
    const Venue& venue = *network.venue;
    const Counters& counters = network.counters;
    const std::size_t gateCount = venue.site().gates.size();
    std::vector<std::size_t> passages;
    const auto isCounted = [&](Passing::Kind kind, std::size_t index) {
        return counters.counts({kind, index}, counter, direction);
    };
    if (const auto exit = counters.exitOf(counter); exit && isCounted(Passing::Kind::Exit, *exit)) {
        passages.push_back(*exit);
        binding.maxRate = maxSpecificFlow * venue.mesh().doors[gateCount + *exit].width;
    }
    for (std::size_t spawn = 0; spawn < venue.site().spawns.size(); ++spawn) {
        if (isCounted(Passing::Kind::Spawn, spawn)) {
            passages.push_back(network.getSpawnPassage(spawn));
        }
    }
    for (const auto& [line, edge] : std::views::enumerate(counters.lines())) {
        for (const auto kind : {Passing::Kind::LineForward, Passing::Kind::LineBack}) {
            if (isCounted(kind, line)) {
                passages.push_back(network.getLinePassage(line, kind == Passing::Kind::LineBack));
                binding.maxRate = maxSpecificFlow * length(edge.to - edge.from);
                const std::size_t bankSize =
                    std::cmp_less(line, gateCount)
                        ? venue.checkpoints().bank(venue.mesh().doors[line].bank).size()
                        : 1;
                binding.fraction = 1 / std::max(static_cast<double>(bankSize), 1.0);
            }
        }
    }
    return passages;
}

} // namespace

using ChannelKind = Channel::Kind;

double ErrorModel::getPersistentLoading(double root) const {
    // Where the floor is cut up, a few people are always on the other side of a border.
    constexpr double borderLoading = 0.25;
    const bool hasBorder = transientDispersion > 0 && std::isfinite(correlationSeconds);
    return std::hypot(persistentError * getDensityFactor(root) * root / 2,
                      hasBorder ? borderLoading : 0);
}

double ErrorModel::getDensityFactor(double root) const {
    constexpr double queueDensity = 2.5; // People/m².
    constexpr double freeFlowFactor = 0.5;
    return std::lerp(freeFlowFactor, 1, std::min(root * root / queueDensity / area, 1.0));
}

double ErrorModel::getTransientLoading(double root) const {
    // A random walk is kept in people, and the others in their own standard deviations.
    return std::isinf(correlationSeconds)
               ? 1 / (2 * root)
               : std::sqrt(transientDispersion +
                           std::pow(transientError * getDensityFactor(root) * root, 2)) /
                     2;
}

ErrorModel ObservationOperator::getErrorModel(Channel::Kind kind,
                                              const FlowCalibration& calibration) {
    // Real crowds differ more than the calibration's. Errors are relative to the reading, so larger
    // ones would let an empty floor explain it.
    const double scatter = std::clamp(calibration.occupancyScatter, 0.25, 0.35);
    switch (kind) {
    case ChannelKind::Passage:
        return {0.01, 0.1, 0, 25, 0.6};
    case ChannelKind::Zone:
        return {0.7 * scatter, 0.5 * scatter, 0.4, 25, 0.5};
    case ChannelKind::Region:
        return {0.6 * scatter, 0.4 * scatter, 0.4, 25, 0.6};
    case ChannelKind::Catchment:
        return {0.2 * scatter, 0.3 * scatter, 0.7, 40, 0.05};
    case ChannelKind::Floor:
        return {0.002, 0, 0.6, Box::infinity, 0};
    case ChannelKind::Progress:
        break;
    }
    return {0.06, 0.1, 0.3, 20, 0.3};
}

ObservationOperator::ObservationOperator(const FlowModel& model) {
    const FlowNetwork& network = *model.network;
    for (const Zone& zone : network.venue->site().zones) {
        channels_.push_back({ChannelKind::Zone, static_cast<int>(sensorNames_.size()),
                             getErrorModel(ChannelKind::Zone, model.calibration)});
        channels_.back().errors.area = network.counters.zones().areas()[sensorNames_.size()];
        sensorNames_.push_back(zone.name);
    }
    for (const auto [compartment, zone, fraction] : network.zoneOverlaps) {
        channels_[zone].terms.push_back({compartment, fraction});
    }
    for (std::size_t counter = 0; counter < network.counters.all().size(); ++counter) {
        addCounter(model, counter);
    }
    addCameraChannels(model);
}

void ObservationOperator::addCounter(const FlowModel& model, std::size_t counter) {
    const FlowNetwork& network = *model.network;
    const Counters& counters = network.counters;
    for (const Direction direction : {Direction::Both, Direction::Forward, Direction::Back}) {
        if (const auto zone = counters.zoneOf(counter)) {
            bindings_[{counter, direction}] = {*zone};
            continue;
        }
        CounterBinding binding{.maxRate = Box::infinity};
        std::vector<std::size_t> passages = findPassages(network, counter, direction, binding);
        if (passages.empty()) {
            continue;
        }
        // Counters of the same people share a channel.
        std::ranges::sort(passages);
        binding.channel =
            std::ranges::find(channels_, passages, &Channel::passages) - channels_.begin();
        if (binding.channel == channels_.size()) {
            const std::string& name = counters.all()[counter].name;
            if (sensorNames_.empty() || sensorNames_.back() != name) {
                sensorNames_.push_back(name);
            }
            channels_.push_back({ChannelKind::Passage,
                                 static_cast<int>(sensorNames_.size()) - 1,
                                 getErrorModel(ChannelKind::Passage, model.calibration),
                                 {},
                                 passages});
        }
        bindings_[{counter, direction}] = binding;
    }
}

void ObservationOperator::addCameraChannels(const FlowModel& model) {
    constexpr float queueDensity = 3;
    constexpr double nearlyAll = 0.9;
    const FlowNetwork& network = *model.network;
    const Coverage& coverage = model.problem->coverage;
    const auto firstCamera = static_cast<int>(sensorNames_.size());
    const std::vector<Camera> cameras = camerasOf(network.venue->site());
    for (std::size_t camera = 0; camera < coverage.watchers(); ++camera) {
        sensorNames_.push_back(camera < cameras.size() ? cameras[camera].name : "camera");
    }
    struct Catchment {
        double area = 0;
        double visibleArea = 0;
        std::vector<int> gridCells;
        std::map<std::pair<int, int>, std::vector<int>> regions; ///< By band and camera.
    };
    std::map<std::size_t, Catchment> catchments;
    std::vector<int> seenCells;
    exitDirections_.resize(coverage.grid().size());
    for (int gridCell = 0; gridCell < coverage.grid().size(); ++gridCell) {
        const int cell = coverage.floorIn(gridCell) > 0
                             ? network.partition.findCell(coverage.spotIn(gridCell))
                             : FloorPartition::noCell;
        if (cell == FloorPartition::noCell) {
            seenCells.insert(seenCells.end(), coverage.sees(gridCell) ? 1 : 0, gridCell);
            continue;
        }
        Catchment& catchment = catchments[network.partition.getCells()[cell].door];
        catchment.area += coverage.floorIn(gridCell);
        if (coverage.sees(gridCell)) {
            exitDirections_[gridCell] =
                network.partition.getExitDirection(coverage.spotIn(gridCell));
            catchment.visibleArea +=
                coverage.floorIn(gridCell) * coverage.foundIn(gridCell, queueDensity);
            catchment.gridCells.push_back(gridCell);
            catchment
                .regions[{network.partition.getCells()[cell].band, coverage.watcherOf(gridCell)}]
                .push_back(gridCell);
            seenCells.push_back(gridCell);
        }
    }
    const auto usedCameras =
        seenCells | std::views::transform([&](int cell) { return coverage.watcherOf(cell); }) |
        std::ranges::to<std::set>();
    const int onlyCamera = usedCameras.size() == 1 ? firstCamera + *usedCameras.begin() : -1;
    for (Catchment& catchment : catchments | std::views::values) {
        const bool isWhole = catchment.visibleArea > nearlyAll * catchment.area;
        if (isWhole && catchments.size() > 1) {
            addCameraChannel(model, ChannelKind::Catchment, onlyCamera, catchment.gridCells);
        }
        for (const auto& [key, gridCells] : catchment.regions) {
            if (!isWhole || catchment.regions.size() > 1) {
                addCameraChannel(model, ChannelKind::Region, firstCamera + key.second, gridCells);
            }
            addCameraChannel(model, ChannelKind::Progress, firstCamera + key.second, gridCells);
        }
    }
    if (const double seenFraction = coverage.ratio(queueDensity); seenFraction > nearlyAll) {
        addCameraChannel(model, ChannelKind::Floor, onlyCamera, std::move(seenCells));
        channels_.back().errors.persistentError += 0.5 * (1 - seenFraction);
    }
}

void ObservationOperator::addCameraChannel(const FlowModel& model, Channel::Kind kind, int camera,
                                           std::vector<int> gridCells) {
    constexpr float referenceDensity = 4;
    const FlowNetwork& network = *model.network;
    const Coverage& coverage = model.problem->coverage;
    std::map<int, std::pair<float, float>> weights; // On an empty floor, and at that density.
    for (const int gridCell : gridCells) {
        for (const auto& overlap : std::ranges::equal_range(network.gridOverlaps, gridCell, {},
                                                            &FlowNetwork::Overlap::region)) {
            weights[overlap.compartment].first += overlap.fraction * coverage.foundIn(gridCell, 0);
            weights[overlap.compartment].second +=
                overlap.fraction * coverage.foundIn(gridCell, referenceDensity);
        }
    }
    Channel channel{kind, camera, getErrorModel(kind, model.calibration),
                    {},   {},     std::move(gridCells)};
    for (const int gridCell : channel.gridCells) {
        channel.errors.area += kind == ChannelKind::Region ? coverage.floorIn(gridCell) : 0;
    }
    for (const auto& [compartment, weight] : weights) {
        const float referencePeople =
            referenceDensity * std::max(network.compartmentAreas[compartment], 1.0F);
        if (weight.first > 0 &&
            (kind != ChannelKind::Progress || compartment < network.getCellCount())) {
            channel.terms.push_back(
                {compartment, weight.first,
                 std::log(weight.first / std::max(weight.second, 1e-3F * weight.first)) /
                     referencePeople});
        }
    }
    channels_.push_back(std::move(channel));
}

std::optional<ObservationOperator::CounterBinding>
ObservationOperator::findBinding(std::size_t counter, Direction direction) const {
    const auto found = bindings_.find({counter, direction});
    return found == bindings_.end() ? std::nullopt : std::optional(found->second);
}

} // namespace throng
