#include "core/study/cost.h"

#include "core/base/parallel.h"
#include "core/crowd/arrivals.h"
#include "core/crowd/progress.h"
#include "core/venue/inspection.h"

#include <chrono>

namespace throng {

double secondsForEachRun(const Scenario& scenario, const std::stop_token& stop) {
    using Clock = std::chrono::steady_clock;
    const auto venue = checkedVenue(scenario);
    const Behaviour behaviour = nearestExitBehaviour(*venue);
    Crowd crowd = startCrowd(*venue, scenario.walking, behaviour, 1);
    Stepper stepper(*venue, scenario.walking);
    ProgressWatch watch(*venue, scenario.timeLimit);
    const Clock::time_point start = Clock::now();
    std::chrono::duration<double> spent{};
    bool isOver = false;
    for (; !isOver && spent.count() < 1; spent = Clock::now() - start) {
        throwIfStopped(stop);
        stepper.second(crowd, behaviour);
        isOver = watch.status(crowd) != Status::Running;
    }
    const double done = std::max(crowd.totalLeft() / (totalPeople(crowd, venue->site()) + 1.0),
                                 crowd.time() / scenario.timeLimit);
    return spent.count() / (isOver ? 1 : done) / threadCount(0);
}

} // namespace throng
