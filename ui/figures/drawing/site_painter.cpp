#include "ui/figures/drawing/site_painter.h"

#include "core/base/statistics.h"
#include "core/edit/storey_editing.h"
#include "core/scenario/landmarks.h"
#include "core/scenario/layouts.h"
#include "core/scenario/lifts.h"
#include "core/scenario/stairs.h"
#include "core/scenario/storeys.h"
#include "core/scenario/trains.h"
#include "core/venue/carving.h"
#include "ui/common/text.h"
#include "ui/figures/drawing/stair_marks.h"

namespace throng {

double gridStep(double pixelsPerMetre) {
    const double step = roundStep(9 / pixelsPerMetre);
    // Steps of 2 would keep odd metres out of reach of the next finer grid's halves.
    return std::abs(std::log10(step / 2) - std::round(std::log10(step / 2))) < 1e-6 ? step * 2.5
                                                                                    : step;
}

QPixmap pictureOf(const Site& site, QSize size, double pixelRatio) {
    QPixmap picture(size * pixelRatio);
    picture.setDevicePixelRatio(pixelRatio);
    picture.fill(Theme::current().solid);
    const Site plane = laidOut(site);
    Box bounds = plane.patches.empty() ? boundsOf(site) : Box();
    std::ranges::for_each(plane.patches,
                          [&bounds](const Patch& patch) { bounds.include(patch.bounds); });
    const MapFrame whole =
        MapFrame::fitting(bounds, QRectF(QPointF(), size).adjusted(12, 12, -12, -12));
    const Preview none;
    QPainter painter(&picture);
    for (const std::size_t storey : storeysDownwards(site)) {
        MapFrame frame = whole;
        frame.centre -= shiftOf(plane, storey);
        SitePainter elements(painter, frame, site, none, storey);
        const Site alone = storeyAlone(site, storey);
        for (const Floor& floor : alone.floors) {
            elements.rim(floor);
        }
        for (const ElementRef ref : allElements(site)) {
            if (ref.part < Part::Waypoint && isOn(site, ref, storey)) {
                elements.element(ref);
            }
        }
    }
    return picture;
}

SitePainter::SitePainter(QPainter& painter, const MapFrame& frame, const Site& site,
                         const Preview& preview, std::size_t storey)
    : painter_(painter), frame_(frame), site_(site), preview_(preview), storey_(storey) {
    painter_.setRenderHint(QPainter::Antialiasing);
}

void SitePainter::grid() {
    const double step = gridStep(frame_.scale);
    const Point low = frame_.toWorld(frame_.pixels.bottomLeft());
    const Point high = frame_.toWorld(frame_.pixels.topRight());
    const auto colour = [this](std::int64_t line) {
        return withAlpha(theme_.muted, line % 10 == 0 ? 0.22 : 0.09);
    };
    for (auto line = std::llround(low.x / step); line <= std::llround(high.x / step); ++line) {
        const int x = qRound(frame_.toPixel({static_cast<double>(line) * step, low.y}).x() - 0.5);
        painter_.fillRect(x, 0, 1, qRound(frame_.pixels.height()), colour(line));
    }
    for (auto line = std::llround(low.y / step); line <= std::llround(high.y / step); ++line) {
        const int y = qRound(frame_.toPixel({low.x, static_cast<double>(line) * step}).y() - 0.5);
        painter_.fillRect(0, y, qRound(frame_.pixels.width()), 1, colour(line));
    }
}

void SitePainter::background(const Background& background, const QImage& image) {
    const Point size = Point{1.0 * image.width(), image.height() * background.stretch.value_or(1)} *
                       background.metresPerPixel;
    const QPointF corner = frame_.toPixel(background.corner);
    painter_.save();
    painter_.setOpacity(background.opacity);
    painter_.setRenderHint(QPainter::SmoothPixmapTransform);
    painter_.translate(corner);
    painter_.rotate(-background.turn.value_or(0));
    painter_.translate(-corner);
    painter_.drawImage(frame_.toPixels({background.corner, background.corner + size}), image);
    painter_.restore();
}

void SitePainter::area(const Shape& shape, const QBrush& fill, const QPen& edge) {
    painter_.setBrush(fill);
    painter_.setPen(edge);
    for (const Ring& piece : piecesOf(shape)) {
        if (const QPolygonF polygon = frame_.polygonOf(piece);
            polygon.boundingRect().intersects(frame_.pixels)) {
            painter_.drawPolygon(polygon);
        }
    }
}

void SitePainter::rim(const Floor& floor) {
    area(floor.shape, Qt::NoBrush, QPen(theme_.wall, 3, Qt::SolidLine, Qt::FlatCap, Qt::MiterJoin));
}

void SitePainter::element(ElementRef ref) {
    const QColor people = theme_.heat(theme_.isDark ? 0.7 : 0.45);
    switch (ref.part) {
    case Part::Floor:
        area(site_.floors[ref.index].shape, theme_.floor, QPen(theme_.floor, 1));
        break;
    case Part::Zone:
        area(site_.zones[ref.index].shape,
             QBrush(withAlpha(theme_.muted, 0.5),
                    site_.zones[ref.index].speedFactor < 1 ? Qt::FDiagPattern : Qt::NoBrush),
             QPen(theme_.muted, 1, Qt::DashLine));
        break;
    case Part::Spawn:
        area(site_.spawns[ref.index].shape, withAlpha(people, 0.16), QPen(people, 1));
        break;
    case Part::Obstacle: {
        const QColor colour =
            mixed(theme_.wall, theme_.floor, site_.obstacles[ref.index].low ? 0.55 : 0);
        area(site_.obstacles[ref.index].shape, colour, QPen(colour, 1));
        break;
    }
    case Part::Exit:
        exit(ref.index);
        break;
    case Part::Stop:
        area(site_.stops[ref.index].shape, withAlpha(theme_.warning, 0.25),
             QPen(theme_.warning, 1));
        break;
    case Part::Stair:
        stair(site_.stairs[ref.index]);
        break;
    case Part::Lift: {
        const Ring shaft = shaftOf(site_.lifts[ref.index]);
        area(Polygon{shaft}, theme_.floor, QPen(theme_.wall, 1.5));
        paintLiftMarks(painter_, frame_.polygonOf(shaft), theme_, 1.4);
        break;
    }
    case Part::Gate:
        gate(site_.gates[ref.index], piecesOf(site_, ref).front());
        break;
    case Part::Waypoint:
        MapPainter(painter_, frame_, theme_).waypoint(site_.waypoints, ref.index);
        break;
    case Part::Camera:
        camera(site_.cameras[ref.index]);
        break;
    case Part::Counter:
        counter(site_.counters[ref.index]);
        break;
    }
}

void SitePainter::trace(ElementRef ref) {
    if (ref.part == Part::Floor || ref.part == Part::Obstacle || ref.part == Part::Stair ||
        ref.part == Part::Exit) {
        for (const Ring& piece : piecesOf(site_, ref)) {
            area(Polygon{piece}, withAlpha(theme_.muted, 0.05),
                 QPen(withAlpha(theme_.muted, 0.45), 1, Qt::DashLine));
        }
    }
}

void SitePainter::exit(std::size_t index) {
    const Exit& exit = site_.exits[index];
    const QColor colour = theme_.exit(index);
    area(exit.shape, withAlpha(colour, exit.train ? 0.25 : 0.75), QPen(colour, 1));
    if (const auto edge = exit.train ? platformEdgeOf(site_, exit) : std::nullopt) {
        painter_.setPen(QPen(colour, 4, Qt::SolidLine, Qt::FlatCap));
        for (const Segment& door : doorsAlong(*edge, exit.train->doors)) {
            painter_.drawLine(frame_.toPixel(door.from), frame_.toPixel(door.to));
        }
    }
}

/// Walled on all sides but where it is entered from this storey.
void SitePainter::stair(const Stair& stair) {
    const QPolygonF corners = frame_.polygonOf(footprintOf(stair));
    area(Polygon{footprintOf(stair)}, mixed(theme_.floor, theme_.muted, 0.12), Qt::NoPen);
    paintStairMarks(
        painter_, stair, [this](double, Point p) { return frame_.toPixel(p); }, theme_, 1.2);
    painter_.setPen(QPen(theme_.wall, 1.5));
    painter_.drawLine(corners[1], corners[2]);
    painter_.drawLine(corners[3], corners[0]);
    if (storeyOf(site_, stair.lower.storey) != storey_) {
        painter_.drawLine(corners[0], corners[1]);
    }
    if (storeyOf(site_, stair.upper.storey) != storey_) {
        painter_.drawLine(corners[2], corners[3]);
    }
}

Patch SitePainter::patch() const {
    return storey_ < preview_.patches.size() ? preview_.patches[storey_] : patchAt({}, {});
}

void SitePainter::gate(const Gate& gate, const Ring& passage) {
    if (gate.depth > 0) {
        area(Polygon{passage}, theme_.floor, QPen(theme_.floor, 1));
    }
    painter_.setPen(
        QPen(theme_.warning, 2, gate.shut.empty() ? Qt::DotLine : Qt::SolidLine, Qt::FlatCap));
    painter_.drawLine(frame_.toPixel(gate.from), frame_.toPixel(gate.to));
    painter_.setPen(
        QPen(theme_.warning, std::clamp(frame_.scale / 4, 1.5, 5.0), Qt::SolidLine, Qt::RoundCap));
    painter_.drawPoints(frame_.polygonOf(std::array{gate.from, gate.to}));
    if (gate.oneWay) {
        const Segment line{gate.from, gate.to};
        const double size = std::min(length(gate.to - gate.from) / 3, 8 / frame_.scale);
        const Point aside = unit(gate.to - gate.from) * size;
        const Point base = line.middle() + line.normal() * (size / 2);
        painter_.setPen(QPen(theme_.warning, 1.5));
        painter_.drawPolyline(
            frame_.polygonOf(std::array{base - aside, base + line.normal() * size, base + aside}));
    }
}

void SitePainter::name(ElementRef ref) {
    if (ref.part == Part::Floor || ref.part == Part::Obstacle || ref.part == Part::Waypoint ||
        ref.part == Part::Stair ||
        (ref.part == Part::Spawn && indexOf(site_.exits, nameOf(site_, ref))) ||
        ref.part == Part::Counter ||
        (ref.part == Part::Camera && !isInUse(site_.cameras[ref.index], site_))) {
        return;
    }
    const QRectF box = frame_.toPixels(boundsOf(piecesOf(site_, ref)));
    const QString text = toQt(nameOf(site_, ref));
    const bool fits = ref.part != Part::Camera &&
                      box.width() > painter_.fontMetrics().horizontalAdvance(text) + 8 &&
                      box.height() > 22;
    // Rows of gates and small areas would bury the plan in names.
    if (box.intersects(frame_.pixels) &&
        (fits || ref.part == Part::Exit || ref.part == Part::Camera)) {
        MapPainter(painter_, frame_, theme_)
            .label(fits ? box.center()
                        : QPointF(box.center().x(), box.top() - (isAimed(site_, ref) ? 17 : 11)),
                   text, theme_.ink);
    }
}

/// In bands a round number of metres wide, so that their edges are contours.
void SitePainter::distances() {
    const auto& [grid, metres, farthest, isAutomaton] = preview_.distances;
    if (farthest == 0) {
        return;
    }
    const double band = roundStep(farthest / 30);
    QImage image(grid.columns, grid.rows, QImage::Format_ARGB32);
    const Patch own = patch();
    for (int cell = 0; cell < grid.size(); ++cell) {
        const double bands =
            own.bounds.contains(grid.centre(cell)) ? std::floor(metres[cell] / band) : std::nan("");
        image.setPixel(cell % grid.columns, grid.rows - 1 - cell / grid.columns,
                       std::isnan(bands) ? 0
                                         : withAlpha(theme_.heat(bands * band / farthest),
                                                     std::fmod(bands, 2) == 0 ? 0.42 : 0.55)
                                               .rgba());
    }
    const QRectF target = frame_.toPixels(grid.bounds().moved(own.shift * -1));
    painter_.save();
    painter_.setRenderHint(QPainter::SmoothPixmapTransform, false);
    painter_.drawImage(target, image);
    painter_.setPen(QPen(withAlpha(theme_.floor, 0.7), 1));
    const double side = grid.cell * frame_.scale;
    for (int line = 0; isAutomaton && side > 4 && line <= std::max(grid.columns, grid.rows);
         ++line) {
        const double x = target.left() + std::min(line, grid.columns) * side;
        const double y = target.top() + std::min(line, grid.rows) * side;
        painter_.drawLines(QList<QLineF>{{x, target.top(), x, target.bottom()},
                                         {target.left(), y, target.right(), y}});
    }
    painter_.restore();
}

void SitePainter::ways() {
    for (const WayLine& way : preview_.ways) {
        painter_.setPen(QPen(theme_.exit(way.exit), 1));
        painter_.setBrush(theme_.exit(way.exit));
        for (const std::span<const Point> part : unbrokenParts(way.points)) {
            if (patch().bounds.contains(part.front())) {
                const QPolygonF line =
                    frame_.polygonOf(moved({part.begin(), part.end()}, patch().shift * -1));
                painter_.drawPolyline(line);
                painter_.drawEllipse(line.front(), 2, 2);
            }
        }
    }
}

void SitePainter::outline(ElementRef ref) {
    painter_.setBrush(Qt::NoBrush);
    painter_.setPen(QPen(theme_.accent, 2));
    if (ref.part == Part::Counter) {
        painter_.drawEllipse(frame_.toPixel(placeOf(site_, site_.counters[ref.index]).point), 10,
                             10);
    } else if (isAimed(site_, ref)) {
        const Camera& camera = site_.cameras[ref.index];
        painter_.drawEllipse(frame_.toPixel(camera.position), 9, 9);
        painter_.setPen(QPen(theme_.accent, 1, Qt::DashLine));
        if (const auto view = viewIn(preview_, site_, camera)) {
            painter_.drawPath(pathOf(view->outline()));
        }
    } else {
        for (const Ring& piece : piecesOf(site_, ref)) {
            painter_.drawPolygon(frame_.polygonOf(piece));
        }
    }
}

void SitePainter::problemPlaces() {
    painter_.setBrush(Qt::NoBrush);
    for (const Problem& problem : preview_.problems) {
        if (problem.place && problem.storey.value_or(storey_) == storey_) {
            painter_.setPen(
                QPen(problem.severity == Severity::Error ? theme_.error : theme_.warning, 2));
            painter_.drawEllipse(frame_.toPixel(*problem.place), 11, 11);
        }
    }
}

} // namespace throng
