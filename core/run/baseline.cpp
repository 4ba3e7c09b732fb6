#include "core/run/baseline.h"

#include "core/base/parallel.h"
#include "core/crowd/progress.h"
#include "core/estimate/first_frame.h"

#include <chrono>
#include <ctime>

namespace throng {
namespace {

/// Unlike the clock's, it stands still while other work has the core.
std::chrono::duration<double> threadTime() {
    timespec now{};
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
    return std::chrono::seconds(now.tv_sec) + std::chrono::nanoseconds(now.tv_nsec);
}

} // namespace

Baseline runBaseline(const Assumptions& known, const RunSetup& setup,
                     const std::optional<DensityFrame>& frame, const std::stop_token& stop) {
    const Venue& venue = *known.venue;
    const Behaviour behaviour = nearestExitBehaviour(venue);
    Crowd crowd = startCrowd(venue, known.walking, behaviour,
                             Random(setup.options.seed, Draw::Baseline).seed());
    if (frame) {
        FirstFrame(venue, known.coverage, *frame).adopt(crowd, known.walking, behaviour);
    }
    Stepper stepper(venue, known.walking);
    // Of an open venue, only the cost is wanted.
    ProgressWatch watch(venue, setup.isOpen ? 300 : setup.scenario.timeLimit);
    ExitCounts counts(crowd.left.size());
    double cost = 0;
    double dearest = 0;
    for (counts.append(crowd.left); watch.status(crowd) == Status::Running;
         counts.append(crowd.left)) {
        throwIfStopped(stop);
        const std::chrono::duration<double> start = threadTime();
        stepper.second(crowd, behaviour);
        cost = std::lerp(cost, (threadTime() - start).count(), 0.1);
        dearest = std::max(dearest, cost);
    }
    // Pooling costs about as much as walking.
    return setup.isOpen ? Baseline{{}, 2 * dearest} : Baseline{counts, dearest};
}

ExitCounts runFlowBaseline(FlowModel model, double timeLimit) {
    const FlowNetwork& network = *model.network;
    // With no latents, everyone sets off at once for the nearest exit.
    model.problem = std::make_shared<const Assumptions>(network.venue, model.problem->walking,
                                                        std::vector<Latent>(),
                                                        std::vector<Camera>(), Method::Default);
    FlowBatch batch(model, std::vector<FlowMember>(1));
    FlowState state = batch.makeInitialState();
    ExitCounts counts(network.venue->site().exits.size());
    for (int second = 0; second <= timeLimit; ++second) {
        const double time = second;
        std::vector<int> exited(counts.exits());
        for (const auto& [exit, count] : std::views::enumerate(exited)) {
            count = static_cast<int>(std::lround(state[network.getExitIndex(exit)][0]));
        }
        counts.append(exited);
        const double inside =
            sumEntries(state, 0, 0, network.getExitIndex(0)) +
            sumEntries(state, 0, network.getWaitingIndex(0), network.getPassageIndex(0));
        if (inside + batch.computeFutureArrivals(0, time) < 0.1) {
            break;
        }
        batch.advanceState(state, {time, time + 1});
    }
    return counts;
}

int Baseline::particlesThatFit(int threads) const {
    constexpr double wantedFactor = 5;
    constexpr int round = 50;
    const double fit = threadCount(threads) / (wantedFactor * dearestSecond);
    return static_cast<int>(std::clamp(fit / round, 1.0, 20.0)) * round;
}

} // namespace throng
