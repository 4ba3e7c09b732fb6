#include "core/estimate/network/calibration.h"
#include "core/estimate/network/smc_sampler.h"
#include "core/venue/inspection.h"
#include "tests/support/buildings.h"
#include "tests/support/checks.h"
#include "tests/support/random_venues.h"

using namespace throng;

namespace {

FlowModel makeUncalibratedModel(const Scenario& scenario) {
    FlowModel model{assumptionsFor(scenario, checkedVenue(scenario), {}, Method::Default)};
    model.network =
        std::make_shared<const FlowNetwork>(model.problem->venue, scenario.walking.speed);
    model.calibration.offsets.resize(std::to_underlying(FlowConstant::FirstBottleneck) +
                                     2 * model.network->bottlenecks.size());
    return model;
}

/// Those who have left after so many seconds, if all set off at once at the usual pace.
double countExited(Scenario scenario, double seconds) {
    scenario.estimator.latents = {{"pace", LatentKind::Pace, {}, {}, {1, 1}}};
    const FlowModel model = makeUncalibratedModel(scenario);
    FlowBatch batch(model, std::vector<FlowMember>{{{0}}});
    FlowState state = batch.makeInitialState();
    batch.advanceState(state, {0, seconds});
    return sumEntries(state, 0, model.network->getExitIndex(0), model.network->getWaitingIndex(0));
}

} // namespace

class FlowNetworkTest : public QObject {
    Q_OBJECT

private slots:
    void simdExpAndLogMatchTheStandardLibrary() {
        for (int step = -80; step <= 80; ++step) {
            const float x = 0.37F * static_cast<float>(step);
            VERIFY_NEAR(exp(SimdFloat(x))[3] / std::exp(x), 1, 1e-5);
            VERIFY_NEAR(log(SimdFloat(std::exp(x)))[3], x, 1e-5);
        }
    }

    /// Within 3%, since a finite queue does not quite saturate it.
    void doorPassesItsWidthTimesTheSpecificFlow() {
        for (const double width : {1.0, 2.0}) {
            const Scenario scenario = doorway(width, 300);
            VERIFY_NEAR((countExited(scenario, 60) - countExited(scenario, 30)) / 30, 1.9 * width,
                        0.06 * width);
        }
    }

    void ratedGateLimitsTheFlowAndShutsAfterItsQuota() {
        Scenario scenario = twoGates(200);
        for (Gate& gate : scenario.site.gates) {
            gate.rate = 0.25;
            gate.shutAfter = 40;
        }
        const double flow = (countExited(scenario, 120) - countExited(scenario, 60)) / 60;
        VERIFY_WITHIN(flow, 0.24, 0.51);
        VERIFY_WITHIN(countExited(scenario, 1000), 39.9, 80.1);
    }

    void peopleAreConservedAndAllLeave() {
        std::vector scenarios{twoHalls(StairKind::Stairs, StairDirection::Down, 2, 60),
                              bundled("metro")};
        for (Seed seed = 1; seed <= 7; ++seed) {
            scenarios.push_back(randomVenue(seed));
        }
        for (const Scenario& scenario : scenarios) {
            const FlowModel model = makeUncalibratedModel(scenario);
            const FlowNetwork& network = *model.network;
            std::vector<FlowMember> members;
            members.reserve(laneCount);
            for (std::size_t lane = 0; lane < laneCount; ++lane) {
                members.push_back(drawFlowMember(model, EventPrior(100), 1, lane));
            }
            FlowBatch batch(model, members);
            const FlowState start = batch.makeInitialState();
            FlowState state = start;
            batch.advanceState(state, {0, 4000});
            for (std::size_t lane = 0; lane < laneCount; ++lane) {
                const double expected = sumEntries(start, lane, 0, network.getPassageIndex(0)) +
                                        batch.computeFutureArrivals(lane, 0);
                VERIFY_NEAR(sumEntries(state, lane, 0, network.getPassageIndex(0)), expected, 0.1);
                VERIFY_WITHIN(sumEntries(state, lane, 0, network.getExitIndex(0)), 0,
                              0.005 * expected);
            }
        }
    }

    void calibratedNetworkCorrelatesWithTheAgents() {
        for (Seed seed = 1; seed <= 3; ++seed) {
            const Scenario scenario = randomVenue(seed);
            const auto problem =
                assumptionsFor(scenario, checkedVenue(scenario), {}, Method::Default);
            const FlowCalibration calibration = makeFlowModel(problem)->calibration;
            VERIFY_WITHIN(calibration.t90Correlation, 0.9, 1);
            VERIFY_WITHIN(calibration.t90Scatter, 0, 0.1);
            // The second comes from the cache.
            QCOMPARE(makeFlowModel(problem)->calibration.offsets, calibration.offsets);
        }
    }
};

QTEST_GUILESS_MAIN(FlowNetworkTest)
#include "flow_network_test.moc"
