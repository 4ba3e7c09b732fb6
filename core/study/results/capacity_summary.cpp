#include "core/run/summary.h"
#include "core/study/results/study_summary.h"
#include "core/tables/csv_writer.h"

namespace throng {
namespace {

Json summaryOf(const ZoneService& service) {
    return {{"density", toJson(service.density)},
            {"peak_density", toJson(service.peakDensity)},
            {"level", std::string{service.letter()}},
            {"speed", toJson(service.speed)},
            {"speed_index", toJson(service.speedIndex)}};
}

} // namespace

Json summaryOf(const Capacity& capacity, const Site& site) {
    Json loads = Json::array();
    for (const Load& load : capacity.loads) {
        Json zones = Json::object();
        for (std::size_t zone = 0; zone < site.zones.size(); ++zone) {
            zones[site.zones[zone].name] = summaryOf(load.zones[zone]);
        }
        loads.push_back({{"factor", load.factor},
                         {"inflow", toJson(load.factor * capacity.rate)},
                         {"outflow", toJson(load.outflow)},
                         {"inside", static_cast<int>(load.inside)},
                         {"waiting", static_cast<int>(load.waiting)},
                         {"overloaded", load.isOverloaded},
                         {"floor", summaryOf(load.zones.back())},
                         {"zones", zones}});
    }
    Json tipping;
    if (const auto& point = capacity.tippingPoint) {
        tipping = {{"factor", toJson(point->factor)},
                   {"flow", toJson(point->factor * capacity.rate)}};
        tipping.update(summaryOf(point->place, site));
    }
    return {{"tipping_point", tipping},
            {"verdict", capacity.verdict.text() + ". " + capacity.cause.text()},
            {"seconds", capacity.seconds},
            {"loads", loads}};
}

std::string tableOf(const Capacity& capacity, const Site& site) {
    CsvWriter table(
        "factor,inflow,outflow,waiting,zone,density,peak_density,level,speed,speed_index");
    for (const Load& load : capacity.loads) {
        for (std::size_t zone = 0; zone < load.zones.size(); ++zone) {
            const ZoneService& service = load.zones[zone];
            table.row(load.factor, load.factor * capacity.rate, load.outflow, load.waiting,
                      zone < site.zones.size() ? site.zones[zone].name : "", service.density,
                      service.peakDensity, std::string{service.letter()},
                      service.speed.value_or(std::nan("")),
                      service.speedIndex.value_or(std::nan("")));
        }
    }
    return table.take();
}

} // namespace throng
