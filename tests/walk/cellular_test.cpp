#include "core/crowd/arrivals.h"
#include "tests/support/checks.h"

#include <set>

using namespace throng;

namespace {

using Rows = QStringList;

/// Cells of 0.5 m, drawn as the lecture draws them. People walk one in each step of half a second.
class Board {
public:
    Board(Rows rows, Cellular rules, Seed seed = 1)
        : rows_(std::move(rows)),
          walking_{.model = Model::Cellular, .speed = 1, .speedSpread = 0, .cellular = rules} {
        walking_.cellular.cell = 0.5;
        Site site;
        std::vector<Point> places;
        for (int row = 0; row < rows_.size(); ++row) {
            for (int column = 0; column < rows_[row].size(); ++column) {
                const Shape cell =
                    box(column / 2.0, row / 2.0, (column + 1) / 2.0, (row + 1) / 2.0);
                if (rows_[row][column] == 'T') {
                    site.exits.push_back({"target", cell});
                } else if (rows_[row][column] != 'O') {
                    site.floors.push_back({{}, cell});
                }
                if (rows_[row][column] == 'P') {
                    places.push_back(boundsOf(cell).centre());
                }
            }
        }
        site.spawns = {{"none", site.floors.front().shape}};
        venue_.emplace(site);
        crowd_ = startCrowd(*venue_, walking_, Behaviour(*venue_), seed);
        for (const Point place : places) {
            crowd_.people.push_back(newPerson(crowd_, *venue_, walking_, Behaviour(*venue_), 0,
                                              venue_->toOffset(place)));
        }
    }

    Rows next() {
        Stepper(*venue_, walking_).stride(crowd_, Behaviour(*venue_));
        rows_.replaceInStrings("P", ".");
        for (const Person& person : crowd_.people) {
            const Point place = venue_->toWorld(person.position) * 2;
            rows_[static_cast<int>(place.y)][static_cast<int>(place.x)] = 'P';
        }
        return rows_;
    }

private:
    Rows rows_;
    Walking walking_;
    std::optional<Venue> venue_;
    Crowd crowd_;
};

} // namespace

class CellularTest : public QObject {
    Q_OBJECT

private slots:
    void theBasicRuleWalksStraightAndDiagonallyAtOneSpeed() {
        // A diagonal takes 1.41 steps' time, so two of them take three.
        Board board({"P....", ".....", "....T"}, {.rule = CellRule::Basic});
        QCOMPARE(board.next(), Rows({"P....", ".....", "....T"}));
        QCOMPARE(board.next(), Rows({".....", ".P...", "....T"}));
        QCOMPARE(board.next(), Rows({".....", ".....", "..P.T"}));
        QCOMPARE(board.next(), Rows({".....", ".....", "...PT"}));
        QCOMPARE(board.next(), Rows({".....", ".....", "....T"}));
    }

    void aTargetThatDoesNotAbsorbKeepsPeopleBesideIt() {
        Board board({"P.P.T"}, {.rule = CellRule::Basic, .absorbing = false});
        QCOMPARE(board.next(), Rows({".P.PT"}));
        QCOMPARE(board.next(), Rows({"..PPT"}));
        QCOMPARE(board.next(), Rows({"..PPT"}));
    }

    void inSequenceAQueueMovesAsOneAndInParallelItOpensFromTheFront() {
        Board sequential({"T..PPP"}, {.rule = CellRule::Basic, .update = CellUpdate::Sequential});
        QCOMPARE(sequential.next(), Rows({"T.PPP."}));
        QCOMPARE(sequential.next(), Rows({"TPPP.."}));
        Board parallel({"T..PPP"}, {.rule = CellRule::Basic, .update = CellUpdate::Parallel});
        QCOMPARE(parallel.next(), Rows({"T.P.PP"}));
        QCOMPARE(parallel.next(), Rows({"TP.P.P"}));
        QCOMPARE(parallel.next(), Rows({"T.P.P."}));
    }

    void ofTwoWhoWantOneCellChancePicksOne() {
        std::set<Rows> outcomes;
        for (Seed seed = 1; seed <= 10; ++seed) {
            Board board(
                {"P..", "..T", "P.."},
                {.rule = CellRule::Basic, .update = CellUpdate::Parallel, .absorbing = false},
                seed);
            board.next();
            outcomes.insert(board.next());
        }
        QCOMPARE(outcomes, std::set<Rows>({{"...", ".PT", "P.."}, {"P..", ".PT", "..."}}));
    }

    void theUtilityFormKeepsAwayFromOthers() {
        Board board({"T..PP"}, {.update = CellUpdate::Sequential, .reach = 1.4, .weight = 9});
        QCOMPARE(board.next(), Rows({"T.P.P"}));
        QCOMPARE(board.next(), Rows({"TP..P"}));
    }

    void onlyTheUtilityFormGetsOutOfTheTrap() {
        Scenario scenario = bundled("validation/u-trap");
        scenario.walking.model = Model::Cellular;
        QCOMPARE(simulated(scenario).status, Status::Finished);
        scenario.walking.cellular.rule = CellRule::Basic;
        const Simulation caught = simulated(scenario);
        QCOMPARE(caught.status, Status::Stalled);
        QVERIFY((Box{{13, 4}, {15, 12}}).contains(caught.stall->place));
    }
};

QTEST_GUILESS_MAIN(CellularTest)
#include "cellular_test.moc"
