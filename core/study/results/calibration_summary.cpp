#include "core/run/summary.h"
#include "core/study/results/study_summary.h"
#include "core/tables/csv_writer.h"

namespace throng {
namespace {

Json summaryOf(const std::optional<Likeness>& likeness) {
    return likeness ? Json{{"distance", std::round(likeness->distance * 1e6) / 1e6},
                           {"total_variation", toJson(likeness->routes.totalVariation)},
                           {"histogram_intersection", toJson(likeness->routes.intersection)},
                           {"matched_tracks", toJson(likeness->routes.matched)}}
                    : Json();
}

} // namespace

Json summaryOf(const Calibration& learned, const Study& study) {
    const Site& site = learned.scenario.site;
    const FlowTable flows = flowTableOf(site);
    Json entrances = Json::object();
    Json table = Json::object();
    for (const Spawn& spawn : learned.layout.site.spawns) {
        entrances[spawn.name] = toJson(boundsOf(spawn.shape).centre());
    }
    for (std::size_t spawn = 0; spawn < site.spawns.size(); ++spawn) {
        table[site.spawns[spawn].name] = byName(site.exits, flows[spawn]);
    }
    return {{"tracks", static_cast<int>(study.setting("tracks"))},
            {"head_count", toJson(study.setting("head_count"))},
            {"entrances", entrances},
            {"waypoints", site.waypoints.size()},
            {"table", table},
            {"alpha", site.routeChoice.alpha},
            {"beta", site.routeChoice.beta},
            {"model", summaryOf(learned.model)},
            {"baseline", summaryOf(learned.baseline)}};
}

std::string tableOf(const Calibration& learned) {
    const Site& site = learned.scenario.site;
    const FlowTable flows = flowTableOf(site);
    CsvWriter table("origin,destination,people_a_minute");
    for (std::size_t from = 0; from < site.spawns.size(); ++from) {
        for (std::size_t to = 0; to < site.exits.size(); ++to) {
            table.row(site.spawns[from].name, site.exits[to].name, 60 * flows[from][to]);
        }
    }
    return table.take();
}

} // namespace throng
