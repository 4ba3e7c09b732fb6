#include "core/base/gzip.h"
#include "core/plans/cad/dxf.h"
#include "core/plans/drawing/importer.h"
#include "core/plans/drawing/layer_names.h"
#include "core/venue/inspection.h"
#include "tests/support/plans.h"

using namespace throng;

namespace {

/// Group codes and values, given as words, on the lines of a whole file.
std::string dxf(int unit, const std::string& blocks, const std::string& entities) {
    const std::string words = "0 SECTION 2 HEADER 9 $INSUNITS 70 " + std::to_string(unit) +
                              " 0 ENDSEC 0 SECTION 2 BLOCKS " + blocks +
                              " 0 ENDSEC 0 SECTION 2 ENTITIES " + entities + " 0 ENDSEC 0 EOF";
    return QString::fromStdString(words).simplified().replace(' ', '\n').toStdString() + "\n";
}

const std::string hall =
    "0 LWPOLYLINE 8 floor 90 4 70 1 10 0 20 0 10 20 20 0 10 20 20 10 10 0 20 10 ";

Import vadere(const std::string& name) {
    return importedFile(caseFile("vadere-" + name + ".scenario"));
}

} // namespace

class PlanFileTest : public QObject {
    Q_OBJECT

private slots:
    void floorsHaveTheirTrueAreas_data() {
        QTest::addColumn<double>("area");
        QTest::addColumn<QString>("note");
        constexpr double pi = std::numbers::pi;
        QTest::newRow("wkt-jupedsim-collection.wkt") << 200.0 << "";
        QTest::newRow("wkt-island.wkt") << 156.0 << "";
        QTest::newRow("wkt-srid-feet.wkt") << 464.5 << "";
        QTest::newRow("wkt-polygonz.wkt") << 200.0 << "";
        QTest::newRow("wkt-empty-member.wkt") << 200.0 << "";
        QTest::newRow("wkt-linearring.wkt") << 200.0 << "";
        QTest::newRow("wkt-curve.wkt") << 25 * pi << "";
        QTest::newRow("dxf-frozen-layer.dxf")
            << 200.0 << "\"obstacles-plan-b\" is frozen or switched off";
        QTest::newRow("dxf-round-wall.dxf") << 400 - 1.6 * pi << "";
        QTest::newRow("dxf-round-wall-as-arcs.dxf") << 400 - 1.6 * pi << "";
        QTest::newRow("dxf-xref.dxf") << 200.0 << "shell.dwg";
        QTest::newRow("dxf-clipped-block.dxf") << 196.0 << "beyond the clip";
        QTest::newRow("dxf-upright-plane.dxf") << 199.6 << "";
        QTest::newRow("dxf-two-storeys.dxf") << 398.4 << "2 storeys";
        QTest::newRow("dxf-wide-polyline.dxf") << 180.0 << "";
        QTest::newRow("dxf-spline-fit.dxf") << 198.2 << "";
        QTest::newRow("dxf-outdoor-wall.dxf") << 199.2 << "\"E-LITE-EXIT\" was left out";
        QTest::newRow("dxf-kanji-layer.dxf") << 199.2 << "";
        QTest::newRow("dxf-unicode-escape.dxf") << 199.2 << "";
        QTest::newRow("dxf-survey-feet.dxf") << 464.5 << "";
        QTest::newRow("dxf-block-case.dxf") << 199.0 << "";
        QTest::newRow("dxf-repeated-line.dxf") << 200.0 << "";
    }

    void floorsHaveTheirTrueAreas() {
        QFETCH(double, area);
        QFETCH(QString, note);
        const Import plan = importedFile(caseFile(QTest::currentDataTag()));
        VERIFY_NEAR(plan.floorArea.value(), area, 0.25);
        VERIFY_MENTIONS(notesOf(plan), note.toStdString());
    }

