#include "ui/common/names.h"

#include "ui/common/text.h"

#include <QHash>
#include <QRegularExpression>
#include <cmath>

namespace throng {

namespace {

/// The words that end a kind's derived names, and its plain name alone and of an element.
struct KindWords {
    QStringList keys;
    QString alone;
    QString of;
};

KindWords wordsOf(const Latent& latent) {
    const QString burst = latent.burst > 0 ? " " + QString::number(latent.burst) : "";
    switch (latent.kind) {
    case LatentKind::ExitPreference:
    case LatentKind::GatePreference:
        return {{"share", "preference"}, {}, Words::tr("Liking for %1")};
    case LatentKind::Nearness:
        return {{"nearness"}, Words::tr("Pull of the nearest exit")};
    case LatentKind::UnderWay:
        return {{"under way"}, Words::tr("Share who have set off")};
    case LatentKind::Pace:
        return {{"pace"}, Words::tr("Walking pace")};
    case LatentKind::DoorCapacity:
        return {{"door capacity", "capacity"},
                Words::tr("Flow through doors"),
                Words::tr("Flow at %1")};
    case LatentKind::GateRate:
        return {{"gate rate"}, Words::tr("Rate of gates"), Words::tr("Rate of %1")};
    case LatentKind::ArrivalRate:
        return {{"arrival rate", "arrivals"},
                Words::tr("Rate of arrivals"),
                Words::tr("Arrivals at %1")};
    case LatentKind::HeadCount:
        return {{"head count"}, Words::tr("Head count"), Words::tr("Head count of %1")};
    case LatentKind::BurstSize:
        return {{"burst" + burst + " size"},
                Words::tr("Size of bursts"),
                Words::tr("%1, burst%2: size").replace("%2", burst)};
    case LatentKind::BurstTime:
        return {{"burst" + burst + " time"},
                Words::tr("Delay of bursts"),
                Words::tr("%1, burst%2: delay").replace("%2", burst)};
    case LatentKind::SetOffTime:
        return {{"set off time"}, Words::tr("Time to set off")};
    case LatentKind::SetOffSpread:
        return {{"set off spread"}, Words::tr("Spread of setting off")};
    case LatentKind::SetOffSkew:
        return {{"set off skew"}, Words::tr("Symmetry of setting off")};
    case LatentKind::SetOffFactor:
        return {{"set off"}, Words::tr("Time to set off"), Words::tr("Time to set off in %1")};
    case LatentKind::LateShare:
        return {{"late share"}, Words::tr("Share in a second wave")};
    case LatentKind::LateBy:
        return {{"late by"}, Words::tr("Delay of a second wave")};
    case LatentKind::Spacing:
        return {{"spacing"}, Words::tr("Spacing in queues")};
    case LatentKind::Fanning:
        return {{"fanning"}, Words::tr("Share who skirt a queue")};
    case LatentKind::QueueAvoiders:
        return {{"queue avoiders"}, Words::tr("Share who change queues")};
    case LatentKind::FlowTrend:
        return {{"flow trend"}, Words::tr("Flow, last over first")};
    }
    return {};
}

} // namespace

QString shownName(const Latent& latent) {
    const KindWords words = wordsOf(latent);
    const QString of = toQt(latent.of);
    const auto spaced = [](QString name) { return name.replace('_', ' '); };
    for (const QString& key : words.keys) {
        if (spaced(toQt(latent.name)) == spaced(of.isEmpty() ? key : of + " " + key)) {
            return of.isEmpty() || words.of.isEmpty() ? words.alone : words.of.arg(of);
        }
    }
    return toQt(latent.name);
}

QString shownValue(LatentKind kind, double value) {
    switch (kind) {
    case LatentKind::ExitPreference:
    case LatentKind::GatePreference:
    case LatentKind::Nearness:
    case LatentKind::UnderWay:
    case LatentKind::LateShare:
    case LatentKind::Fanning:
    case LatentKind::QueueAvoiders:
        return percentText(value);
    case LatentKind::BurstTime:
    case LatentKind::SetOffTime:
    case LatentKind::LateBy:
        return Words::tr("%1 s").arg(numberText(std::round(value) + 0));
    default:
        return numberText(value, 2);
    }
}

QString shownLayoutName(const std::string& name) {
    const QString number = toQt(name).section(' ', -1);
    const QHash<QString, QString> given{
        {"full observation", Words::tr("full observation")},
        {"all cameras", Words::tr("all cameras")},
        {"other cameras", Words::tr("other cameras")},
        {"all sensors", Words::tr("all sensors")},
        {"other sensors", Words::tr("other sensors")},
        {"no sensors", Words::tr("no sensors")},
        {"most coverage", Words::tr("most coverage")},
        {"suggestion " + number, Words::tr("suggestion %1").arg(number)}};
    return given.value(toQt(name), toQt(name));
}

QString shownSensorName(const std::string& name) {
    static const QRegularExpression parts(R"(^(?:suggestion \d+, |most coverage, )?(.*?)( \d+)?$)");
    const QHash<QString, QString> kinds{{"camera", Words::tr("camera")},
                                        {"ideal camera", Words::tr("ideal camera")},
                                        {"wide camera", Words::tr("wide camera")},
                                        {"long camera", Words::tr("long camera")},
                                        {"overhead sensor", Words::tr("overhead sensor")},
                                        {"door counter", Words::tr("door counter")},
                                        {"zone counter", Words::tr("zone counter")}};
    const QRegularExpressionMatch match = parts.match(toQt(name));
    return match.hasMatch() ? kinds.value(match.captured(1), match.captured(1)) + match.captured(2)
                            : toQt(name);
}

} // namespace throng
