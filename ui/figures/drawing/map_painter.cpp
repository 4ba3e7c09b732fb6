#include "ui/figures/drawing/map_painter.h"

#include "core/base/statistics.h"
#include "core/scenario/landmarks.h"
#include "core/scenario/lifts.h"
#include "core/scenario/stairs.h"
#include "core/scenario/storeys.h"
#include "core/venue/carving.h"
#include "ui/common/text.h"
#include "ui/figures/drawing/sensor_marks.h"
#include "ui/figures/drawing/stair_marks.h"

#include <QPaintEngine>

namespace throng {
namespace {

QImage blankImage(const Grid& grid) {
    QImage image(grid.columns, grid.rows, QImage::Format_ARGB32_Premultiplied);
    image.fill(Qt::transparent);
    return image;
}

QRgb& pixelOf(QImage& image, int cell) {
    return reinterpret_cast<QRgb*>(
        image.scanLine(image.height() - 1 - cell / image.width()))[cell % image.width()];
}

/// For each colour, its runs of cells. One path leaves no seams between them.
std::map<QRgb, QPainterPath> runsOf(const QImage& image, const QRectF& target, const QRectF& clip) {
    const double side = target.width() / image.width();
    std::map<QRgb, QPainterPath> paths;
    for (int row = 0; row < image.height(); ++row) {
        const std::span line(reinterpret_cast<const QRgb*>(image.scanLine(row)), image.width());
        for (int from = 0, to = 0; from < image.width(); from = to) {
            while (to < image.width() && line[to] == line[from]) {
                ++to;
            }
            const QRectF run = QRectF(target.left() + from * side, target.top() + row * side,
                                      (to - from) * side, side) &
                               clip;
            if (qAlpha(line[from]) > 0 && !run.isEmpty()) {
                paths[line[from]].addRect(run);
            }
        }
    }
    return paths;
}

} // namespace

std::vector<std::pair<int, QRgb>> coloursOf(const Snapshot& run, double time, MapLayer layer,
                                            const Theme& theme) {
    std::vector<std::pair<int, QRgb>> colours;
    const Grid& grid = run.setup->grid;
    const DensityFrame* frame = run.frameAt(static_cast<int>(time));
    if (layer.kind == MapKind::Counts && frame) {
        for (const CellCount entry : *frame) {
            const double density = entry.count / (grid.cell * grid.cell);
            colours.emplace_back(
                entry.cell, std::isnan(density) ? 0 : colourOn(Scale::Density, density, theme));
        }
    } else if (const DensityMap* map = run.densityAt(time); map && layer.kind != MapKind::Counts) {
        for (const DensityCell& cell : *map) {
            const double people = layer.kind == MapKind::Spread ? cell.spread : cell.mean;
            colours.emplace_back(
                cell.cell,
                layer.kind == MapKind::Chance
                    ? colourOn(Scale::Chance, cell.chanceOfReaching(layer.threshold), theme)
                    : colourOn(Scale::Density, people, theme));
        }
    }
    return colours;
}

Box boundsToShow(const Site& site, const Outlines& floor) {
    Box box = boundsOf(floor);
    box.high.y += site.patches.empty() ? 0 : betweenStoreys * 0.7;
    return box;
}

MapPainter::MapPainter(QPainter& painter, const MapFrame& frame, const Theme& theme)
    : painter_(painter), frame_(frame), theme_(theme),
      unit_(QFontMetricsF(painter.font()).height() / 18) {
    painter_.setRenderHint(QPainter::Antialiasing);
}

void MapPainter::run(const Snapshot& snapshot, double time, MapLayer layer) {
    const RunSetup& setup = *snapshot.setup;
    const Site& site = setup.plane;
    const Grid& grid = setup.grid;
    floor(site, setup.floor);
    if (layer.kind == MapKind::People) {
        dots(snapshot.peopleAt(time), setup.scenario.walking.radius,
             [&](Vec position) { return frame_.toPixel(grid.origin + toPoint(position)); });
    } else {
        QImage image = blankImage(grid);
        if (layer.kind == MapKind::Counts) {
            hatch(grid);
            const bool came = snapshot.frameAt(static_cast<int>(time)) != nullptr;
            for (int cell = 0; cell < grid.size() && came; ++cell) {
                pixelOf(image, cell) =
                    setup.view[cell] == CellView::Unseen ? 0 : theme_.floor.rgb();
            }
        }
        for (const auto& [cell, colour] : coloursOf(snapshot, time, layer, theme_)) {
            pixelOf(image, cell) = colour;
        }
        cells(grid, image);
    }
    walls(site, setup.floor);
    shutGates(site, time);
    if (layer.kind == MapKind::Counts) {
        sensors(site, sensorsOf(site));
    } else if (layer.kind != MapKind::People) {
        markIncidents(snapshot, time, [this](Point position) { return frame_.toPixel(position); });
    }
}

void MapPainter::markIncidents(const Snapshot& snapshot, double time,
                               const std::function<QPointF(Point)>& toPixel) {
    if (snapshot.nowcasts.empty()) {
        return;
    }
    const double radius = 10 * unit_;
    for (const IncidentEstimate& incident :
         snapshot.at(std::clamp(static_cast<int>(time), snapshot.first, snapshot.now()))
             .incidents) {
        if (incident.probability >= 0.5) {
            const QPointF centre = toPixel(incident.position);
            painter_.setPen(QPen(theme_.error, 3 * unit_));
            painter_.setBrush(Qt::NoBrush);
            painter_.drawEllipse(centre, radius, radius);
            painter_.drawLine(centre + QPointF(-0.7, 0.7) * radius,
                              centre + QPointF(0.7, -0.7) * radius);
        }
    }
}

void MapPainter::floor(const Site& site, const Outlines& outlines) {
    painter_.fillPath(frame_.pathOf(outlines), theme_.floor);
    for (const Zone& zone : site.zones) {
        if (zone.speedFactor < 1) {
            painter_.fillPath(frame_.pathOf(zone.shape), withAlpha(theme_.muted, 0.13));
        }
    }
}

void MapPainter::walls(const Site& site, const Outlines& outlines) {
    const QPainterPath outline = frame_.pathOf(outlines);
    for (std::size_t exit = 0; exit < site.exits.size(); ++exit) {
        painter_.fillPath(frame_.pathOf(site.exits[exit].shape),
                          withAlpha(theme_.exit(exit), site.exits[exit].train ? 0.25 : 0.8));
    }
    fixtures(site);
    // Covering all that isn't floor also trims cells to the walls, and is quicker than clipping.
    QPainterPath solid = outline;
    solid.addRect(frame_.pixels.united(outline.boundingRect()));
    painter_.fillPath(solid, theme_.solid);
    painter_.strokePath(outline, QPen(theme_.wall, unit_));
    storeyNames(site);
}

void MapPainter::fixtures(const Site& site) {
    for (std::size_t number = 0; number < site.stairs.size(); ++number) {
        for (const Stretch& stretch : stretchesOf(site, number)) {
            Stair part = site.stairs[number];
            const Segment low =
                acrossAt(part, stretch.begin - (stretch.begin > 0 ? stretch.overrun : 0));
            const Segment high =
                acrossAt(part, stretch.end + (stretch.end < 1 ? stretch.overrun : 0));
            part.lower = {{}, low.from, low.to};
            part.upper = {{}, high.from, high.to};
            paintStairMarks(
                painter_, part, [&](double, Point p) { return frame_.toPixel(p + stretch.shift); },
                theme_, unit_);
        }
    }
    for (const Lift& lift : site.lifts) {
        for (const std::size_t storey : stopsOf(site, lift)) {
            paintLiftMarks(painter_, frame_.polygonOf(moved(carOf(lift), shiftOf(site, storey))),
                           theme_, unit_);
        }
    }
    for (const Stop& stop : site.stops) {
        painter_.strokePath(frame_.pathOf(stop.shape), QPen(theme_.warning, 0.8 * unit_));
    }
}

void MapPainter::storeyNames(const Site& site) {
    const QFontMetricsF metrics(painter_.font());
    // In a small map they would cover the storey above.
    if (betweenStoreys * frame_.scale < 0.6 * metrics.height()) {
        return;
    }
    painter_.setPen(theme_.muted);
    for (const Patch& patch : site.patches) {
        const QRectF box = frame_.toPixels(patch.bounds);
        const std::string& name =
            patch.stair ? site.stairs[*patch.stair].name : site.storeys[patch.storey].name;
        painter_.drawText(box.topLeft() - QPointF(0, metrics.descent() + unit_),
                          metrics.elidedText(oneLine(toQt(name)), Qt::ElideMiddle,
                                             box.width() + 0.8 * betweenStoreys * frame_.scale));
    }
}

void MapPainter::waypoint(const std::vector<Waypoint>& waypoints, std::size_t index) {
    const Gaussian& area = waypoints[index].area;
    const QPointF centre = frame_.toPixel(area.centre);
    painter_.setPen(QPen(withAlpha(theme_.muted, 0.55), 0.8 * unit_));
    for (const std::string& name : waypoints[index].links) {
        if (const auto other = indexOf(waypoints, name)) {
            painter_.drawLine(centre, frame_.toPixel(waypoints[*other].area.centre));
        }
    }
    painter_.setPen(Qt::NoPen);
    painter_.setBrush(withAlpha(theme_.accent, 0.14));
    painter_.drawPolygon(frame_.polygonOf(area.ellipse(1)));
    painter_.setBrush(theme_.accent);
    painter_.drawEllipse(centre, 2.5 * unit_, 2.5 * unit_);
}

void MapPainter::zones(const Site& site) {
    for (const Zone& zone : site.zones) {
        painter_.strokePath(frame_.pathOf(zone.shape), QPen(theme_.ink, 0.7 * unit_, Qt::DashLine));
    }
}

void MapPainter::exitNames(const Site& site) {
    // In a small map they would cover the storeys' names.
    if (!site.patches.empty() && betweenStoreys * frame_.scale < 30 * unit_) {
        return;
    }
    for (std::size_t exit = 0; exit < site.exits.size(); ++exit) {
        const QRectF box = frame_.toPixels(boundsOf(site.exits[exit].shape));
        if ((site.exits.size() <= 12 || site.exits[exit].name.size() == 1) &&
            frame_.pixels.intersects(box)) {
            if (site.exits[exit].train) {
                label(box.center(), toQt(site.exits[exit].name), theme_.exit(exit));
                continue;
            }
            // On the side away from the middle of the map, where the crowd isn't.
            const double away = box.center().y() < frame_.pixels.center().y() ? -1 : 1;
            label(box.center() + QPointF(0, away * (std::min(box.height(), 40.0) / 2 + 9)),
                  toQt(site.exits[exit].name), theme_.exit(exit));
        }
    }
}

void MapPainter::shutGates(const Site& site, double time) {
    painter_.setPen(QPen(theme_.error, 3 * unit_, Qt::SolidLine, Qt::FlatCap));
    for (const Gate& gate : site.gates) {
        if (gate.isShutAt(time)) {
            painter_.drawLine(frame_.toPixel(gate.from), frame_.toPixel(gate.to));
        }
    }
}

void MapPainter::sensors(const Site& site, const Sensors& sensors) {
    const double size = std::clamp(frame_.pixels.width() / 280, 0.6 * unit_, unit_);
    painter_.setPen(QPen(theme_.surface, size));
    painter_.setBrush(theme_.accent);
    for (const Camera& camera : sensors.cameras) {
        const QPointF place =
            frame_.toPixel(camera.place() + shiftOf(site, storeyOf(site, camera.storey)));
        if (!camera.footprint) {
            QPainterPath pie(place);
            pie.arcTo(QRectF(place - QPointF(11, 11) * size, QSizeF(22, 22) * size),
                      camera.heading - camera.fieldOfView / 2, camera.fieldOfView);
            pie.closeSubpath();
            painter_.drawPath(pie);
        }
        painter_.drawEllipse(place, 3.5 * size, 3.5 * size);
    }
    for (const Counter& counter : sensors.counters) {
        const Place place = placeOf(site, counter);
        paintCounterMark(painter_, frame_.toPixel(place.point + shiftOf(site, place.storey)),
                         5 * size, theme_.accent, theme_);
    }
}

void MapPainter::tag(Point place, const QString& text) {
    label(frame_.toPixel(place) + QPointF(13, -13) * unit_, text, theme_.ink);
}

void MapPainter::dots(std::span<const Dot> people, double radius,
                      const std::function<QPointF(Vec)>& toPixel) {
    std::map<int, QPolygonF> byGoal;
    for (const Dot& dot : people) {
        const QPointF pixel = toPixel(dot.position);
        if (frame_.pixels.adjusted(-20, -20, 20, 20).contains(pixel)) {
            byGoal[dot.exit].append(pixel);
        }
    }
    const double size =
        std::max(2 * radius * frame_.scale, std::min(2 * unit_, frame_.pixels.width() / 250));
    for (const auto& [goal, points] : byGoal) {
        // Round ends take ten times as long, and at this size nobody can tell.
        painter_.setPen(QPen(goal == Dot::noGoal ? theme_.muted : theme_.exit(goal), size,
                             Qt::SolidLine, size < 3 ? Qt::SquareCap : Qt::RoundCap));
        painter_.drawPoints(points);
    }
}

/// Line by line, since SVG has none of Qt's patterns.
void MapPainter::hatch(const Grid& grid) {
    const QRectF box = frame_.toPixels(grid.bounds()) & frame_.pixels;
    const double spacing = 8 * unit_;
    QList<QLineF> lines;
    for (int line = 1; line * spacing < box.width() + box.height(); ++line) {
        const double reach = line * spacing;
        lines.append({box.topLeft() +
                          QPointF(std::min(reach, box.width()), std::max(reach - box.width(), 0.0)),
                      box.topLeft() + QPointF(std::max(reach - box.height(), 0.0),
                                              std::min(reach, box.height()))});
    }
    painter_.setPen(
        QPen(withAlpha(theme_.muted, 0.45), std::min(unit_, 1.0), Qt::SolidLine, Qt::FlatCap));
    painter_.drawLines(lines);
}

void MapPainter::unseen(const Grid& grid, const Raster& seen) {
    hatch(grid);
    QImage image = blankImage(grid);
    for (int cell = 0; cell < grid.size(); ++cell) {
        pixelOf(image, cell) = seen[cell] > 0 ? mixed(theme_.floor, theme_.accent, 0.3).rgb() : 0;
    }
    cells(grid, image);
}

void MapPainter::raster(const Grid& grid, const Raster& values, Scale scale) {
    QImage image = blankImage(grid);
    for (int cell = 0; cell < grid.size(); ++cell) {
        pixelOf(image, cell) = colourOn(scale, values[cell], theme_);
    }
    cells(grid, image);
}

void MapPainter::track(std::span<const Point> points, std::size_t exit) {
    painter_.setPen(QPen(withAlpha(theme_.exit(exit), 0.55), 0.7 * unit_));
    for (const std::span<const Point> stretch : unbrokenParts(points)) {
        painter_.drawPolyline(frame_.polygonOf(stretch));
    }
}

void MapPainter::cells(const Grid& grid, const QImage& image) {
    const QRectF target = frame_.toPixels(grid.bounds());
    if (painter_.paintEngine()->type() == QPaintEngine::Raster) {
        painter_.save();
        painter_.setClipRect(frame_.pixels, Qt::IntersectClip);
        painter_.drawImage(target, image);
        painter_.restore();
        return;
    }
    for (const auto& [colour, path] : runsOf(image, target, frame_.pixels)) {
        painter_.fillPath(path, QColor::fromRgba(qUnpremultiply(colour)));
    }
}

void MapPainter::scaleBar() {
    const double metres = roundStep(std::min(frame_.pixels.width() / 10, 50.0) / frame_.scale);
    const QPointF left = frame_.pixels.bottomLeft() + QPointF(8, -5) * unit_;
    const QPointF right = left + QPointF(metres * frame_.scale, 0);
    const QString text = shortNumberText(metres) + " m";
    const QFontMetricsF metrics(painter_.font());
    const QRectF ground(left + QPointF(-4, 4), right + QPointF(metrics.horizontalAdvance(text) + 9,
                                                               -metrics.capHeight() - 2));
    painter_.fillRect(ground.normalized(), withAlpha(theme_.solid, 0.8));
    painter_.setPen(QPen(theme_.ink, unit_));
    painter_.drawPolyline(QPolygonF({left - QPointF(0, 4), left, right, right - QPointF(0, 4)}));
    painter_.drawText(right + QPointF(5, 1), text);
}

void MapPainter::label(QPointF centre, const QString& text, const QColor& colour) {
    const QFontMetricsF metrics(painter_.font());
    const QString shown = metrics.elidedText(oneLine(text), Qt::ElideRight, 8 * metrics.height());
    QRectF box(0, 0, metrics.horizontalAdvance(shown) + 8, metrics.height());
    const auto within = [](double value, double low, double high) {
        return std::max(low, std::min(value, high));
    };
    const QRectF room = frame_.pixels.adjusted(box.width() / 2, box.height() / 2, -box.width() / 2,
                                               -box.height() / 2);
    box.moveCenter({within(centre.x(), room.left(), room.right()),
                    within(centre.y(), room.top(), room.bottom())});
    painter_.setPen(Qt::NoPen);
    painter_.setBrush(withAlpha(theme_.solid, 0.75));
    painter_.drawRoundedRect(box, 3, 3);
    painter_.setPen(colour);
    painter_.drawText(box, Qt::AlignCenter, shown);
}

} // namespace throng
