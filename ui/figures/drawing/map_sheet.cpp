#include "ui/figures/drawing/map_sheet.h"

#include "core/base/statistics.h"
#include "ui/common/text.h"
#include "ui/figures/drawing/legend.h"

namespace throng {
namespace {

/// A sheet's height over its width, at most.
constexpr double tallest = 1.4;

class SheetLayout {
public:
    SheetLayout(const MapSheet& sheet, const QFont& font, QSizeF room)
        : sheet_(sheet), font_(font), line_(QFontMetricsF(font).height()), gap_(0.3 * line_),
          width_(room.width()), rows_(static_cast<int>(sheet.rows.size())),
          columns_(static_cast<int>(sheet.columns.size())) {
        const Point size = sheet.bounds.size();
        const double scale = std::min((width_ - gap_ * (columns_ - 1)) / columns_ / size.x,
                                      (room.height() - height()) / rows_ / size.y);
        panel_ = QSizeF(size.x, size.y) * std::max(scale, 1e-3);
    }

    double height() const {
        return mapsHeight() + legend(Theme::light()).height(font_, width_) +
               line_ * (1.9 * barRows() + static_cast<double>(sheet_.keys.size()));
    }

    void paint(QPainter& painter, QPointF corner, const Theme& theme) const {
        painter.save();
        painter.translate(corner);
        for (int row = 0; row < rows_; ++row) {
            for (int column = 0; column < columns_; ++column) {
                paintPanel(painter, row, column, theme);
            }
            write(painter, sheet_.rows[row], panelAt(row, 0).topLeft() - QPointF(0, line_),
                  width_ - panelAt(row, 0).left(), theme.ink);
        }
        for (int column = 0; column < columns_; ++column) {
            write(painter, sheet_.columns[column], {panelAt(0, column).left(), 0}, panel_.width(),
                  hasText(sheet_.rows) ? theme.muted : theme.ink);
        }
        paintFoot(painter, theme);
        painter.restore();
    }

private:
    static bool hasText(const QStringList& titles) { return !titles.join(QString()).isEmpty(); }
    double rowHeight() const {
        return panel_.height() + gap_ + (hasText(sheet_.rows + sheet_.panels) ? line_ : 0);
    }
    double mapsHeight() const {
        return (hasText(sheet_.columns) ? line_ : 0) + rows_ * rowHeight();
    }
    double barWidth() const { return std::min(17 * line_, width_ - 5.5 * line_); }
    int barsAcross() const {
        return std::max(static_cast<int>((width_ - 5.5 * line_) / (17 * line_)), 1);
    }
    int barRows() const {
        return std::max((static_cast<int>(sheet_.scales.size()) + barsAcross() - 1) / barsAcross(),
                        1);
    }

    QRectF panelAt(int row, int column) const {
        const double indent = (width_ + gap_ - columns_ * (panel_.width() + gap_)) / 2;
        return {{indent + column * (panel_.width() + gap_),
                 mapsHeight() - (rows_ - 1 - row) * rowHeight() - gap_ - panel_.height()},
                panel_};
    }

    Legend legend(const Theme& theme) const {
        Legend legend;
        for (qsizetype exit = 0; exit < sheet_.exits.size(); ++exit) {
            legend.addColour(Words::tr("exit %1").arg(sheet_.exits[exit]), theme.exit(exit));
        }
        return legend;
    }

    void write(QPainter& painter, const QString& text, QPointF corner, double room,
               const QColor& colour) const {
        const QFontMetricsF metrics(font_);
        painter.setPen(colour);
        painter.drawText(corner + QPointF(0, metrics.ascent()),
                         metrics.elidedText(oneLine(text), Qt::ElideMiddle, room));
    }

    void paintPanel(QPainter& painter, int row, int column, const Theme& theme) const {
        const MapFrame frame = MapFrame::fitting(sheet_.bounds, panelAt(row, column));
        MapPainter map(painter, frame, theme);
        sheet_.paint(map, row, column);
        write(painter, sheet_.panels.value(row * columns_ + column),
              frame.pixels.topLeft() - QPointF(0, line_), panel_.width(), theme.ink);
    }

    void paintFoot(QPainter& painter, const Theme& theme) const {
        double top = mapsHeight();
        const double perMetre = panel_.width() / sheet_.bounds.size().x;
        const double metres = roundStep(1.6 * line_ / perMetre);
        const QPointF left(1, top + 0.65 * line_);
        const QPointF right = left + QPointF(metres * perMetre, 0);
        const QPointF tick(0, line_ / 4);
        painter.setPen(QPen(theme.muted, line_ / 16));
        painter.drawPolyline(QPolygonF({left - tick, left, right, right - tick}));
        write(painter, shortNumberText(metres) + " m", {0, left.y()}, width_, theme.muted);
        for (int bar = 0; bar < std::ssize(sheet_.scales); ++bar) {
            const auto [row, column] = std::div(bar, barsAcross());
            paintColourBar(painter,
                           {width_ - (column + 1) * barWidth(), top + 1.9 * line_ * row, barWidth(),
                            1.7 * line_},
                           theme, sheet_.scales[bar]);
        }
        top += 1.9 * line_ * barRows();
        legend(theme).paint(painter, {0, top, width_, 0}, theme);
        top += legend(theme).height(font_, width_);
        for (const QString& key : sheet_.keys) {
            write(painter, key, {0, top}, width_, theme.muted);
            top += line_;
        }
    }

    const MapSheet& sheet_;
    QFont font_;
    double line_;
    double gap_;
    double width_;
    int rows_;
    int columns_;
    QSizeF panel_{0, 0};
};

} // namespace

MapSheet MapSheet::of(const Site& site, const Outlines& floor) {
    const Box box = boundsToShow(site, floor);
    MapSheet sheet{
        box.grown(0.015 * std::max(box.size().x, box.size().y)), {}, {QString()}, {QString()}};
    for (const Exit& exit : site.exits) {
        sheet.exits << toQt(exit.name);
    }
    return sheet;
}

void MapSheet::transpose() {
    std::swap(rows, columns);
    paint = [before = paint](MapPainter& map, int down, int across) { before(map, across, down); };
}

Picture sheetPicture(MapSheet sheet) {
    const auto kept = std::make_shared<const MapSheet>(std::move(sheet));
    return {
        [kept](double width, const QFont& font) {
            return SheetLayout(*kept, font, {width, tallest * width}).height();
        },
        [kept](QPainter& painter, const QRectF& area, const Theme& theme) {
            SheetLayout(*kept, painter.font(), area.size()).paint(painter, area.topLeft(), theme);
        },
        kept->numbers, kept->features};
}

} // namespace throng
