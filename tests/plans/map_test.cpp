#include "core/edit/placement.h"
#include "core/plans/maps/geojson_writer.h"
#include "core/plans/maps/placed_image.h"
#include "core/run/forecast_job.h"
#include "core/run/result_tables.h"
#include "core/scenario/scenario_file.h"
#include "tests/support/plans.h"

#include <nlohmann/json.hpp>

using namespace throng;

namespace {

/// A square of 100 × 60 m in Lyon, with a house of 200 m² round a yard of 16, and a pond of 100.
Path square(const std::string& ending) {
    return projectFile("tests/fixtures/maps/square." + ending);
}

/// A table of WKT and tags.
const std::string twoLevels = "WKT;name;level;indoor;door;highway\n"
                              "POLYGON((0 0,20 0,20 10,0 10,0 0));hall;0;corridor;;\n"
                              "POLYGON((0 0,8 0,8 10,0 10,0 0));office;1;room;;\n"
                              "POLYGON((8 0,11 0,11 10,8 10,8 0));landing;1;corridor;;\n"
                              "POINT(8 5);office door;1;;hinged;\n"
                              "LINESTRING(17 5,11 5);flight;0-1;;;steps\n";

} // namespace

class MapTest : public QObject {
    Q_OBJECT

private slots:
    void everyFormatGivesTheSameSquare() {
        // In degrees, in Lambert-93, and in Web Mercator, whose areas are twice too large there.
        for (const char* ending : {"geojson", "gpkg", "shp"}) {
            const Import plan = importedFile(square(ending));
            VERIFY_NEAR(plan.floorArea.value(), 6000 - 184 - 100, 11);
            QVERIFY2(indexOf(plan.scenario.site.obstacles, "Hôtel"), ending);
            QVERIFY(parseScenario(scenarioText(plan.scenario)).georeference.value() ==
                    plan.scenario.georeference);
        }
    }

    void degreesBecomeTrueLengths() {
        for (const Point corner : {Point{4.83, 45.76}, Point{24.94, 60}, Point{151.2, -33.9}}) {
            constexpr double side = 0.01;
            const Point far = corner + Point{side, side};
            const Json polygon{{"type", "Polygon"},
                               {"coordinates",
                                {{{corner.x, corner.y},
                                  {far.x, corner.y},
                                  {far.x, far.y},
                                  {corner.x, far.y},
                                  {corner.x, corner.y}}}}};
            const Point size = boundsOf(importedText(polygon.dump()).scenario.site).size();
            // The radii of WGS 84, along the parallel and the meridian.
            const double w = std::sqrt(1 - 0.00669438 * std::pow(std::sin(radians(corner.y)), 2));
            VERIFY_NEAR(size.x / (6'378'137 / w * std::cos(radians(corner.y)) * radians(side)), 1,
                        0.0003);
            VERIFY_NEAR(size.y / (6'335'439 / std::pow(w, 3) * radians(side)), 1, 0.0003);
        }
    }

    void indoorTagsBecomeStoreysRoomsDoorsAndStairs() {
        Scenario scenario = importedText(twoLevels).scenario;
        QCOMPARE(namesOf(scenario.site.storeys), (std::vector<std::string>{"level 0", "level 1"}));
        scenario.site.exits.push_back({"out", box(19, 0, 20, 10)});
        scenario.site.spawns.push_back(
            {.name = "staff", .shape = box(1, 1, 7, 9), .present = 12, .storey = "level 1"});
        const Simulation run = simulated(scenario);
        QCOMPARE(run.status, Status::Finished);
        QCOMPARE(run.gates, std::vector{12});
        QCOMPARE(run.stairs.last()[0], 12);
    }

    void whateverAMapHoldsIsUsedOrNoted() {
        const std::string ground = "WKT;layer;key\nPOLYGON((0 0,20 0,20 10,0 10,0 0));floor;\n";
        const Import bare = importedText(ground);
        for (const char* shape : {"POINT(3 3)", "LINESTRING(3 3,6 3)", "POLYGON((3 3,6 3,6 6,3 3))",
                                  "POLYGON((3 3,6 3,3 3,3 3))", "GEOMETRYCOLLECTION EMPTY", ""}) {
            for (const auto& [key, value] : std::map<std::string, std::string>{{"building", "yes"},
                                                                               {"natural", "tree"},
                                                                               {"barrier", "fence"},
                                                                               {"door", "yes"},
                                                                               {"highway", "steps"},
                                                                               {"indoor", "room"},
                                                                               {"shop", "bakery"},
                                                                               {"role", "gate"},
                                                                               {"colour", "red"}}) {
                std::string table = ground;
                table.append(shape).append(";;").append(value).append("\n");
                table.replace(table.find("key"), 3, key);
                const Import plan = importedText(table);
                QVERIFY2(plan.scenario != bare.scenario || notesOf(plan) != notesOf(bare),
                         table.c_str());
            }
        }
    }

