#include "core/base/estimate.h"
#include "core/estimate/member.h"
#include "core/scenario/checks.h"
#include "core/scenario/latents.h"
#include "core/scenario/priors.h"
#include "core/scenario/scenario_file.h"
#include "tests/support/checks.h"

using namespace throng;

class CausesTest : public QObject {
    Q_OBJECT

private slots:
    void aPriorHasItsBandWhereItSays() {
        const Latent latent{
            .kind = LatentKind::Pace, .prior = {0.5, 2}, .shape = PriorShape::LogNormal};
        VERIFY_NEAR(valueAt(latent, -1.645), 0.5, 1e-3);
        VERIFY_NEAR(valueAt(latent, 0), 1, 1e-9);
        VERIFY_NEAR(valueAt({.prior = {2, 4}}, 0.6745), 3.5, 1e-3);
        QVERIFY(!hasSoundPrior({.prior = {0, 2}, .shape = PriorShape::LogNormal}));
    }

    void preMovementSpansLogNormalNormalAndWaves() {
        using Law = PreMovementDistribution<double>;
        VERIFY_NEAR((Law{.median = 30, .spread = 0.5}.computeDepartedFraction(30 * std::exp(0.5))),
                    0.8413, 1e-4);
        VERIFY_NEAR((Law{.median = 30, .spread = 0.2, .skew = 1}.computeDepartedFraction(24)),
                    0.1587, 1e-4);
        const Law waves{.median = 0, .lateFraction = 0.3, .lateDelay = 60};
        VERIFY_NEAR(waves.computeDepartedFraction(0), 0.7, 1e-9);
        VERIFY_NEAR(waves.computeDepartedFraction(60), 1, 1e-9);
    }

    void theUserSaysHowSureAHeadCountIs() {
        Scenario scenario = room(100);
        const auto headCounts = [&scenario] {
            const Assumptions known(std::make_shared<Venue>(scenario.site), scenario.walking,
                                    latentsFor(scenario.site, {}, Method::Default), {},
                                    Method::Default);
            std::vector<double> people(400);
            for (std::size_t i = 0; i < people.size(); ++i) {
                people[i] = drawMember(known, 1, i).crowd.remaining();
            }
            return estimateOf(people);
        };
        VERIFY_NEAR(headCounts().p95, 115, 4);
        scenario.site.spawns[0].uncertainty = 0.5;
        VERIFY_NEAR(headCounts().p05, 100 / 1.5, 6);
        scenario.site.spawns[0].uncertainty = 0;
        QCOMPARE(headCounts(), Estimate({100, 100, 100}));
    }

    void eachBurstHasItsOwnSizeAndTime() {
        const Site site = bundled("station").site;
        const Venue venue(site);
        const LatentSpace space(venue, latentsFor(site, {}, Method::Default), Method::Default);
        std::vector<double> values = space.valuesAt(std::vector<double>(space.latents().size()));
        values[*indexOf(space.latents(), "trains 1 burst 2 size")] = 1.5;
        values[*indexOf(space.latents(), "trains 1 burst 2 time")] = -20;
        QCOMPARE(space.spawns(values)->front().bursts,
                 std::vector<Burst>({{0, 300, 25}, {130, 450, 25}}));
    }

    void derivedCausesCanBeNamedAndSaved() {
        for (const char* name : {"beach", "station", "bottleneck"}) {
            Scenario scenario = bundled(name);
            const std::vector<Latent> derived = latentsFor(scenario.site, {}, Method::Default);
            scenario.estimator.latents = derived;
            QVERIFY(checkValues(scenario).empty() && !hasErrors(checkParts(scenario)));
            QCOMPARE(latentsFor(scenario.site, scenario.estimator, Method::Default), derived);
            const Scratch scratch;
            QCOMPARE(loadScenario(scratch.file("named.throng", scenarioText(scenario)))
                         .estimator.latents,
                     derived);
        }
    }

    void aDoorIsAheadUntilItIsPassed() {
        const Venue venue(twoGates().site);
        for (std::size_t gate = 0; gate < 2; ++gate) {
            const Gate& posts = venue.site().gates[gate];
            const Vec middle = venue.toOffset((posts.from + posts.to) * 0.5);
            const Vec on = venue.terrainAt(0).way(0, middle).direction();
            QCOMPARE(venue.doorAhead(0, middle - on * 0.5F), gate);
            QCOMPARE(venue.doorAhead(0, middle + on * 3), 2U);
        }
    }
};

QTEST_GUILESS_MAIN(CausesTest)
#include "causes_test.moc"
