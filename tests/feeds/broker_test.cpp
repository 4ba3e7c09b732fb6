#include "tests/support/broker.h"

#include "core/run/dispatcher.h"
#include "core/run/summary.h"
#include "core/scenario/scenario_file.h"
#include "tests/support/program.h"

#include <QDateTime>

#include <future>

using namespace throng;

namespace {

constexpr int step = 2;
constexpr std::array passed{0, 1, 3, 5, 4, 6, 3, 5, 2, 4, 1, 3};
constexpr int end = step * (passed.size() - 1);

Scenario watched() {
    Scenario scenario = room(60);
    scenario.site.zones = {{"lobby", box(6, 2, 10, 8)}};
    scenario.control.alerts = {{"full", "lobby", Measure::People, 2, 0.1, 30}};
    return scenario;
}

/// The readings from one index up to another, in a form with marks such as <COUNT> in it.
std::string written(const QString& form, int first = 1, int last = passed.size() - 1) {
    constexpr qint64 epoch = 1'800'000'000;
    const auto stamp = [](int index) {
        return QDateTime::fromSecsSinceEpoch(epoch + qint64{step} * index, Qt::OffsetFromUTC, 3600)
            .toString(Qt::ISODate);
    };
    QString text;
    for (int i = first; i <= last; ++i) {
        text += QString(form)
                    .replace("<T>", QString::number(step * i))
                    .replace("<FROM>", stamp(i - 1))
                    .replace("<TO>", stamp(i))
                    .replace("<MS>", QString::number(1000 * (epoch + qint64{step} * i)))
                    .replace("<COUNT>", QString::number(passed.at(i)))
                    .replace("<TOTAL>", QString::number(std::reduce(passed.begin(),
                                                                    passed.begin() + i + 1, 700))) +
                '\n';
    }
    return text.toStdString();
}

constexpr const char* plain = R"({"t": <T>, "sensor": "door", "count": <COUNT>})";

std::string answerOf(const Json& summary) {
    return readableJson({summary["t90"], summary["latents"], summary["observed_until"]});
}

std::string answerOf(const Snapshot& run) {
    return answerOf(summaryOf(run));
}

ForecastRequest requestFor(const Path& source) {
    return {watched(), {source}, end, {.particles = 12, .threads = 1}};
}

std::string answerFromFile(const std::string& rows) {
    const Scratch scratch;
    return answerOf(runForecast(requestFor(scratch.file("door.csv", "t,sensor,count\n" + rows))));
}

/// A forecast on a thread of its own, which ends with the test.
class Listening {
public:
    explicit Listening(ForecastRequest request)
        : result_(std::async(std::launch::async, [this, wanted = std::move(request)] {
              return runForecast(wanted, stop_.get_token());
          })) {}
    ~Listening() { stop_.request_stop(); }
    Listening(const Listening&) = delete;
    Listening& operator=(const Listening&) = delete;

    Snapshot result() {
        if (result_.wait_for(std::chrono::minutes(2)) != std::future_status::ready) {
            stop_.request_stop();
        }
        return result_.get();
    }

private:
    std::stop_source stop_;
    std::future<Snapshot> result_;
};

std::string contentsOf(const Path& file) {
    return std::filesystem::exists(file) ? readBytes(file) : "";
}

} // namespace

