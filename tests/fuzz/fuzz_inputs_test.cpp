#include "core/base/message.h"
#include "tests/support/checks.h"
#include "tests/support/readers.h"

using namespace throng;

class FuzzInputsTest : public QObject {
    Q_OBJECT

private slots:
    // The folders hold the fuzzers' seeds, and every input with which they once broke a reader.
    void everyInputIsReadOrRefused() {
        for (const auto& [name, read] : readers()) {
            int inputs = 0;
            for (const auto& file :
                 std::filesystem::directory_iterator(projectFile("tests/fuzz/inputs") / name)) {
                try {
                    errorOf([&file, reader = read] { reader(readBytes(file)); });
                } catch (const std::exception& error) {
                    QFAIL((file.path().string() + ": " + error.what()).c_str());
                }
                ++inputs;
            }
            QVERIFY2(inputs > 0, name.c_str());
        }
    }
};

QTEST_GUILESS_MAIN(FuzzInputsTest)
#include "fuzz_inputs_test.moc"