    void whateverADrawingHoldsIsUsedOrNoted() {
        const Import bare = importedText(dxf(6, "", hall));
        const std::string points = " 10 3 20 3 11 6 21 3 12 6 22 5 13 3 23 5 40 1 50 0 51 90 ";
        for (const char* kind :
             {"LINE",       "POINT", "CIRCLE", "ARC",       "ELLIPSE",
              "SPLINE",     "HATCH", "SOLID",  "3DFACE",    "POLYLINE",
              "LWPOLYLINE", "MLINE", "REGION", "3DSOLID",   "TEXT",
              "INSERT",     "IMAGE", "XLINE",  "DIMENSION", "ACAD_PROXY_ENTITY"}) {
            for (const char* layer :
                 {"floor", "wall", "column", "exit", "gate", "spawn", "zone", "other"}) {
                for (const char* state : {"", "60 1", "67 1"}) {
                    const std::string entity =
                        std::string("0 ") + kind + " 8 " + layer + points + state;
                    const Import plan = importedText(dxf(6, "", hall + entity));
                    QVERIFY2(plan.scenario != bare.scenario || notesOf(plan) != notesOf(bare),
                             entity.c_str());
                }
            }
        }
    }

    void layersAreKnownByWholeWords() {
        QVERIFY(roleByName("indoor-walls") == Role::Wall &&
                roleByName("A-WALL-PRHT") == Role::Wall);
        QVERIFY(roleByName("E-LITE-EXIT") == Role::Ignore && roleByName("fireExits") == Role::Exit);
        QVERIFY(!roleByName("irrigated-lawn") && !roleByName("resources"));
        QCOMPARE(std::get<Drawing>(readPlan(caseFile("dxf-kanji-layer.dxf"))).layers.back().name,
                 "壁");
    }

    void hatchesAndSplinesAreReadFromTextAndBinary() {
        // A hatch of 24 m² with a hole of 4, a half disc of radius 2, and a spline that is a circle
        // of 3.
        const auto plan = [](const std::string& name) {
            return importedText(
                gunzipped(readBytes(projectFile("tests/fixtures/drawings") / name)));
        };
        VERIFY_NEAR(plan("curves.dxf.gz").floorArea.value(), 600 - 20 - 11 * std::numbers::pi, 0.3);
        QVERIFY(plan("curves-binary.dxf.gz").scenario == plan("curves.dxf.gz").scenario);
    }

    void aDoorsSwingLeavesItsWayOpen() {
        const Import plan = importedText(dxf(
            6, "",
            hall + "0 LINE 8 wall 10 10 20 0 11 10 21 4  0 LINE 8 wall 10 10 20 5 11 10 21 10 "
                   "0 LINE 8 wall 10 10 20 4 11 11 21 4  0 ARC 8 wall 10 10 20 4 40 1 50 0 51 90 "
                   "0 CIRCLE 8 spawn 10 3 20 5 40 2  0 CIRCLE 8 exit 10 18 20 5 40 1"));
        VERIFY_MENTIONS(notesOf(plan), "doors, which are left open (1)");
        QCOMPARE(simulated(plan.scenario).status, Status::Finished);
    }

    void layersThatNameStoreysAreStacked() {
        const Site site = importedText(dxf(6, "",
                                           hall + "0 CIRCLE 8 L1-columns 10 3 20 3 40 1 "
                                                  "0 CIRCLE 8 L2-columns 10 4 20 3 40 1"))
                              .scenario.site;
        QCOMPARE(namesOf(site.storeys), (std::vector<std::string>{"level 1", "level 2"}));
        QCOMPARE(site.floors.size(), 2U);
        QCOMPARE(site.obstacles.at(1).storey, "level 2");
    }

    void headCountsAreReadFromText() {
        for (const char* name : {"dxf-mtext-plain.dxf", "dxf-mtext-2018.dxf"}) {
            QCOMPARE(importedFile(caseFile(name)).scenario.site.spawns.at(0).present, 7);
        }
    }

    void aPlanThatIsTooSmallSuggestsMetres() {
        VERIFY_MENTIONS(errorOf([] { importedFile(caseFile("dxf-metres-said-mm.dxf")); }),
                        "0.02 m across, and has no room for anyone. If it was drawn in metres, say "
                        "so (--unit m)");
    }

