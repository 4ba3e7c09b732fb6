#include "core/scenario/fields.h"
#include "core/study/models/model_comparison.h"
#include "tests/support/checks.h"
#include "tests/support/validation.h"

using namespace throng;

class ValidationTest : public QObject {
    Q_OBJECT

private slots:
    void theDefaultModelPassesEverything() {
        for (const Validation& validation : validations()) {
            const Verdict verdict = validation.run(Walking().model);
            QVERIFY2(verdict.passed, (validation.name + ": " + verdict.measured).c_str());
        }
    }

    void noOtherIsMarkedAsValidated() {
        const std::vector<Validation> all = validations();
        const Validation& quick = *std::ranges::find(all, "RiMEA 4", &Validation::name);
        for (std::size_t number = 0; number < keywords<Model>.size(); ++number) {
            const auto model = static_cast<Model>(number);
            QCOMPARE(isValidated(model), quick.run(model).passed);
        }
    }
};

QTEST_GUILESS_MAIN(ValidationTest)
#include "validation_test.moc"