    void aLayoutGoesBackOutWhereItWas() {
        Scenario scenario = importedFile(square("gpkg")).scenario;
        const Point corner = std::get<Polygon>(scenario.site.floors.at(0).shape).points.at(0);
        scenario.site.cameras.push_back({.name = "<mast>", .position = corner});
        const std::string text = geoJsonOf(scenario);
        const Json camera = Json::parse(text)["features"].back();
        QVERIFY(camera["properties"]["name"] == "<mast>");
        VERIFY_NEAR(camera["geometry"]["coordinates"][0].get<double>(), 4.8335, 1e-7);
        VERIFY_NEAR(camera["geometry"]["coordinates"][1].get<double>(), 45.7675, 1e-7);
        VERIFY_NEAR(importedText(text).floorArea.value(), 5716, 1);
        VERIFY_MENTIONS(errorOf([] { geoJsonOf(room()); }), "where on Earth");
    }

    void aDensityMapGoesOutAsSquaresOnEarth() {
        Scenario scenario = room();
        // Where the equator meets the middle of UTM's zone 31, at 3° east.
        scenario.georeference = {"EPSG:32631", {500'000, 0}};
        const Snapshot run = runForecast({scenario, {}, 2, {.particles = 4}});
        const Json map = Json::parse(mapsGeoJson(run, std::array{0.0}, 2));
        double people = 0;
        for (const Json& cell : map["features"]) {
            people += cell["properties"]["truth"].get<double>();
            VERIFY_NEAR(cell["geometry"]["coordinates"][0][0][0].get<double>(), 3.00005, 0.00007);
        }
        QCOMPARE(people, 30.0);
    }

    void aGeoreferencedImageLandsInItsPlace() {
        // It covers the square to the nearest metre, in Lambert-93, whose north is 1.33° off there.
        Scenario scenario = importedFile(square("geojson")).scenario;
        const Background tiff = placedImage(square("tif"), {20, 12}, scenario).value();
        VERIFY_NEAR(length(tiff.corner - boundsOf(scenario.site).low), 0, 0.75);
        VERIFY_NEAR(tiff.metresPerPixel, 5, 0.005);
        VERIFY_NEAR(tiff.turn.value(), -1.33, 0.01);

        const Scratch scratch;
        Scenario plain = room();
        QVERIFY(!placedImage(scratch / "photo.png", {10, 20}, plain));
        scratch.file("photo.pgw", "0.5\r\n0\r\n0\r\n-0.5\r\n2.25\r\n12.75\r\n");
        QVERIFY(placedImage(scratch / "photo.png", {10, 20}, plain).value().corner == Point(2, 3));
    }

    void aProjectionMayNotNameAnotherFile() {
        const Scratch scratch;
        const Path secret = scratch.file("systems", "<1> +proj=utm +zone=31 +datum=WGS84 <>\n");
        VERIFY_MENTIONS(
            errorOf([&] { readPlan(square("gpkg"), "+init=" + secret.string() + ":1"); }),
            "is not known");
    }

    void readsPublicMaps() {
        if (publicData("maps").empty()) {
            QSKIP("The public data sets are absent.");
        }
        // By Shapely, in a projection of equal areas: the floors, less the walls of the rooms.
        const auto area = [](const char* name) {
            return importedFile(publicData("maps") / name).floorArea.value();
        };
        VERIFY_NEAR(area("gare-de-l-est.geojson"), 50'972.5, 5);
        VERIFY_NEAR(area("lyon-terreaux.csv"), 40'922.5, 1);
        VERIFY_NEAR(area("caserne.geojson"), 15'752, 5);
    }
};

QTEST_GUILESS_MAIN(MapTest)
#include "map_test.moc"
