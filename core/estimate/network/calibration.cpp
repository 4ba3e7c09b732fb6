#include "core/estimate/network/calibration.h"

#include "core/base/files.h"
#include "core/base/parallel.h"
#include "core/base/version.h"
#include "core/crowd/arrivals.h"
#include "core/crowd/progress.h"
#include "core/estimate/member.h"
#include "core/scenario/scenario_file.h"
#include "core/walk/instructions.h"

#include <Eigen/Cholesky>

#include <dlfcn.h>
#include <fstream>
#include <link.h>
#include <numeric>

namespace throng {
namespace {

constexpr double maxRunSeconds = 3600;
constexpr auto constantCount = std::size_t{std::to_underlying(FlowConstant::FirstBottleneck)};

/// What one run did: at each of `times`, the count of each exit and the walkers in each cell.
struct RunRecord {
    FlowMember member;
    std::vector<double> times;
    std::vector<double> values;
    std::optional<double> t90;
};

std::array<double, laneCount> computeT90s(const FlowModel& model,
                                          std::span<const FlowMember> members) {
    const FlowNetwork& network = *model.network;
    FlowBatch batch(model, members);
    FlowState state = batch.makeInitialState();
    std::array<double, laneCount> t90s{};
    for (int second = 0; second < maxRunSeconds && std::ranges::max(t90s) == second; ++second) {
        const double time = second;
        batch.advanceState(state, {time, time + 1});
        for (std::size_t lane = 0; lane < members.size(); ++lane) {
            const double total = sumEntries(state, lane, 0, network.getPassageIndex(0)) +
                                 batch.computeFutureArrivals(lane, time + 1);
            const double exited =
                sumEntries(state, lane, network.getExitIndex(0), network.getWaitingIndex(0));
            t90s.at(lane) += t90s.at(lane) == time && exited < 0.9 * total ? 1 : 0;
        }
    }
    return t90s;
}

RunRecord runAgents(const FlowModel& model, FlowMember flowMember, Seed seed,
                    const std::stop_token& stop) {
    constexpr int timeCount = 14;
    const Assumptions& problem = *model.problem;
    const FlowNetwork& network = *model.network;
    const double expectedT90 = computeT90s(model, {&flowMember, 1}).front();
    const int interval = 5 * static_cast<int>(std::ceil(expectedT90 / timeCount / 5 + 1e-9));
    Member member =
        startMember(problem, problem.space.valuesAt(flowMember.standardizedParameters), seed);
    const int headCount = totalPeople(member.crowd, problem.venue->site());
    Stepper stepper(*problem.venue, problem.walking);
    ProgressWatch monitor(*problem.venue, std::min(2 * expectedT90 + 60, maxRunSeconds));
    RunRecord record{std::move(flowMember)};
    for (int second = 1; member.crowd.totalLeft() <= 0.9 * headCount &&
                         monitor.status(member.crowd) == Status::Running;
         ++second) {
        throwIfStopped(stop);
        advance(member, problem.space, stepper);
        if (second % interval == 0) {
            record.times.push_back(second);
            record.values.append_range(member.crowd.left);
            std::vector<double> walkers(network.getCellCount() + 1);
            for (const Person& person : member.crowd.people) {
                walkers[network.partition.findCell(person.position) + 1] += person.walking ? 1 : 0;
            }
            record.values.append_range(walkers | std::views::drop(1));
        }
    }
    record.t90 = member.history.t90(headCount);
    return record;
}

/// The network's counterpart of a record's values, with a column for each of `members`.
Eigen::MatrixXd predictRecord(const FlowModel& model, const RunRecord& record,
                              std::span<const FlowMember> members) {
    const FlowNetwork& network = *model.network;
    FlowBatch batch(model, members);
    FlowState state = batch.makeInitialState();
    Eigen::MatrixXd predictions(record.values.size(), members.size());
    std::vector<SimdFloat> values;
    Eigen::Index row = 0;
    for (double previous = 0; const double time : record.times) {
        batch.advanceState(state, {std::exchange(previous, time), time});
        computeOccupancies(network, state, values);
        values.resize(network.getCellCount());
        values.insert(values.begin(), state.begin() + network.getExitIndex(0),
                      state.begin() + network.getWaitingIndex(0));
        for (const SimdFloat& value : values) {
            for (Eigen::Index lane = 0; lane < predictions.cols(); ++lane) {
                predictions(row, lane) = value[lane];
            }
            ++row;
        }
    }
    return predictions;
}

/// The standard deviation of each of a record's values. It allows for their correlation in time.
Eigen::VectorXd computeErrors(const FlowModel& model, const RunRecord& record) {
    const std::size_t exitCount = model.network->venue->site().exits.size();
    Eigen::VectorXd errors(record.values.size());
    for (const auto& [row, value] : std::views::enumerate(record.values)) {
        const bool isExit = row % (exitCount + model.network->getCellCount()) < exitCount;
        errors[row] = 2 * std::sqrt(4 + value + std::pow((isExit ? 0.02 : 0.3) * value, 2));
    }
    return errors;
}

/// One Gauss-Newton step of the offsets, with finite differences and a Cauchy loss.
void improveOffsets(FlowModel& model, std::span<const RunRecord> records) {
    constexpr std::array priorStdDevs{0.1, 0.3, 0.5, 0.9, 0.7, 0.3, 0.2, 0.5, 0.4, 1e-3};
    constexpr std::array bottleneckStdDevs{0.15, 0.4};
    constexpr double difference = 0.05;
    const auto size = std::ssize(model.calibration.offsets);
    Eigen::Map<Eigen::VectorXd> offsets(model.calibration.offsets.data(), size);
    Eigen::VectorXd precisions(size);
    for (const auto& [index, precision] : std::views::enumerate(precisions)) {
        precision = std::pow(index < std::ssize(priorStdDevs)
                                 ? priorStdDevs.at(index)
                                 : bottleneckStdDevs.at((index - constantCount) % 2),
                             -2);
    }
    Eigen::MatrixXd normal = precisions.asDiagonal();
    Eigen::VectorXd gradient = -precisions.cwiseProduct(offsets);
    for (const RunRecord& record : records) {
        std::vector members(size + 1, record.member);
        for (std::ptrdiff_t index = 0; index < size; ++index) {
            members[index].offsets.resize(size);
            members[index].offsets[index] = difference;
        }
        Eigen::MatrixXd predictions(record.values.size(), size + 1);
        const auto chunks = std::span(members) | std::views::chunk(laneCount);
        parallelFor(chunks.size(), 0, [&](std::size_t chunk, int) {
            const std::span own = chunks[static_cast<std::ptrdiff_t>(chunk)];
            predictions.middleCols(own.data() - members.data(), std::ssize(own)) =
                predictRecord(model, record, own);
        });
        const Eigen::ArrayXd errors = computeErrors(model, record);
        const Eigen::ArrayXd residuals =
            Eigen::VectorXd::Map(record.values.data(), predictions.rows()) - predictions.col(size);
        const Eigen::VectorXd weights = (errors.square() + residuals.square() / 4).inverse();
        const Eigen::MatrixXd jacobian =
            (predictions.leftCols(size).colwise() - predictions.col(size)) / difference;
        for (std::ptrdiff_t column = 0; column < size; ++column) {
            const Eigen::VectorXd weighted = jacobian.col(column).cwiseProduct(weights);
            normal.col(column) += jacobian.transpose() * weighted;
            gradient[column] += weighted.dot(residuals.matrix());
        }
    }
    offsets += normal.llt().solve(gradient).cwiseMax(-0.4).cwiseMin(0.4);
    // Hundreds of residuals that share one structural error would outweigh the prior.
    const Eigen::VectorXd bounds = 3 * precisions.cwiseSqrt().cwiseInverse();
    offsets = offsets.cwiseMax(-bounds).cwiseMin(bounds);
}

void measureScatter(FlowModel& model, std::span<const RunRecord> records) {
    FlowCalibration& calibration = model.calibration;
    const std::size_t exitCount = model.network->venue->site().exits.size();
    // The defaults count as two runs, and as 20 cells.
    std::array<double, 2> t90Sums{2 * std::pow(calibration.t90Scatter, 2), 2};
    std::array<double, 2> occupancySums{20 * std::pow(calibration.occupancyScatter, 2), 20};
    Eigen::MatrixX2d logT90s(0, 2);
    for (const RunRecord& record : records) {
        if (record.t90 > 0) {
            const double predicted = computeT90s(model, {&record.member, 1}).front() + 0.5;
            t90Sums = {t90Sums[0] + std::pow(std::log(predicted / *record.t90), 2), t90Sums[1] + 1};
            logT90s.conservativeResize(logT90s.rows() + 1, 2);
            logT90s.bottomRows(1) << std::log(predicted), std::log(*record.t90);
        }
        const Eigen::MatrixXd predictions = predictRecord(model, record, {&record.member, 1});
        for (const auto& [row, value] : std::views::enumerate(record.values)) {
            if (const double mean = std::midpoint(value, predictions(row));
                mean > 20 && row % (exitCount + model.network->getCellCount()) >= exitCount) {
                occupancySums = {occupancySums[0] + std::pow((value - predictions(row)) / mean, 2) -
                                     1 / mean,
                                 occupancySums[1] + 1};
            }
        }
    }
    calibration.t90Scatter = std::sqrt(t90Sums[0] / t90Sums[1]);
    calibration.occupancyScatter = std::sqrt(std::max(occupancySums[0] / occupancySums[1], 0.01));
    if (logT90s.rows() > 2) {
        logT90s.rowwise() -= logT90s.colwise().mean().eval();
        calibration.t90Correlation = logT90s.col(0).normalized().dot(logT90s.col(1).normalized());
    }
}

void calibrateModel(FlowModel& model, const std::stop_token& stop) {
    constexpr double totalPeopleBudget = 6000;
    constexpr int iterationCount = 5;
    const Assumptions& problem = *model.problem;
    const auto pairCount = static_cast<std::size_t>(
        std::clamp(totalPeopleBudget / 2 / std::max(problem.statedPeople(), 1.0), 1.0, 4.0));
    std::vector<RunRecord> records(2 * pairCount);
    parallelFor(records.size(), 0, [&](std::size_t run, int) {
        // Antithetic pairs, nearer to the medians than draws from the priors would be.
        Random rng(0, Draw::Prior, -1, static_cast<int>(run / 2));
        FlowMember member{std::vector<double>(problem.space.latents().size())};
        std::ranges::generate(member.standardizedParameters,
                              [&] { return (run % 2 == 0 ? 0.6 : -0.6) * rng.normal(); });
        records[run] = runAgents(model, std::move(member), rng.seed() + run, stop);
    });
    for (int iteration = 0; iteration < iterationCount; ++iteration) {
        throwIfStopped(stop);
        improveOffsets(model, records);
    }
    measureScatter(model, records);
}

/// The modification time of the program or shared library that contains this code.
std::int64_t getBuildTime() {
    Dl_info info;
    link_map* object = nullptr;
    dladdr1(&constantCount, &info, reinterpret_cast<void**>(&object), RTLD_DL_LINKMAP);
    const bool isLibrary = object && *object->l_name != '\0';
    std::error_code ignored;
    return std::filesystem::last_write_time(isLibrary ? object->l_name : "/proc/self/exe", ignored)
        .time_since_epoch()
        .count();
}

/// The name is a hash of all that the fit depends on.
std::optional<Path> findCacheFile(const FlowModel& model) {
    const Assumptions& problem = *model.problem;
    Scenario scenario{.site = problem.venue->site(), .walking = problem.walking};
    scenario.site.cameras.clear();
    scenario.site.layouts.clear();
    scenario.site.counting = {};
    scenario.estimator.latents = problem.space.latents();
    const std::string key = std::format("{} {} {} {}", scenarioText(scenario), version(),
                                        instructionSet(), getBuildTime());
    return findCacheDirectory().transform([&key](const Path& directory) {
        return directory / "calibrations" / std::to_string(std::hash<std::string>()(key));
    });
}

std::vector<double*> listFields(FlowCalibration& calibration) {
    std::vector fields{&calibration.t90Scatter, &calibration.occupancyScatter,
                       &calibration.t90Correlation};
    for (double& offset : calibration.offsets) {
        fields.push_back(&offset);
    }
    return fields;
}

bool loadCalibration(const Path& file, FlowCalibration& calibration) {
    FlowCalibration loaded = calibration;
    std::ifstream stream(file);
    for (double* field : listFields(loaded)) {
        stream >> *field;
    }
    std::string rest;
    if (!(stream >> rest) || rest != "end") {
        return false;
    }
    calibration = std::move(loaded);
    return true;
}

/// A cache that cannot be written only costs the next run its calibration.
void saveCalibration(const Path& file, FlowCalibration calibration) {
    std::string text;
    for (const double* field : listFields(calibration)) {
        text += std::format("{} ", *field);
    }
    try {
        std::filesystem::create_directories(file.parent_path());
        writeAtomically(file, text + "end\n");
    } catch (const std::runtime_error&) {
        return;
    }
}

} // namespace

std::shared_ptr<const FlowModel> makeFlowModel(std::shared_ptr<const Assumptions> problem,
                                               const std::stop_token& stop) {
    auto model = std::make_shared<FlowModel>(std::move(problem));
    model->network =
        std::make_shared<const FlowNetwork>(model->problem->venue, model->problem->walking.speed);
    model->calibration.offsets.resize(constantCount + 2 * model->network->bottlenecks.size());
    if (model->problem->space.isOpen()) {
        return model; // Its runs never end, so it keeps the defaults.
    }
    if (const auto file = findCacheFile(*model);
        !file || !loadCalibration(*file, model->calibration)) {
        calibrateModel(*model, stop);
        if (file) {
            saveCalibration(*file, model->calibration);
        }
    }
    return model;
}

EventPrior makeEventPrior(const FlowModel& model) {
    const std::vector<Latent>& latents = model.problem->space.latents();
    const FlowMember median{std::vector<double>(latents.size())};
    EventPrior prior(std::max(computeT90s(model, {&median, 1}).front(), 60.0));
    if (std::ranges::contains(latents, LatentKind::SetOffTime, &Latent::kind)) {
        prior.addPauses();
    }
    for (const FlowNetwork::Element& element : model.network->elements) {
        prior.addIncidents(static_cast<int>(element.door),
                           1 / static_cast<double>(model.network->elements.size()),
                           element.hasAlternative);
    }
    return prior;
}

} // namespace throng
