#include "ui/figures/reports/report_parts.h"

#include "core/base/version.h"
#include "core/scenario/fields.h"
#include "core/tables/csv_writer.h"
#include "ui/common/field_words.h"
#include "ui/common/text.h"
#include "ui/figures/drawing/map_sheet.h"

namespace throng {

Report reportOn(const QString& subject, const Scenario& scenario, Seed seed) {
    const Site& site = scenario.site;
    return {
        .title =
            scenario.name.empty() ? subject : Words::tr("%1: %2").arg(toQt(scenario.name), subject),
        .facts = {{Words::tr("Made by"), QString("Throng ") + version()},
                  {Words::tr("Seed"), QString::number(seed)},
                  {Words::tr("Site"), Words::tr("exits %1, gates %2, spawn areas %3")
                                          .arg(site.exits.size())
                                          .arg(site.gates.size())
                                          .arg(site.spawns.size())},
                  {Words::tr("Walking"), Words::tr("%1, at %2 m/s")
                                             .arg(wordsFor(keyword(scenario.walking.model)).label,
                                                  numberText(scenario.walking.speed, 2))}}};
}

Site bareOf(const Site& site) {
    return {.storeys = site.storeys,
            .stairs = site.stairs,
            .lifts = site.lifts,
            .patches = site.patches};
}

Figure layoutFigure(const Site& site, const Outlines& floor) {
    MapSheet sheet = MapSheet::of(site, floor);
    sheet.paint = [site, floor](MapPainter& map, int, int) {
        map.floor(site, floor);
        map.walls(site, floor);
        map.sensors(site, sensorsOf(site));
    };
    sheet.numbers = [site, floor] {
        CsvWriter table("outline,x,y", site);
        for (std::size_t ring = 0; ring < floor.size(); ++ring) {
            for (const Point corner : floor[ring]) {
                table.row(ring + 1, corner);
            }
        }
        return table.take();
    };
    return Figure::timeless("layout", Words::tr("Layout"), sheetPicture(sheet), sheet.isWide());
}

QString clockBand(const Estimate& seconds) {
    return bandText(seconds, clockText);
}

} // namespace throng
