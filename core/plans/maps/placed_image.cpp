#include "core/plans/maps/placed_image.h"

#include "core/base/encoding.h"
#include "core/edit/placement.h"
#include "core/plans/maps/projection.h"
#include "core/plans/maps/shapefile.h"
#include "core/tables/table.h"

#include <geo_normalize.h>
#include <geotiffio.h>
#include <pugixml.hpp>
#include <xtiffio.h>

namespace throng {
namespace {

/// An image's corners, in a coordinate system that may be unknown.
struct Corners {
    Point lowerLeft;
    Point lowerRight;
    Point upperLeft;
    std::string crs;
};

/// GDAL keeps it in a file of its own.
std::string crsBeside(const Path& image) {
    pugi::xml_document notes;
    notes.load_string(
        textBeside(image, image.extension().string() + ".aux.xml").value_or("").c_str());
    return textBeside(image, ".prj").value_or(notes.child("PAMDataset").child_value("SRS"));
}

std::optional<Corners> byWorldFile(const Path& image, Point pixels) {
    const std::string own = lowerCase(image.extension().string());
    std::optional<std::string> text;
    for (const std::string& ending : {own.size() < 2 ? own : own.substr(0, 2) + own.back() + "w",
                                      own + "w", std::string(".wld")}) {
        text = text ? text : textBeside(image, ending);
    }
    if (!text) {
        return std::nullopt;
    }
    std::vector<double> numbers;
    RowReader reader(*text, ' ');
    while (const Row* row = reader.next()) {
        if (const auto number = parseNumber(row->cells.front())) {
            numbers.push_back(*number);
        }
    }
    if (numbers.size() != 6) {
        throw InputError(
            "Its world file has %1 numbers where 6 are expected. Export the image again.",
            numbers.size());
    }
    const Point across{numbers[0], numbers[1]};
    const Point down{numbers[2], numbers[3]};
    // The last two give the middle of the first pixel.
    const Point upperLeft = Point{numbers[4], numbers[5]} - (across + down) * 0.5;
    const Point lowerLeft = upperLeft + down * pixels.y;
    return Corners{lowerLeft, lowerLeft + across * pixels.x, upperLeft, crsBeside(image)};
}

std::string crsOf(GTIF* keys) {
    GTIFDefn definition{};
    if (GTIFGetDefn(keys, &definition) == 0) {
        return "";
    }
    const int code = definition.Model == ModelTypeProjected ? definition.PCS : definition.GCS;
    if (code > 0 && code != KvUserDefined) {
        return "EPSG:" + std::to_string(code);
    }
    const std::unique_ptr<char, void (*)(char*)> text(GTIFGetProj4Defn(&definition),
                                                      GTIFFreeMemory);
    return text ? text.get() : "";
}

std::optional<Corners> byGeoTiff(const Path& image, Point pixels) {
    TIFFSetErrorHandler(nullptr);
    TIFFSetWarningHandler(nullptr);
    const std::unique_ptr<TIFF, void (*)(TIFF*)> file(XTIFFOpen(image.c_str(), "r"), XTIFFClose);
    const std::unique_ptr<GTIF, void (*)(GTIF*)> keys(file ? GTIFNew(file.get()) : nullptr,
                                                      GTIFFree);
    if (!keys) {
        return std::nullopt;
    }
    unsigned short raster = RasterPixelIsArea;
    GTIFKeyGetSHORT(keys.get(), GTRasterTypeGeoKey, &raster, 0, 1);
    Corners corners{{0, pixels.y}, pixels, {}, crsOf(keys.get())};
    for (Point* corner : {&corners.lowerLeft, &corners.lowerRight, &corners.upperLeft}) {
        *corner -= raster == RasterPixelIsPoint ? Point{0.5, 0.5} : Point();
        if (GTIFImageToPCS(keys.get(), &corner->x, &corner->y) == 0) {
            return std::nullopt;
        }
    }
    return corners;
}

/// The image's corner becomes the scenario's origin, unless the plan lies on the image as it is.
Georeference groundUnder(const Corners& corners, const Box& bounds, const Site& site) {
    Georeference ground = groundFor(corners.crs, bounds);
    const Projection projection(corners.crs, ground);
    const Box onTheGround =
        boundsOf(std::array{projection.toPlan(bounds.low), projection.toPlan(bounds.high)});
    if (!boundsOf(site).overlaps(onTheGround)) {
        ground.origin = {std::round(onTheGround.low.x), std::round(onTheGround.low.y)};
    }
    return ground;
}

} // namespace

std::optional<Background> placedImage(const Path& image, Point pixels, Scenario& scenario) {
    std::optional<Corners> corners = byWorldFile(image, pixels);
    corners = corners ? corners : byGeoTiff(image, pixels);
    if (!corners) {
        return std::nullopt;
    }
    auto& [lowerLeft, lowerRight, upperLeft, crs] = *corners;
    const Box bounds = boundsOf(std::array{lowerLeft, lowerRight, upperLeft});
    std::optional<Georeference> ground = scenario.georeference;
    if (crs.empty() && areDegrees(bounds)) {
        crs = longitudeAndLatitude;
    }
    crs = crs.empty() && ground ? ground->crs : crs;
    if (isOnEarth(crs)) {
        ground = ground ? ground : groundUnder(*corners, bounds, scenario.site);
        const Projection projection(crs, *ground);
        for (Point* corner : {&lowerLeft, &lowerRight, &upperLeft}) {
            *corner = projection.toPlan(*corner);
        }
    }
    const Point across = (lowerRight - lowerLeft) * (1 / pixels.x);
    const double stretch = cross(across, upperLeft - lowerLeft) / dot(across, across) / pixels.y;
    if (const bool isUpright = stretch >= 0.01 && stretch <= 100; !isUpright) {
        throw InputError(
            "Its place on the map would mirror or flatten it. Export it with north up.");
    }
    scenario.georeference = ground;
    const auto unless = [](double value, double usual) {
        return std::abs(value - usual) < 1e-6 ? std::nullopt : std::optional(value);
    };
    return Background{.image = std::filesystem::absolute(image),
                      .corner = tidied(lowerLeft),
                      .metresPerPixel = length(across),
                      .turn = unless(degreesOf(across), 0),
                      .stretch = unless(stretch, 1)};
}

} // namespace throng
