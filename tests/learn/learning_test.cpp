#include "core/learn/floor_tracing.h"
#include "core/tables/track_file.h"

#include "core/learn/stitching.h"
#include "core/scenario/scenario_file.h"
#include "core/study/learning/calibration.h"
#include "core/study/learning/learning.h"
#include "core/venue/inspection.h"
#include "tests/support/checks.h"
#include "tests/support/scenes.h"

#include <numeric>

using namespace throng;

namespace {

Point seenByTheCamera(Point floor) {
    const Point ahead = floor - Point{500'010, 3'999'980};
    return Point{960, 0} + Point{1000 * ahead.x, 15'000} * (1 / ahead.y);
}

/// Pieces of 3 to 10 s, of which a fifth are lost, with a tracker's jitter.
std::vector<Track> fragmentsOf(const Scenario& scenario, Seed seed) {
    const Reality reality = simulated(scenario, seed).reality;
    const Point origin = Venue(scenario.site).countingGrid().origin;
    Random random(seed, Draw::Noise);
    std::map<std::uint32_t, Track> open;
    std::vector<Track> tracks;
    for (std::size_t second = 0; second < reality.people.size(); ++second) {
        for (const Dot& dot : reality.people[second]) {
            Track& track = open[dot.id];
            if (track.size() >= 3 + random.below(8)) {
                if (random.uniform() > 0.2) {
                    tracks.push_back(track);
                }
                track.clear();
            }
            track.push_back(
                {static_cast<double>(second),
                 origin + toPoint(dot.position) + Point{random.normal(), random.normal()} * 0.05});
        }
    }
    std::ranges::transform(open, std::back_inserter(tracks),
                           [](const auto& entry) { return entry.second; });
    return tracks;
}

Scenario twoWayHall() {
    return {
        .site = {.floors = {{"hall", box(0, 0, 16, 4)}},
                 .exits = {{"west", box(-1, 0, 0, 4)}, {"east", box(16, 0, 17, 4)}},
                 .spawns = {{"west", box(0, 0, 1, 4), 0, {}, {{0.4, 0, 200}}, {{"east", 1}}},
                            {"east", box(15, 0, 16, 4), 0, {}, {{0.2, 0, 200}}, {{"west", 1}}}}}};
}

/// Pearson's, without the diagonal.
double correlationOf(const FlowTable& truth, const FlowTable& found,
                     const std::vector<std::size_t>& order) {
    std::vector<Point> pairs;
    for (std::size_t from = 0; from < order.size(); ++from) {
        for (std::size_t to = 0; to < order.size(); ++to) {
            if (from != to) {
                pairs.push_back({truth[from][to], found[order[from]][order[to]]});
            }
        }
    }
    const Point mean =
        std::reduce(pairs.begin(), pairs.end()) * (1 / static_cast<double>(pairs.size()));
    Point squares;
    double products = 0;
    for (const Point pair : pairs) {
        const auto [x, y] = pair - mean;
        squares += {x * x, y * y};
        products += x * y;
    }
    return products / std::sqrt(squares.x * squares.y);
}

} // namespace

class LearningTest : public QObject {
    Q_OBJECT

private slots:
    void fourPointsGiveTheCamerasPerspective() {
        std::vector<ControlPoint> points;
        for (const Point corner : rectangle({500'000, 4'000'000}, {500'020, 4'000'030})) {
            points.push_back({seenByTheCamera(corner), corner});
        }
        const Point other{500'007, 4'000'011};
        VERIFY_NEAR(length(*Homography(points).toFloor(seenByTheCamera(other)) - other), 0, 1e-4);
        QVERIFY(!Homography(points).toFloor({960, -5000}));

        points.push_back({seenByTheCamera(other), other + Point{1, 0}});
        VERIFY_WITHIN(Homography(points).residual(points.back()), 0.3, 1);
        points.pop_back();
        std::swap(points[0].floor, points[1].floor);
        VERIFY_MENTIONS(errorOf([&] { (void)Homography(points); }), "swapped");
        points = {{{0, 0}, {0, 0}}, {{1, 1}, {1, 1}}, {{2, 2}, {2, 2}}, {{0, 5}, {0, 5}}};
        VERIFY_MENTIONS(errorOf([&] { (void)Homography(points); }), "one line");
    }

    void grandCentralsPixelsBecomeItsMetres() {
        const Path pixels = publicData("grand-central/tracks-pixels.csv");
        if (pixels.empty()) {
            QSKIP("The public data is absent.");
        }
        const auto ours =
            readTracks({"",
                        readText(pixels),
                        {.frameRate = 25},
                        readControlPoints(publicData("grand-central/control-points.csv"))});
        const auto theirs = readTracks({"", readText(publicData("grand-central/tracks.csv"))});
        QCOMPARE(ours.size(), theirs.size());
        double worst = 0;
        for (std::size_t track = 0; track < ours.size(); ++track) {
            for (std::size_t i = 0; i < theirs[track].size(); ++i) {
                VERIFY_NEAR(ours[track].at(i).time, theirs[track][i].time, 1e-6);
                worst =
                    std::max(worst, length(ours[track][i].position - theirs[track][i].position));
            }
        }
        qInfo() << "The worst point is off by" << worst << "m";
        VERIFY_WITHIN(worst, 0, 0.05);
    }

    void aTrackCountsOnceInACellHoweverLongItStays() {
        const Walk thereAndBack{{{0.5, 0.5}, {2.5, 0.5}}, {{2.5, 0.5}, {0.5, 0.5}}};
        const Walk up{{{1.5, 0.5}, {1.5, 1.5}}};
        QCOMPARE(crossingsOf(std::array{thereAndBack, up}, {{0, 0}, 1, 3, 2}),
                 (Raster{1, 2, 1, 0, 1, 0}));
    }

    void fragmentsAreJoinedByWhereTheyWereGoing() {
        const Track eastwards{{0, {0, 0}}, {1, {1, 0}}};
        const Track onwards{{3, {3, 0.1}}, {4, {4, 0.1}}};
        const Track backwards{{2, {1.2, 0}}, {3, {0.2, 0}}};
        QCOMPARE(
            stitched({onwards, backwards, eastwards}, 2.5),
            (std::vector<Track>{{eastwards[0], eastwards[1], onwards[0], onwards[1]}, backwards}));
    }

    void theElbowFindsThreeClusters() {
        Random random(3, Draw::Prior);
        const std::array truth{Gaussian{{0, 0}, 2, 1, 30}, Gaussian{{15, 0}, 1, 1},
                               Gaussian{{5, 12}, 2, 0.5, -60}};
        std::vector<Point> points;
        points.reserve(3000);
        for (std::size_t i = 0; i < 3000; ++i) {
            points.push_back(truth[i % 3].at({random.normal(), random.normal()}));
        }
        const Mixture found = fitMixture(points, {.leastSpread = 0.01});
        QCOMPARE(found.components.size(), 3U);
        const Gaussian& last = found.components[found.likeliestAt({5, 12})];
        VERIFY_NEAR(length(last.centre - Point{5, 12}), 0, 0.2);
        VERIFY_NEAR(last.along, 2, 0.15);
        VERIFY_NEAR(last.across, 0.5, 0.05);
        VERIFY_NEAR(last.heading, -60, 3);
    }

    void theFloorHasAHoleWhereNobodyWalks() {
        std::vector<Walk> walks;
        walks.reserve(20);
        for (int ring = 0; ring < 20; ++ring) {
            walks.push_back(edgesOf(Gaussian().ellipse(4 + 0.2 * ring)));
        }
        const Site site = floorUnder(walks);
        QCOMPARE(site.obstacles.size(), 1U);
        VERIFY_NEAR(std::sqrt(areaOf(site.obstacles[0].shape) / std::numbers::pi), 3.6, 0.3);
        VERIFY_NEAR(std::sqrt(areaOf(site.floors[0].shape) / std::numbers::pi), 8.1, 0.3);
    }

    void brokenTracksGiveBackTheEntrancesAndTheTable() {
        const Scenario plaza = bundled("samples/plaza");
        const Study study = learnVenue(fragmentsOf(plaza, 77), {.generations = 1}, {});
        const Calibration learned = calibrationOf(study);
        const Site& site = learned.scenario.site;
        QCOMPARE(site.spawns.size(), plaza.site.spawns.size());
        std::vector<std::size_t> order;
        double worst = 0;
        for (std::size_t own = 0; own < site.spawns.size(); ++own) {
            const auto gap = [](const auto& one, const auto& other) {
                return length(boundsOf(one.shape).centre() - boundsOf(other.shape).centre());
            };
            const auto nearest = std::ranges::min_element(site.spawns, {}, [&](const Spawn& spawn) {
                return gap(spawn, plaza.site.spawns[own]);
            });
            order.push_back(nearest - site.spawns.begin());
            worst = std::max({worst, gap(*nearest, plaza.site.spawns[own]),
                              gap(site.exits[order.back()], plaza.site.exits[own])});
        }
        const double correlation = correlationOf(flowTableOf(plaza.site), flowTableOf(site), order);
        qInfo() << "Entrances are within" << worst << "m, and the tables correlate by"
                << correlation;
        VERIFY_WITHIN(worst, 0, 2);
        VERIFY_WITHIN(correlation, 0.9, 1);
        QVERIFY(learned.model->distance < 0.75 * learned.baseline->distance);
        QCOMPARE(parseScenario(scenarioText(learned.scenario)), learned.scenario);
        QVERIFY(inspect(learned.scenario).problems.empty());
    }

    void aStoppedCalibrationGoesOnToTheSameResult() {
        const Scenario hall = twoWayHall();
        const std::vector<Track> tracks = fragmentsOf(hall, 1);
        const LearningOptions options{
            .layout = {.drawn = hall, .waypoints = 3}, .symmetric = true, .generations = 1};
        const Scratch scratch;
        std::stop_source stop;
        const auto stopOnceBegun = [&stop](const Study& sofar, std::optional<double>) {
            if (sofar.done() > 0) {
                stop.request_stop();
            }
        };
        QVERIFY(
            !learnVenue(tracks, options, {2, scratch / "cache", stop.get_token(), stopOnceBegun})
                 .isFinished());
        const Scenario resumed =
            calibrationOf(learnVenue(tracks, options, {2, scratch / "cache"})).scenario;
        QCOMPARE(resumed, calibrationOf(learnVenue(tracks, options, {1})).scenario);
        QCOMPARE(resumed.site.floors, hall.site.floors);
        QCOMPARE(flowTableOf(resumed.site)[0][1], flowTableOf(resumed.site)[1][0]);
    }

    void tracksThatCannotBeLearnedSayWhy() {
        std::vector<Track> tracks = fragmentsOf(twoWayHall(), 1);
        VERIFY_MENTIONS(errorOf([&] { learnVenue(tracks, {.period = {5000, 6000}}, {}); }),
                        "Only 0 tracks");
        VERIFY_MENTIONS(
            errorOf([&] { learnVenue(tracks, {.layout = {moved(room(), 0, {500, 0})}}, {}); }),
            "off the floor");
        for (Track& track : tracks) {
            std::ranges::for_each(
                track, [](TrackPoint& point) { point.position = point.position * 100.0; });
        }
        VERIFY_MENTIONS(errorOf([&] { learnVenue(tracks, {}, {}); }), "in metres");
        VERIFY_MENTIONS(
            errorOf([] { readTracks({"a.csv", "id,frame,u,v\n1,0,5,5\n", {.frameRate = 25}}); }),
            "control points");
    }
};

QTEST_GUILESS_MAIN(LearningTest)
#include "learning_test.moc"
