#include "core/base/message.h"

#include "core/base/gzip.h"
#include "core/run/forecast_job.h"
#include "core/scenario/scenario_file.h"
#include "core/study/study.h"
#include "core/venue/inspection.h"
#include "tests/support/checks.h"
#include "tests/support/program.h"

#include <sys/resource.h>
#include <unistd.h>

#include <csignal>

using namespace throng;

namespace {

/// While it lives, no file of this process or of its children can grow beyond 100 bytes.
class FullDisk {
public:
    FullDisk() {
        std::signal(SIGXFSZ, SIG_IGN);
        getrlimit(RLIMIT_FSIZE, &before_);
        const rlimit small{100, before_.rlim_max};
        setrlimit(RLIMIT_FSIZE, &small);
    }
    ~FullDisk() { setrlimit(RLIMIT_FSIZE, &before_); }
    FullDisk(const FullDisk&) = delete;
    FullDisk& operator=(const FullDisk&) = delete;

private:
    rlimit before_{};
};

std::ptrdiff_t entriesIn(const Path& folder) {
    return std::distance(std::filesystem::directory_iterator(folder), {});
}

} // namespace

class LimitsTest : public QObject {
    Q_OBJECT

private slots:
    void aFullDiskLeavesTheOldFile() {
        const Scratch scratch;
        const Path file = scratch.file("plan.throng", "old");
        {
            const FullDisk full;
            VERIFY_MENTIONS(errorOf([&] { saveScenario(room(), file); }), "Cannot write");
        }
        QCOMPARE(readBytes(file), "old");
        QCOMPARE(entriesIn(scratch / ""), 1);
        VERIFY_MENTIONS(errorOf([] { writeAtomically("/dev/full", "text"); }), "the disk is full");
        QVERIFY(std::filesystem::is_character_file("/dev/full"));
    }

    void aFullDiskLeavesTheOldRunAndGivesTheAnswer() {
        const Scratch scratch;
        const std::vector<std::string> command{"simulate",
                                               scratch.file("room.throng", scenarioText(room())),
                                               "--json", "--out", scratch / "run"};
        QCOMPARE(runProgram(command).status, 0);
        const std::string tracks = readBytes(scratch / "run/tracks.csv");
        const auto files = entriesIn(scratch / "run");
        scratch.file("room.throng", scenarioText(room(20)));
        const Outcome outcome = [&command] {
            const FullDisk full;
            return runProgram(command);
        }();
        QCOMPARE(outcome.status, 1);
        VERIFY_MENTIONS(outcome.errors, "were not saved");
        QCOMPARE(outcome.summary["people"].toInt(), 20);
        QCOMPARE(readBytes(scratch / "run/tracks.csv"), tracks);
        QCOMPARE(entriesIn(scratch / "run"), files);
    }

    void whatIsSavedInManyPiecesComesBackWhole() {
        const Scratch scratch;
        Random random(1, Draw::Noise);
        std::string bytes(300'000, ' ');
        std::ranges::generate(bytes, [&random] { return static_cast<char>(random.bits()); });
        QVERIFY(readSaved(scratch.file("whole.gz", gzipped(bytes))) == bytes);
        std::string packed = gzipped(bytes);
        ++packed[200'000];
        VERIFY_MENTIONS(errorOf([&] { readSaved(scratch.file("changed.gz", packed)); }), "damaged");
    }

    void aReadOnlyFileIsLeftAlone() {
        if (geteuid() == 0) {
            QSKIP("Nothing is read-only to root.");
        }
        const Scratch scratch;
        const Path file = scratch.file("plan.throng", "old");
        std::filesystem::permissions(file, std::filesystem::perms::owner_read);
        VERIFY_MENTIONS(errorOf([&] { saveScenario(room(), file); }), "permission is denied");
        QCOMPARE(readBytes(file), "old");
    }

    void whatIsTooLargeIsRefusedWithItsCause() {
        const Scratch scratch;
        std::filesystem::resize_file(scratch.file("huge.csv", ""), 3'000'000'000);
        VERIFY_MENTIONS(errorOf([&] { readBytes(scratch / "huge.csv"); }), "more than 1 GB");
        VERIFY_MENTIONS(errorOf([] { parseScenario(std::string(1'000'000, '[')); }), "nested");
        std::string keys = "{";
        for (int key = 0; key < 100'000; ++key) {
            keys += "\"" + std::to_string(key) + "\": 1,";
        }
        VERIFY_MENTIONS(errorOf([&keys] { parseScenario(keys); }), "in one place");
        VERIFY_MENTIONS(errorOf([] { decodeStudy(std::string(1'000'000, '\x81')); }), "damaged");
        VERIFY_MENTIONS(errorOf([] { decodeStudy(std::string(1'000'000, '\x7F')); }), "damaged");
        VERIFY_MENTIONS(errorOf([] { checkedVenue(room(1'000'000'000)); }), "the limit is 500000");
        VERIFY_MENTIONS(errorOf([] { checkedVenue(moved(room(), 0, {}, 100'000)); }),
                        "the limit is 5000 m");
        VERIFY_MENTIONS(errorOf([] {
                            runForecast(
                                {.scenario = moved(room(500'000), 0, {}, 100),
                                 .options = {.particles = 100'000, .method = Method::Paper}});
                        }),
                        "GB of memory");
    }
};

QTEST_GUILESS_MAIN(LimitsTest)
#include "limits_test.moc"
