#include "ui/figures/drawing/exploded_view.h"

#include "core/run/result_tables.h"
#include "core/scenario/lifts.h"
#include "core/scenario/stairs.h"
#include "core/scenario/storeys.h"
#include "ui/figures/drawing/stair_marks.h"

namespace throng {
namespace {

/// A metre north on the plan is drawn so far up.
constexpr double foreshortening = 0.6;
/// In metres of the view.
constexpr double betweenFloors = 2.5;
/// The share of its width that is added on the left.
constexpr double forNames = 0.12;
/// A figure's height over its width, at most.
constexpr double tallestView = 1.3;

/// Against the way that most flights rise, or they would be seen edge-on.
double slantFor(const Site& site) {
    double eastwards = 0;
    for (const Stair& stair : site.stairs) {
        eastwards += unit(acrossAt(stair, 1).middle() - acrossAt(stair, 0).middle()).x;
    }
    return eastwards > 0 ? -0.5 : 0.5;
}

Outlines floorOf(Site site) {
    site.stairs.clear();
    return planOf(site).walkable;
}

} // namespace

class ExplodedView::Painting {
public:
    Painting(const ExplodedView& view, QPainter& painter, const MapFrame& frame, const Theme& theme)
        : view_(view), site_(view.site_), painter_(painter), frame_(frame), theme_(theme),
          map_(painter, frame, theme), unit_(QFontMetricsF(painter.font()).height() / 18) {}

    void floors(const QColor& colour) {
        const QPainterPath floor = pathOf(view_.floor_);
        painter_.fillPath(floor.translated(0, 2.5 * unit_), withAlpha(theme_.wall, 0.55));
        painter_.fillPath(floor, colour);
        for (std::size_t exit = 0; exit < site_.exits.size(); ++exit) {
            painter_.fillPath(pathOf(piecesOf(site_.exits[exit].shape)),
                              withAlpha(theme_.exit(exit), site_.exits[exit].train ? 0.25 : 0.8));
        }
        painter_.strokePath(floor, QPen(theme_.wall, 0.8 * unit_));
    }

    void connections() {
        for (const Lift& lift : site_.lifts) {
            const std::vector<std::size_t> stops = stopsOf(site_, lift);
            painter_.setPen(QPen(withAlpha(theme_.muted, 0.6), 0.7 * unit_, Qt::DashLine));
            for (const Point corner : {lift.from, lift.to}) {
                painter_.drawLine(pixelOf(corner, view_.heights_[stops.front()]),
                                  pixelOf(corner, view_.heights_[stops.back()]));
            }
        }
        for (const Stair& stair : site_.stairs) {
            const auto toPixel = [&](double share, Point p) {
                return pixelOf(p, view_.heightOn(stair, share));
            };
            const Ring corners = footprintOf(stair);
            painter_.setPen(QPen(theme_.wall, 0.6 * unit_));
            painter_.setBrush(withAlpha(theme_.floor, 0.85));
            painter_.drawPolygon(QPolygonF({toPixel(0, corners[0]), toPixel(0, corners[1]),
                                            toPixel(1, corners[2]), toPixel(1, corners[3])}));
            paintStairMarks(painter_, stair, toPixel, theme_, unit_);
        }
    }

    void cells(const Grid& grid, const std::vector<std::pair<int, QRgb>>& colours) {
        std::map<QRgb, QPainterPath> paths;
        for (const auto& [cell, colour] : colours) {
            const Point centre = grid.centre(cell);
            const Point shift = patchAt(site_, centre).shift;
            const Box box = Box{centre, centre}.grown(grid.cell / 2);
            QPolygonF square;
            for (const Point corner : rectangle(box.low, box.high)) {
                square << pixelOf(corner - shift, view_.heightAt(corner, centre));
            }
            paths[colour].addPolygon(square);
        }
        for (const auto& [colour, path] : paths) {
            painter_.fillPath(path, QColor::fromRgba(qUnpremultiply(colour)));
        }
    }

    void people(const RunSetup& setup, const std::vector<Dot>& dots) {
        map_.dots(dots, setup.scenario.walking.radius, [&](Vec position) {
            const Point place = setup.grid.origin + toPoint(position);
            return pixelOf(placeOf(site_, place).point, view_.heightAt(place, place));
        });
    }

    void markIncidents(const Snapshot& run, double time) {
        map_.markIncidents(run, time, [this](Point position) {
            return pixelOf(placeOf(site_, position).point, view_.heightAt(position, position));
        });
    }

    void names() {
        for (std::size_t storey = 0; storey < site_.storeys.size(); ++storey) {
            const Box box = site_.patches[storey].bounds.moved(shiftOf(site_, storey) * -1);
            const QString name = toQt(site_.storeys[storey].name);
            const double half = QFontMetricsF(painter_.font()).horizontalAdvance(name) / 2;
            map_.label(pixelOf({box.low.x, box.centre().y}, view_.heights_[storey]) -
                           QPointF(std::min(half, 70.0) + 12 * unit_, 0),
                       name, theme_.ink);
        }
    }

private:
    QPointF pixelOf(Point onThePlan, double height) const {
        return frame_.toPixel(view_.project(onThePlan, height));
    }

