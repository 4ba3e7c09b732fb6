#include "core/edit/storey_editing.h"
#include "core/scenario/storeys.h"
#include "core/venue/inspection.h"
#include "tests/support/buildings.h"
#include "tests/support/checks.h"

using namespace throng;

class StoreyEditingTest : public QObject {
    Q_OBJECT

private slots:
    void copiesOfAStoreyMakeATowerThatEmpties() {
        Scenario scenario = twoHalls(StairKind::Stairs, StairDirection::Down, 2, 20);
        scenario.site.floors[1].shape = box(-3, 0, 19, 10);
        const std::size_t top = copyStorey(scenario, copyStorey(scenario, 1));
        QCOMPARE(scenario.site.storeys[top].elevation, 12.0);
        const Simulation run = simulated(scenario);
        QCOMPARE(std::vector(run.stairs.last().begin(), run.stairs.last().end()),
                 (std::vector{60, 40, 20}));
    }

    void aStoreyBetweenTwoMakesRoom() {
        Site site = twoHalls(StairKind::Stairs, StairDirection::Down, 2, 20).site;
        const std::size_t added = addStorey(site, 0, Side::Above);
        QCOMPARE(storeysDownwards(site), (std::vector<std::size_t>{1, added, 0}));
    }

    void whateverRefersToAStoreyFollowsItsName() {
        Scenario scenario = bundled("metro");
        for (std::size_t storey = 0; storey < 3; ++storey) {
            renameStorey(scenario.site, storey, "地下");
        }
        QCOMPARE(namesOf(scenario.site.storeys),
                 (std::vector<std::string>{"地下", "地下 2", "地下 3"}));
        renameElement(scenario, {Part::Spawn, 0}, "arrivals");
        renameElement(scenario, {Part::Stop, 0}, "kiosk");
        QVERIFY(inspect(scenario).problems.empty());
    }

    void removingAStoreyTakesWhatIsOnItAndLeadsToIt() {
        Scenario scenario = bundled("metro");
        removeStorey(scenario, 0);
        const Site& site = scenario.site;
        QCOMPARE(namesOf(site.exits), (std::vector<std::string>{"eastbound", "westbound"}));
        QCOMPARE(site.stairs.size(), 6U);
        QCOMPARE(site.lifts.size(), 2U);
        for (const Problem& problem : inspect(scenario).problems) {
            QVERIFY2(!problem.code.starts_with("unknown"), problem.message.text().c_str());
        }
    }
};

QTEST_GUILESS_MAIN(StoreyEditingTest)
#include "storey_editing_test.moc"