class BrokerTest : public QObject {
    Q_OBJECT

private slots:
    void eachMakersFormGivesTheFilesForecast() {
        const std::vector<std::pair<QString, int>> forms{
            {plain, 1},
            {R"([{"logics_data": {"logics": [{"name": "door", "records": [{"from": "<FROM>", "to": <MS>, "counts": [{"name": "fw", "value": <COUNT>}, {"name": "bw", "value": 0}, {"name": "balance", "value": 9}]}]}]}}])",
             1},
            {R"({"timestamp": <MS>, "message": {"data": {"scenario": "door", "total": "9999", "totalHuman": "<TOTAL>"}}})",
             0},
            {R"({"UtcTime": "<TO>", "Source": {"VideoSource": "1", "Rule": "door"}, "Data": {"Count": "<TOTAL>"}})",
             0},
            {R"({"line_periodic_data": [{"line_name": "door", "total": {"in": 0, "out": <COUNT>}}], "time_info": {"start_time": "<FROM>", "end_time": "<TO>"}})",
             1},
            {R"({"id": "urn:ngsi-ld:CrowdFlowObserved:door", "dateObservedFrom": {"value": "<FROM>"}, "dateObservedTo": {"value": "<TO>"}, "peopleCount": {"value": <COUNT>}, "occupancy": 0.3})",
             1}};
        const std::string fromFile = answerFromFile(written("<T>,door,<COUNT>"));
        Broker broker;
        for (const auto& [form, first] : forms) {
            Listening run(requestFor(broker.address("site/#")));
            broker.awaitSubscriber();
            broker.publish("site/counters",
                           std::string(300'000, 'x') + "\nnot a reading\n" + written(form, first));
            const Snapshot result = run.result();
            QVERIFY2(answerOf(result) == fromFile, qPrintable(form));
            QCOMPARE(result.feed->oversize, 1);
            QCOMPARE(result.feed->unreadable, 1);
        }
    }

    void aBrokerThatDiesCostsOnlyWhatWasSentMeanwhile() {
        const Scratch scratch;
        Broker broker;
        ForecastRequest request = requestFor(broker.address("counters"));
        request.folder = scratch / "run";
        Listening run(request);
        broker.awaitSubscriber();
        broker.publish("counters", written(plain, 1, 4));
        QTRY_VERIFY_WITH_TIMEOUT(contentsOf(scratch / "run/feed.jsonl").contains(",8.0,"), 60'000);
        broker.kill();
        broker.start();
        broker.awaitSubscriber();
        broker.publish("counters", written(plain, 7));
        const Snapshot result = run.result();
        QCOMPARE(result.now(), end);
        QCOMPARE(answerOf(result), answerFromFile(written("<T>,door,<COUNT>", 1, 4) + "12,door,\n" +
                                                  written("<T>,door,<COUNT>", 7)));
    }

    void aRunThatIsKilledGoesOnFromItsFolder() {
        const Scratch scratch;
        Broker broker;
        const QStringList words{"forecast",
                                scratch.file("room.throng", scenarioText(watched())).c_str(),
                                "--observations",
                                broker.address("counters").c_str(),
                                "--observe-until",
                                QString::number(end),
                                "--particles",
                                "12",
                                "--json",
                                "--out",
                                (scratch / "run").c_str()};
        QProcess program;
        program.start(qEnvironmentVariable("THRONG_PROGRAM"), words);
        broker.awaitSubscriber();
        broker.publish("counters", written(plain, 1, 4));
        QTRY_VERIFY_WITH_TIMEOUT(contentsOf(scratch / "run/feed.jsonl").contains(",8.0,"), 60'000);
        program.kill();
        program.waitForFinished();
        broker.publish("counters", written(plain, 5, 8));
        program.start(qEnvironmentVariable("THRONG_PROGRAM"), words);
        broker.awaitSubscriber();
        broker.publish("counters", written(plain, 9));
        QVERIFY(program.waitForFinished(120'000));
        const Json summary = Json::parse(program.readAllStandardOutput().toStdString());
        QCOMPARE(answerOf(summary), answerFromFile(written("<T>,door,<COUNT>")));
    }

    void alertsAndForecastsGoOutOverTlsAndThePasswordStaysOutOfTheFolder() {
        const Scratch scratch;
        const QString certificate = (scratch / "broker.pem").c_str();
        const QString key = (scratch / "key.pem").c_str();
        const QString users = (scratch / "users").c_str();
        QProcess maker;
        maker.start("openssl", {"req", "-x509", "-newkey", "rsa:2048", "-nodes", "-subj",
                                "/CN=127.0.0.1", "-addext", "subjectAltName=IP:127.0.0.1",
                                "-keyout", key, "-out", certificate});
        QVERIFY(maker.waitForFinished());
        QCOMPARE(QProcess::execute("mosquitto_passwd", {"-c", "-b", users, "ops", "s3/cr@t"}), 0);
        Broker broker(QString("certfile %1\nkeyfile %2\npassword_file %3")
                          .arg(certificate, key, users)
                          .toStdString());
        const QStringList login{"--cafile", certificate, "-u", "ops", "-P", "s3/cr@t"};
        const std::string scenario = scratch.file("room.throng", scenarioText(watched()));
        const auto wordsFor = [&](const std::string& password, const std::string& authority) {
            return std::vector<std::string>{
                "forecast",
                scenario,
                "--observations",
                "mqtts://ops:" + password + "@127.0.0.1:" + broker.port() + "/site/#",
                "--ca-file",
                authority,
                "--publish",
                "site/throng",
                "--observe-until",
                "6",
                "--particles",
                "12",
                "--out",
                scratch / "run"};
        };
        const Outcome refused = runProgram(wordsFor("gu3ss", certificate.toStdString()));
        QCOMPARE(refused.status, 2);
        QVERIFY2(refused.errors.contains("refused") && !refused.errors.contains("gu3ss"),
                 refused.errors.c_str());
        VERIFY_MENTIONS(runProgram(wordsFor("s3/cr@t", "")).errors, "certificate is trusted");

        QProcess listener;
        listener.start("mosquitto_sub", QStringList{"-h", "127.0.0.1", "-p", broker.port().c_str(),
                                                    "-v", "-C", "2", "-t", "site/throng/#"} +
                                            login);
        broker.awaitSubscriber();
        auto outcome = std::async(std::launch::async, [&] {
            return runProgram(wordsFor("s3/cr@t", certificate.toStdString()));
        });
        broker.awaitSubscriber();
        broker.publish("site/door", written(plain, 1, 5), login);
        QCOMPARE(outcome.get().status, 0);
        QVERIFY(listener.waitForFinished());
        const QByteArray heard = listener.readAllStandardOutput();
        VERIFY_MENTIONS(heard.toStdString(),
                        R"(site/throng/alerts {"name":"full","zone":"lobby","raised":true)");
        VERIFY_MENTIONS(heard.toStdString(), "site/throng/forecast {");
        VERIFY_MENTIONS(contentsOf(scratch / "run" / Dispatcher::logName), ",full,lobby,raised,");
        for (const auto& file : std::filesystem::directory_iterator(scratch / "run")) {
            QVERIFY2(!readBytes(file).contains("cr@t"), file.path().c_str());
        }
    }

    void saysWhenNobodyAnswers() {
        Broker broker;
        broker.kill();
        VERIFY_MENTIONS(errorOf([&] { runForecast(requestFor(broker.address("counters"))); }),
                        "No broker answers");
        VERIFY_MENTIONS(errorOf([&] { runForecast(requestFor(broker.address("a/#/b"))); }),
                        "no topic");
        VERIFY_MENTIONS(errorOf([&] { runForecast(requestFor("mqtt://127.0.0.1")); }),
                        "mqtt://HOST:PORT/TOPIC");
    }
};

QTEST_GUILESS_MAIN(BrokerTest)
#include "broker_test.moc"
