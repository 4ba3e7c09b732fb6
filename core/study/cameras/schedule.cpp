#include "core/study/cameras/schedule.h"

#include "core/scenario/fields.h"
#include "core/scenario/landmarks.h"
#include "core/scenario/storeys.h"
#include "core/tables/csv_writer.h"

namespace throng {
namespace {

Fitting fittingOf(const Camera& given, const Site& plane, const Screens& screens,
                  const Outlines& floor) {
    const Camera camera = calibrated(inThePlane(given, plane));
    const ViewMeasures measures =
        measuresOf(CameraView(camera, screens, plane.counting.detector), floor);
    Fitting fitting{.name = camera.name,
                    .type = camera.hasPicture() ? SensorType::Camera : SensorType::IdealCamera,
                    .inThePlane = camera.place(),
                    .height = camera.height,
                    .pixels = camera.height ? std::optional(camera.pixels) : std::nullopt,
                    .pixelsPerMetre = measures.pixelsPerMetre,
                    .area = measures.area,
                    .price = camera.price};
    if (camera.footprint) {
        fitting.type = SensorType::Overhead;
        fitting.tilt = 90;
        if (camera.height) {
            const Point size = boundsOf(*camera.footprint).size();
            fitting.fieldOfView = 2 * degreesOf({*camera.height, std::max(size.x, size.y) / 2});
        }
    } else {
        fitting.heading = camera.heading;
        fitting.fieldOfView = camera.fieldOfView;
        fitting.tilt = camera.height ? std::optional(camera.tilt) : std::nullopt;
    }
    if (camera.height && fitting.fieldOfView) {
        fitting.focalLength = 18 / std::tan(radians(*fitting.fieldOfView / 2));
    }
    return fitting;
}

Fitting fittingOf(const Counter& counter, const Site& site, const Site& plane) {
    const Place place = placeOf(site, counter);
    return {.name = counter.name,
            .type =
                indexOf(site.zones, counter.of) ? SensorType::ZoneCounter : SensorType::LineCounter,
            .inThePlane = place.point + shiftOf(plane, place.storey),
            .of = counter.of,
            .price = counter.price};
}

} // namespace

std::vector<Fitting> scheduleOf(const Study& study, const LayoutScore& layout) {
    const Site& site = study.scenario.site;
    const Site plane = laidOut(site);
    const Screens screens = screensOf(plane);
    const Outlines floor = planOf(plane).walkable;
    std::vector<Fitting> schedule;
    schedule.reserve(layout.sensors.size());
    for (const Camera& camera : layout.sensors.cameras) {
        schedule.push_back(fittingOf(camera, plane, screens, floor));
    }
    for (const Counter& counter : layout.sensors.counters) {
        schedule.push_back(fittingOf(counter, site, plane));
    }
    const auto expectation = expectationOf(study, layout);
    for (std::size_t i = 0; i < schedule.size(); ++i) {
        const Place place = placeOf(plane, schedule[i].inThePlane);
        schedule[i].place = place.point;
        schedule[i].storey = site.storeys.empty() ? "" : site.storeys[place.storey].name;
        schedule[i].errorWithout =
            expectation ? std::optional(expectation->without.at(i)) : std::nullopt;
    }
    return schedule;
}

std::string scheduleTable(const std::vector<Fitting>& schedule) {
    constexpr double blank = std::numeric_limits<double>::quiet_NaN();
    CsvWriter table("number,sensor,type,storey,x,y,counts,height,heading,tilt,field_of_view,"
                    "focal_length_35mm,pixels_wide,pixels_high,least_pixels_per_metre,"
                    "most_pixels_per_metre,area,price,error_without");
    const auto rounded = [](std::optional<double> value) {
        return value ? std::round(*value * 10) / 10 : blank;
    };
    for (std::size_t number = 1; const Fitting& each : schedule) {
        const Interval resolution = each.pixelsPerMetre.value_or(Interval{blank, blank});
        table.row(number++, each.name, keyword(each.type), each.storey, each.place, each.of,
                  rounded(each.height), rounded(each.heading), rounded(each.tilt),
                  rounded(each.fieldOfView), rounded(each.focalLength),
                  each.pixels.value_or(Point{blank, blank}), std::round(resolution.low),
                  std::round(resolution.high), rounded(each.area), each.price.value_or(blank),
                  each.errorWithout.value_or(blank));
    }
    return table.take();
}

} // namespace throng
