#include "ui/figures/reports/alert_words.h"

#include "core/tables/csv_writer.h"
#include "ui/figures/drawing/pictures.h"

namespace throng {

QString limitText(const Alert& alert) {
    return (alert.measure == Measure::Density ? Words::tr("%1 people/m²") : Words::tr("%1 people"))
        .arg(shortNumberText(alert.limit, 2));
}

QString alertText(const Alert& alert, const Snapshot& run) {
    const ZoneRisk risk = riskOf(alert, *run.outlook, run.setup->scenario.site);
    if (!risk.when || risk.chance < alert.chance / 2) {
        return Words::tr("easing: %1 is no longer expected").arg(limitText(alert));
    }
    const double wait = risk.when->mean - run.now();
    if (wait < 3) {
        return Words::tr("%1 or more now (%2 likely)")
            .arg(limitText(alert), percentText(risk.chance));
    }
    return Words::tr("reaches %1 in about %2 (%3 likely)")
        .arg(limitText(alert), durationText(5 * std::ceil(wait / 5)), percentText(risk.chance));
}

QString conditionText(Condition condition) {
    const std::array words{Words::tr("working"),     Words::tr("counts nobody"),
                           Words::tr("wrong clock"), Words::tr("silent"),
                           Words::tr("frozen"),      Words::tr("impossible counts"),
                           Words::tr("not tied")};
    return words.at(static_cast<std::size_t>(condition));
}

QString faultsText(const FeedHealth& feed) {
    QStringList faults;
    for (const SensorState& sensor : feed.sensors) {
        if (sensor.condition >= Condition::Silent && sensor.condition != Condition::Untied) {
            faults << QString("%1 (%2)").arg(oneLine(toQt(sensor.of)),
                                             conditionText(sensor.condition));
        }
    }
    return faults.join(", ");
}

Figure alertLogFigure(const Snapshot& run) {
    constexpr std::size_t shown = 30;
    TextTable table{{{Words::tr("Alert"), "", Words::tr("Time"), Words::tr("Chance")}}, 2};
    CsvWriter numbers("t,alert,state,chance");
    for (std::size_t left = run.alarms.log.size();
         const auto& [second, alert, isRaised, chance] : run.alarms.log) {
        const std::string& name = run.setup->scenario.control.alerts[alert].name;
        numbers.row(second, name, isRaised != 0 ? "raised" : "cleared", double{chance});
        if (left-- <= shown) {
            table.rows << QStringList{toQt(name),
                                      isRaised != 0 ? Words::tr("raised") : Words::tr("cleared"),
                                      clockText(second), percentText(chance)};
        }
    }
    table.numbers = numbers.take();
    return Figure::timeless("alerts", Words::tr("The latest alerts"), tablePicture(table));
}

} // namespace throng
