#pragma once

#include "core/run/snapshot.h"
#include "ui/figures/drawing/colour_scale.h"
#include "ui/figures/drawing/map_frame.h"

namespace throng {

enum class MapKind : std::uint8_t { People, Counts, Mean, Spread, Chance };

struct MapLayer {
    MapKind kind = MapKind::Mean;
    int threshold = 4; ///< In people/m², for Chance.
};

/// Those cells of a run that have a colour in a layer other than that of people.
std::vector<std::pair<int, QRgb>> coloursOf(const Snapshot& run, double time, MapLayer layer,
                                            const Theme& theme);

/// The floor, with room for the names of storeys. The site is laid out.
Box boundsToShow(const Site& site, const Outlines& floor);

/// Paints the parts of a map, on a widget or in an exported figure. Sizes follow the font's.
class MapPainter {
public:
    MapPainter(QPainter& painter, const MapFrame& frame, const Theme& theme);

    /// One whole map of a run.
    void run(const Snapshot& snapshot, double time, MapLayer layer);

    // A map is its floor, then what lies on it, and then its walls. Sites are laid out.
    void floor(const Site& site, const Outlines& outlines);
    void raster(const Grid& grid, const Raster& values, Scale scale);
    /// Hatches the cells whose value is 0.
    void unseen(const Grid& grid, const Raster& seen);
    void track(std::span<const Point> points, std::size_t exit);
    void walls(const Site& site, const Outlines& outlines);

    void dots(std::span<const Dot> people, double radius,
              const std::function<QPointF(Vec)>& toPixel);
    /// Rings each incident that was likely at `time`, or at the last observation if that is
    /// earlier.
    void markIncidents(const Snapshot& snapshot, double time,
                       const std::function<QPointF(Point)>& toPixel);
    void sensors(const Site& site, const Sensors& sensors);
    /// With the links that it names.
    void waypoint(const std::vector<Waypoint>& waypoints, std::size_t index);
    void zones(const Site& site);
    void exitNames(const Site& site);
    void scaleBar();
    /// A label beside a place.
    void tag(Point place, const QString& text);
    /// Text that can be read over anything, kept within the frame.
    void label(QPointF centre, const QString& text, const QColor& colour);

private:
    void hatch(const Grid& grid);
    void shutGates(const Site& site, double time);
    void fixtures(const Site& site);
    void storeyNames(const Site& site);
    void cells(const Grid& grid, const QImage& image);

    QPainter& painter_;
    const MapFrame& frame_;
    const Theme& theme_;
    double unit_; ///< A pixel, at the window's usual size of text.
};

} // namespace throng