    void readsUnitsArcsAndLooseLines() {
        // In millimetres: a 10 x 4 m floor of separate lines, whose east end is a half circle.
        const Import plan = importOf(parseDxf(dxf(
            4, "",
            "0 LINE 8 Floor 10 0 20 0 11 10000 21 0  0 LINE 8 Floor 10 0 20 4000 11 10000 21 4000 "
            "0 ARC 8 Floor 10 10000 20 2000 40 2000 50 270 51 90  0 LINE 8 Floor 10 0 20 0 11 0 21 "
            "4000 "
            "0 LWPOLYLINE 8 Obstacles 90 2 70 1 10 1000 20 2000 42 1 10 3000 20 2000 42 1 "
            "0 HATCH 8 Floor  0 LINE 8 Title 10 0 20 0 11 5 21 5")));
        VERIFY_NEAR(planOf(plan.scenario.site).floorArea,
                    40 + 2 * std::numbers::pi - std::numbers::pi, 0.03);
        VERIFY_MENTIONS(notesOf(plan), "HATCH (1)");
        VERIFY_MENTIONS(notesOf(plan), "\"Title\" was left out");
    }

    void putsBlocksInPlace() {
        const Site site =
            importOf(
                parseDxf(dxf(
                    6, "0 BLOCK 2 post 10 1 20 0  0 CIRCLE 8 0 10 2 20 0 40 0.2  0 ENDBLK",
                    "0 INSERT 8 Columns 2 post 10 10 20 10 41 2 42 2 50 90 70 2 71 1 44 5 45 0")))
                .scenario.site;
        QCOMPARE(site.obstacles.size(), 2U);
        QVERIFY(site.obstacles[0].shape == Shape(Circle{{10, 12}, 0.4}));
        QVERIFY(site.obstacles[1].shape == Shape(Circle{{10, 17}, 0.4}));
    }

    void saysWhenItAssumesAUnit() {
        VERIFY_MENTIONS(
            notesOf(importOf(parseDxf(dxf(0, "", "0 LINE 8 0 10 0 20 0 11 30000 21 9000")))),
            "In mm, which was assumed, the plan is 30 m");
    }

    void refusesBrokenPlans() {
        const std::string whole = dxf(6, "0 BLOCK 2 a 10 0 20 0  0 INSERT 2 a 10 0 20 0  0 ENDBLK",
                                      "0 INSERT 2 a 10 0 20 0");
        VERIFY_MENTIONS(errorOf([&] { parseDxf(whole); }), "contains itself");
        VERIFY_MENTIONS(errorOf([&] { parseDxf(whole.substr(0, 60)); }), "stops before its end");
        VERIFY_MENTIONS(errorOf([] { parsePlan("POLYGON ((0 0, 1 0,\n1 one))"); }), "Line 2");
        VERIFY_MENTIONS(errorOf([] { parsePlan("{\"scenario\": {}}"); }), "topography");
    }

    void untanglesABowTie() {
        const std::vector<Ring> halves = untangled({{0, 0}, {2, 2}, {2, 0}, {0, 2}});
        QCOMPARE(halves.size(), 2U);
        QCOMPARE(std::abs(signedArea(halves[0])) + std::abs(signedArea(halves[1])), 2.0);
    }

    void wktKeepsItsHolesFarFromTheOrigin() {
        const Scenario scenario =
            importedText("SRID=25832;Polygon Z ((500000.125 5800000 1, 500010.125 5800000 1, "
                         "500010.125 5800010 1, 500000.125 5800010 1),"
                         "(500002 5800002 1, 500002 5800003.001 1, 500004 5800003.001 1, "
                         "500004 5800002 1))")
                .scenario;
        VERIFY_NEAR(planOf(scenario.site).floorArea, 100 - 2.002, 1e-4);
        const Scratch scratch;
        exportPlan(scenario, scratch / "floor.wkt");
        VERIFY_MENTIONS(readText(scratch / "floor.wkt"), "500010.125 5800010");
        VERIFY_NEAR(planOf(importOf(readPlan(scratch / "floor.wkt"), "").scenario.site).floorArea,
                    100 - 2.002, 1e-4);
    }