    /// Of rings in the plane, each flat on its storey.
    QPainterPath pathOf(std::span<const Ring> rings) const {
        QPainterPath path;
        for (const Ring& ring : rings) {
            const Patch patch = patchAt(site_, ring.front());
            QPolygonF polygon;
            for (const Point corner : ring) {
                polygon << pixelOf(corner - patch.shift, view_.heights_[patch.storey]);
            }
            path.addPolygon(polygon);
            path.closeSubpath();
        }
        return path;
    }

    const ExplodedView& view_;
    const Site& site_;
    QPainter& painter_;
    const MapFrame& frame_;
    const Theme& theme_;
    MapPainter map_;
    double unit_;
};

ExplodedView::ExplodedView(Site site)
    : site_(std::move(site)), floor_(floorOf(site_)), slant_(slantFor(site_)),
      heights_(site_.storeys.size()) {
    double top = 0;
    for (const std::size_t storey : storeysDownwards(site_)) {
        const Box box = site_.patches[storey].bounds.moved(shiftOf(site_, storey) * -1);
        heights_[storey] = top - foreshortening * box.high.y;
        top -= foreshortening * box.size().y + betweenFloors;
    }
    for (const Ring& ring : floor_) {
        const Patch patch = patchAt(site_, ring.front());
        for (const Point corner : ring) {
            bounds_.include(project(corner - patch.shift, heights_[patch.storey]));
        }
    }
    bounds_.low.x -= forNames * bounds_.size().x;
}

Point ExplodedView::project(Point onThePlan, double height) const {
    return {onThePlan.x + slant_ * onThePlan.y, foreshortening * onThePlan.y + height};
}

double ExplodedView::heightOn(const Stair& stair, double share) const {
    return std::lerp(heights_[storeyOf(site_, stair.lower.storey)],
                     heights_[storeyOf(site_, stair.upper.storey)], share);
}

double ExplodedView::heightAt(Point inThePlane, Point beside) const {
    const Patch patch = patchAt(site_, beside);
    const auto stair = stairAt(site_, beside);
    return stair ? heightOn(site_.stairs[*stair],
                            shareAlong(site_.stairs[*stair], inThePlane - patch.shift))
                 : heights_[patch.storey];
}

void ExplodedView::paint(QPainter& painter, const MapFrame& frame, const Theme& theme,
                         const Snapshot& run, double time, MapLayer layer) const {
    Painting painting(*this, painter, frame, theme);
    const bool showsView = layer.kind == MapKind::Counts;
    painting.floors(showsView ? mixed(theme.floor, theme.muted, 0.25) : theme.floor);
    std::vector<std::pair<int, QRgb>> seen;
    for (int cell = 0; showsView && cell < run.setup->grid.size(); ++cell) {
        if (run.setup->view[cell] == CellView::Seen) {
            seen.emplace_back(cell, theme.floor.rgb());
        }
    }
    painting.cells(run.setup->grid, seen);
    painting.connections();
    if (layer.kind == MapKind::People) {
        painting.people(*run.setup, run.peopleAt(time));
    } else {
        painting.cells(run.setup->grid, coloursOf(run, time, layer, theme));
        painting.markIncidents(run, time);
    }
    painting.names();
}

Picture explodedPicture(const Snapshot& run, double time, MapLayer layer) {
    constexpr double footLines = 2.2;
    const auto view = std::make_shared<const ExplodedView>(run.setup->plane);
    return {
        [view](double width, const QFont& font) {
            const Point size = view->bounds().size();
            return width * std::min(size.y / size.x, tallestView) +
                   footLines * QFontMetricsF(font).height();
        },
        [view, run, time, layer](QPainter& painter, const QRectF& area, const Theme& theme) {
            const double line = QFontMetricsF(painter.font()).height();

            const QRectF room = area.adjusted(0, 0, 0, -footLines * line);
            MapFrame frame =
                MapFrame::fitting(view->bounds(), room.adjusted(line, line, -line, -line));
            frame.pixels = room;
            painter.fillRect(room, theme.solid);
            view->paint(painter, frame, theme, run, time, layer);
            const QRectF foot(area.left(), area.bottom() - 1.7 * line, area.width(), 1.7 * line);
            painter.setPen(theme.muted);
            painter.drawText(foot, Qt::AlignLeft | Qt::AlignVCenter, clockText(time));
            if (layer.kind != MapKind::People) {
                paintColourBar(painter,
                               foot.adjusted(std::max(foot.width() - 17 * line, 4 * line), 0, 0, 0),
                               theme, Scale::Density);
            }
        },
        [run, time, layer] { return mapsTable(run, std::array{time}, layer.threshold); }};
}

} // namespace throng
