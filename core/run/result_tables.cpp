#include "core/run/result_tables.h"

#include "core/plans/maps/geojson_writer.h"
#include "core/tables/csv_writer.h"

#include <nlohmann/json.hpp>

namespace throng {
namespace {

/// NaN is not known.
struct MappedCell {
    Point centre;
    double truth;
    double counted;
    double mean;
    double spread;
    double chance;
};

std::vector<MappedCell> mappedCells(const Snapshot& run, double time, int threshold) {
    const RunSetup& setup = *run.setup;
    const Grid& grid = setup.grid;
    const double area = grid.cell * grid.cell;
    const DensityFrame* frame = run.frameAt(static_cast<int>(time));
    const DensityMap* map = run.densityAt(time);
    struct Values {
        double truth = 0;
        double counted = 0;
        DensityCell estimate;
    };
    std::map<int, Values> cells;
    for (const CellCount entry : countPeople(run.peopleAt(time), grid)) {
        cells[entry.cell].truth = entry.count / area;
    }
    for (const CellCount entry : frame ? *frame : DensityFrame()) {
        cells[entry.cell].counted = entry.count / area;
    }
    for (const DensityCell& entry : map ? *map : DensityMap()) {
        cells[entry.cell].estimate = entry;
    }
    const auto ifKnown = [](bool known, double value) { return known ? value : std::nan(""); };
    std::vector<MappedCell> mapped;
    mapped.reserve(cells.size());
    for (const auto& [cell, values] : cells) {
        mapped.push_back({grid.centre(cell),
                          ifKnown(!setup.recording.reality.people.empty(), values.truth),
                          ifKnown(frame && setup.view[cell] == CellView::Seen, values.counted),
                          ifKnown(map, values.estimate.mean), ifKnown(map, values.estimate.spread),
                          ifKnown(map, values.estimate.chanceOfReaching(threshold))});
    }
    return mapped;
}

} // namespace

void addTrackRows(CsvWriter& table, std::size_t second, std::span<const Dot> people,
                  const Grid& grid) {
    for (const Dot& dot : people) {
        table.row(second, dot.id, grid.origin + toPoint(dot.position));
    }
}

void addFrameRows(CsvWriter& table, std::size_t second, const DensityFrame& frame,
                  const Grid& grid) {
    // An empty venue needs a row too, or its frame would read as missing.
    if (frame.empty()) {
        table.row(second, grid.centre(grid.rows / 2 * grid.columns + grid.columns / 2), 0);
    }
    for (const CellCount entry : frame) {
        table.row(second, grid.centre(entry.cell), entry.count);
    }
}

std::string tracksTable(const Reality& reality, const Grid& grid, const Site& site) {
    CsvWriter table(tracksHeader, site);
    for (std::size_t second = 0; second < reality.people.size(); ++second) {
        addTrackRows(table, second, reality.people[second], grid);
    }
    return table.take();
}

std::string juelichTracks(const Reality& reality, const Grid& grid, const Site& plane) {
    std::map<std::uint32_t, std::string> tracks;
    for (std::size_t second = 0; second < reality.people.size(); ++second) {
        for (const Dot& dot : reality.people[second]) {
            const Place place = placeOf(plane, grid.origin + toPoint(dot.position));
            std::string& track =
                tracks[dot.id].append(std::to_string(dot.id) + " " + std::to_string(second));
            for (const double metres :
                 {place.point.x, place.point.y, elevationOf(plane, place.storey)}) {
                track.append(" ").append(formatNumber(metres, 4));
            }
            track += '\n';
        }
    }
    std::string text = "# framerate: 1 fps\n# id frame x/m y/m z/m\n";
    for (const auto& [id, track] : tracks) {
        text += track;
    }
    return text;
}

std::string densityTable(const Snapshot& run) {
    CsvWriter table(framesHeader, run.setup->plane);
    for (int second = run.first; second <= run.end(); ++second) {
        if (const DensityFrame* frame = run.frameAt(second)) {
            addFrameRows(table, second, *frame, run.setup->grid);
        }
    }
    return table.take();
}

std::string countersTable(const Snapshot& run) {
    const std::vector<Counter>& counters = run.setup->scenario.site.counters;
    const auto& counts = run.setup->recording.counts;
    CsvWriter table("t,sensor,count");
    for (std::size_t second = 0; second < counts.size(); ++second) {
        for (const Count& count : counts[second]) {
            table.row(second, counters[count.counter].name, count.people);
        }
    }
    return table.take();
}

std::string headCountTable(const Snapshot& forecast) {
    CsvWriter table("t,phase,mean,p05,p95");
    for (int second = forecast.first; const CountEstimates& counts : forecast.getCountHistory()) {
        table.row(second++, "observed", counts.people);
    }
    for (int second = forecast.now() + 1; forecast.outlook && second <= forecast.outlook->end();
         ++second) {
        table.row(second, "forecast",
                  forecast.outlook->people.at(second - forecast.outlook->issued));
    }
    return table.take();
}

std::string exitCountsTable(const ExitCounts& counts, const Site& site) {
    CsvWriter table("t,exit,count");
    for (int second = 0; second < counts.size(); ++second) {
        for (std::size_t exit = 0; exit < counts.exits(); ++exit) {
            table.row(second, site.exits[exit].name, counts.at(second)[exit]);
        }
    }
    return table.take();
}

std::string exitEstimatesTable(const Snapshot& forecast) {
    CsvWriter table("t,exit,phase,mean,p05,p95");
    const auto addRows = [&](int second, const char* phase, const std::vector<Estimate>& exits) {
        for (std::size_t exit = 0; exit < exits.size(); ++exit) {
            table.row(second, forecast.setup->scenario.site.exits[exit].name, phase, exits[exit]);
        }
    };
    for (int second = forecast.first; const CountEstimates& counts : forecast.getCountHistory()) {
        addRows(second++, "observed", counts.exits);
    }
    if (const auto& outlook = forecast.outlook) {
        for (int second = forecast.now() + 1; second <= outlook->end(); ++second) {
            addRows(second, "forecast", outlook->exits[second - outlook->issued]);
        }
    }
    return table.take();
}

std::string formatZonesTable(const Snapshot& forecast) {
    const std::vector<Zone>& zones = forecast.setup->scenario.site.zones;
    CsvWriter table("t,zone,mean,p05,p95");
    for (int second = forecast.first; second <= forecast.now(); ++second) {
        for (const auto& [zone, occupancy] :
             std::views::zip(zones, forecast.at(second).occupancies)) {
            if (second % Outlook::seriesInterval == 0) {
                table.row(second, zone.name, occupancy);
            }
        }
    }
    const Outlook* outlook = forecast.outlook.get();
    const std::size_t timeCount = outlook && !outlook->zoneForecasts.empty()
                                      ? outlook->zoneForecasts.front().occupancies.size()
                                      : 0;
    for (std::size_t index = 0; index < timeCount; ++index) {
        for (const auto& [zone, own] : std::views::zip(zones, outlook->zoneForecasts)) {
            if (outlook->getSeriesTime(index) > forecast.now()) {
                table.row(outlook->getSeriesTime(index), zone.name, own.occupancies[index]);
            }
        }
    }
    return table.take();
}

std::string formatSensorsTable(const Snapshot& forecast) {
    constexpr std::array directions{"both", "forward", "back"};
    std::multimap<int, std::tuple<int, int, Estimate>> rows;
    for (int second = forecast.first; second <= forecast.now(); ++second) {
        for (const auto [counter, direction, people] : forecast.at(second).counts) {
            rows.insert({second, {counter, direction, {people, people, people}}});
        }
    }
    for (const SensorForecast& sensor : forecast.outlook ? std::span(forecast.outlook->sensors)
                                                         : std::span<const SensorForecast>()) {
        for (int second = sensor.firstSecond; const Estimate& count : sensor.counts) {
            if (second > forecast.now()) {
                rows.insert(
                    {second, {sensor.counter, std::to_underlying(sensor.direction), count}});
            }
            second += sensor.interval;
        }
    }
    const std::vector<Counter> counters = countersOf(forecast.setup->scenario.site);
    CsvWriter table("t,sensor,direction,mean,p05,p95");
    for (const auto& [second, row] : rows) {
        const auto& [counter, direction, count] = row;
        table.row(second, counters.at(counter).name, directions.at(direction), count);
    }
    return table.take();
}

std::string latentsTable(const Snapshot& forecast) {
    CsvWriter table("t,latent,mean,p05,p95");
    for (int second = forecast.first; second <= forecast.now(); ++second) {
        const std::vector<Estimate>& latents = forecast.at(second).latents;
        for (std::size_t latent = 0; latent < latents.size(); ++latent) {
            table.row(second, forecast.setup->latents[latent].name, latents[latent]);
        }
    }
    return table.take();
}

std::string forecastDensityTable(const Snapshot& forecast) {
    CsvWriter table("t,x,y,mean,spread", forecast.setup->plane);
    if (const auto& outlook = forecast.outlook) {
        int second = outlook->issued;
        for (const DensityMap& map : outlook->maps) {
            for (const DensityCell& cell : map) {
                table.row(second, forecast.setup->grid.centre(cell.cell), cell.mean, cell.spread);
            }
            second += outlook->mapEvery;
        }
    }
    return table.take();
}

std::string mapsTable(const Snapshot& run, std::span<const double> times, int threshold) {
    CsvWriter table("t,x,y,truth,counted,mean,spread,chance", run.setup->plane);
    for (const double time : times) {
        for (const MappedCell& cell : mappedCells(run, time, threshold)) {
            table.row(time, cell.centre, cell.truth, cell.counted, cell.mean, cell.spread,
                      cell.chance);
        }
    }
    return table.take();
}

std::string mapsGeoJson(const Snapshot& run, std::span<const double> times, int threshold) {
    const Site& plane = run.setup->plane;
    const Point half = Point{0.5, 0.5} * run.setup->grid.cell;
    const auto tidy = [](double value) { return std::round(value * 1e4) / 1e4; };
    GeoJsonWriter writer(run.setup->scenario);
    for (const double time : times) {
        for (const MappedCell& cell : mappedCells(run, time, threshold)) {
            const Place place = placeOf(plane, cell.centre);
            Json properties{{"t", time},
                            {"truth", tidy(cell.truth)},
                            {"counted", tidy(cell.counted)},
                            {"mean", tidy(cell.mean)},
                            {"spread", tidy(cell.spread)},
                            {"chance", tidy(cell.chance)}};
            if (!plane.patches.empty()) {
                properties["storey"] = plane.storeys[place.storey].name;
            }
            writer.add(Polygon{rectangle(place.point - half, place.point + half)}, properties);
        }
    }
    return writer.text();
}

} // namespace throng