    void readsVaderesTimetables() {
        const Import plan =
            importedText("{\"scenario\": {\"topography\": {"
                         "\"attributes\": {\"bounds\": {\"x\": 0, \"y\": 0, \"width\": 11, "
                         "\"height\": 11}, \"boundingBoxWidth\": 0.5},"
                         "\"targets\": [{\"id\": 7, \"shape\": {\"type\": \"CIRCLE\", \"center\": "
                         "{\"x\": 9, \"y\": 9}, \"radius\": 1}}],"
                         "\"sources\": [{\"id\": 2, \"targetIds\": [7], \"spawnNumber\": 3, "
                         "\"startTime\": 5, \"endTime\": 25, \"distributionParameters\": [10],"
                         "\"shape\": {\"type\": \"RECTANGLE\", \"x\": 1, \"y\": 1, \"width\": 3, "
                         "\"height\": 3}}], \"targetChangers\": [{}]}}}");
        VERIFY_NEAR(planOf(plan.scenario.site).floorArea, 100, 1e-3);
        QCOMPARE(simulated(plan.scenario).reality.exits.last()[0], 9);
        VERIFY_MENTIONS(notesOf(plan), "targetChangers (1)");
    }

    void vaderesSourcesKeepToTheirCapsAndRates() {
        QCOMPARE(simulated(vadere("limit").scenario).people, 15);
        QCOMPARE(simulated(vadere("poisson").scenario).people, 20);
        // One at each second, from 0 to 30.
        QCOMPARE(simulated(vadere("finish-time").scenario).people, 31);
        const Scenario old = vadere("old-poisson").scenario;
        VERIFY_NEAR(meanOverSeeds(4, [&old](Seed seed) { return simulated(old, seed).people; }), 80,
                    18);
    }

    void vaderesTargetsAreSharedAndServeInTurn() {
        QCOMPARE(simulated(vadere("shared-id").scenario).reality.exits.last()[0], 10);
        VERIFY_WITHIN(simulated(vadere("waiter").scenario).reality.t90.value(), 270, 330);
        const Import unused = vadere("unused-target");
        VERIFY_MENTIONS(notesOf(unused), "\"target 3\" was skipped");
        QCOMPARE(simulated(unused.scenario).status, Status::Finished);
    }

    void vaderesSpeedsAreUsed() {
        QCOMPARE(vadere("source-speed").scenario.site.kinds.at(0).speed, 0.5);
        // The mean of a normal law of 1.34 ± 0.26 between 0.5 and 0.8.
        VERIFY_NEAR(vadere("speed-limits").scenario.walking.speed, 0.715, 0.01);
        VERIFY_MENTIONS(notesOf(vadere("teleporter")), "teleporter");
    }

    void vaderesStairsSlowThoseWhoClimb() {
        std::string text = readText(caseFile("vadere-limit.scenario"));
        const double level = simulated(importedText(text).scenario).reality.t90.value();
        text.insert(text.find("\"targets\""),
                    "\"stairs\": [{\"id\": 9, \"upwardDirection\": {\"x\": 1, \"y\": 0}, "
                    "\"shape\": {\"type\": "
                    "\"RECTANGLE\", \"x\": 7, \"y\": 0.5, \"width\": 8, \"height\": 9}}],");
        const Scenario scenario = importedText(text).scenario;
        QCOMPARE(scenario.site.stairs.size(), 1U);
        VERIFY_WITHIN(simulated(scenario).reality.t90.value() - level, 3, 25);
    }

    void importsOtherProgramsPlans() {
        if (publicData("plans").empty()) {
            QSKIP("The public data sets are absent.");
        }
        const auto imported = [](const char* name) {
            return importOf(readPlan(publicData("plans") / name), name).scenario;
        };
        VERIFY_NEAR(planOf(imported("arena.wkt").site).floorArea, 262.5, 1.3);
        VERIFY_NEAR(planOf(imported("aknz_evac.wkt").site).floorArea, 13'188.6, 65);
        QVERIFY(imported("kaiserslautern.scenario").site.obstacles.size() >= 96);
        for (const char* name : {"Gallery.dxf", "ISO-Office.dxf", "bus_station.scenario"}) {
            QCOMPARE(simulated(imported(name)).status, Status::Finished);
        }
    }
};

QTEST_GUILESS_MAIN(PlanFileTest)
#include "plan_file_test.moc"
