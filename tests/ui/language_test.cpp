#include "core/run/forecast_job.h"
#include "core/scenario/scenario_file.h"
#include "core/venue/inspection.h"
#include "tests/support/checks.h"
#include "ui/common/language.h"
#include "ui/figures/reports/run_report.h"
#include "ui/window/main_window.h"

#include <QRegularExpression>
#include <QStandardPaths>
#include <QTranslator>
#include <QXmlStreamReader>

#include <set>

using namespace throng;

namespace {

std::set<QString> blanksIn(const QString& text) {
    std::set<QString> blanks;
    for (const auto& blank : QRegularExpression("%[1-9]|&").globalMatch(text)) {
        blanks.insert(blank.captured());
    }
    return blanks;
}

/// Notes the words of Throng's that no other translator knows.
class Misses : public QTranslator {
public:
    Misses() { QCoreApplication::installTranslator(this); }
    bool isEmpty() const override { return false; }

    QString translate(const char* context, const char* english, const char* hint,
                      int count) const override {
        const auto knows = [&](const QTranslator* other) {
            return !other->translate(context, english, hint, count).isEmpty();
        };
        if (*context != 'Q' && *english != 0 &&
            std::ranges::none_of(qApp->findChildren<QTranslator*>(), knows)) {
            words << QString(context) + ": " + english;
        }
        return {};
    }

    mutable QStringList words;
};

} // namespace

class LanguageTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { QStandardPaths::setTestModeEnabled(true); }

    void everyTranslationIsFinishedAndKeepsItsBlanks() {
        for (const char* file : {"translations/throng_de.ts", "translations/throng_ja.ts"}) {
            QXmlStreamReader xml(QByteArray::fromStdString(readBytes(projectFile(file))));
            QString english;
            while (!xml.atEnd()) {
                if (xml.readNext() != QXmlStreamReader::StartElement) {
                    continue;
                }
                if (xml.name() == u"source") {
                    english = xml.readElementText();
                } else if (xml.name() == u"translation") {
                    QVERIFY2(!xml.attributes().hasAttribute("type"), qPrintable(english));
                    const QString translated = xml.readElementText();
                    QVERIFY2(!translated.isEmpty() && blanksIn(translated) == blanksIn(english),
                             qPrintable(english));
                }
            }
            QVERIFY(!xml.hasError() && !english.isEmpty());
        }
    }

    void everyWordThatTheWindowAsksForIsThere() {
        applyLanguage("ja");
        const Misses misses;
        MainWindow window;
        window.show();
        window.forecast({bundled("station"), {}, 2, {.particles = 4}}, "station.throng", false);
        for (const Figure& figure :
             reportOf(runForecast({twoGates(), {}, 5, {.particles = 4}})).figures) {
            figure.at(figure.times);
        }
        QCOMPARE(misses.words.join(", "), "");
        QCoreApplication::translate("throng::MainWindow", "Never said");
        QCOMPARE(misses.words.size(), 1);
    }

    void messagesOfTheCoreAreTranslatedThroughout() {
        applyLanguage("de");
        Scenario scenario = twoGates();
        scenario.site.gates[0].to = scenario.site.gates[0].from + Point{0, 0.25};
        const Message problem("%1: %2", "a.throng", inspect(scenario).problems.at(0).message);
        QCOMPARE(toQt(problem),
                 "a.throng: Tor „near“ ist 0,25 m breit. Verbreitern Sie es auf mindestens 0,4 m.");
        VERIFY_MENTIONS(problem.text(), "is 0.25 m wide");
    }

    void filesAreTheSameInEveryLanguage() {
        const Snapshot run = runForecast({twoGates(), {}, 5, {.particles = 4}});
        const auto filesIn = [&run](const QString& language) {
            applyLanguage(language);
            std::string all = scenarioText(run.setup->scenario);
            for (const Figure& figure : reportOf(run).figures) {
                all += figure.at(figure.times).numbers();
            }
            return all;
        };
        QVERIFY(filesIn("de") == filesIn("en"));
    }
};

QTEST_MAIN(LanguageTest)
#include "language_test.moc"
