#include "ui/figures/drawing/pictures.h"

#include "core/tables/csv_writer.h"
#include "ui/common/language.h"
#include "ui/common/text.h"
#include "ui/figures/drawing/chart.h"

namespace throng {
namespace {

std::string numbersOf(const Plot& plot) {
    CsvWriter table("series,x,y,low,high");
    const double none = std::nan("");
    for (const Curve& curve : plot.curves) {
        for (qsizetype i = 0; i < curve.points.size(); ++i) {
            table.row(curve.name.toStdString(), curve.points[i].x(), curve.points[i].y(),
                      curve.lows.value(i, {0, none}).y(), curve.highs.value(i, {0, none}).y());
        }
    }
    for (const Marker& marker : plot.markers) {
        table.row(marker.name.toStdString(), marker.x, marker.y);
    }
    return table.take();
}

/// Where the width is short, what a cell has in brackets goes on a second line, and long names are
/// cut.
struct TableLayout {
    TableLayout(const TextTable& table, const QFont& font, double width) : metrics(font) {
        const double gap = 0.6 * metrics.height();
        const auto spare = [&] {
            return width - std::reduce(widths.begin(), widths.end()) -
                   gap * static_cast<double>(widths.size() - 1);
        };
        measure(table);
        if (spare() < 0) {
            folded = true;
            measure(table);
        }
        double& names = widths[table.nameColumns - 1];
        names = std::max(names + std::min(spare(), 0.0), 2 * gap);
        spacing = gap + spare() / static_cast<double>(std::max<std::size_t>(widths.size() - 1, 1));
        rowHeight = metrics.height() * (folded ? 2.3 : 1.45);
    }

    QStringList linesOf(const QString& cell) const {
        const QString text = oneLine(cell);
        const qsizetype fold = !folded ? -1 : text.lastIndexOf(text.contains(" (") ? " (" : " ");
        return fold < 0 ? QStringList{text} : QStringList{text.first(fold), text.sliced(fold + 1)};
    }

    void measure(const TextTable& table) {
        widths.assign(table.rows.front().size(), 0);
        for (const QStringList& row : table.rows) {
            for (qsizetype column = 0; column < row.size(); ++column) {
                for (const QString& line : linesOf(row[column])) {
                    widths[column] = std::max(widths[column], metrics.horizontalAdvance(line) + 1);
                }
            }
        }
    }

    QFontMetricsF metrics;
    bool folded = false;
    std::vector<double> widths;
    double spacing = 0;
    double rowHeight = 0;
};

void paintTable(const TextTable& table, QPainter& painter, const QRectF& area, const Theme& theme) {
    const TableLayout layout(table, painter.font(), area.width());
    const double line = layout.metrics.height();
    const double rowHeight =
        std::min(layout.rowHeight, area.height() / static_cast<double>(table.rows.size()));
    double top = area.top();
    for (const QStringList& row : table.rows) {
        const bool isHeader = top == area.top();
        painter.setPen(isHeader ? theme.muted : theme.ink);
        double left = area.left();
        for (int column = 0; column < row.size(); ++column) {
            const QStringList lines = layout.linesOf(row[column]);
            double y = top + (rowHeight - line * static_cast<double>(lines.size())) / 2;
            for (const QString& text : lines) {
                painter.drawText(
                    QRectF(left, y, layout.widths[column], line),
                    Qt::TextDontClip |
                        (column < table.nameColumns ? Qt::AlignLeft : Qt::AlignRight),
                    layout.metrics.elidedText(text, Qt::ElideRight, layout.widths[column]));
                y += line;
            }
            left += layout.widths[column] + layout.spacing;
        }
        top += rowHeight;
        painter.setPen(QPen(isHeader ? theme.muted : theme.rule, line / 18));
        painter.drawLine(QLineF(area.left(), top - 0.5, area.right(), top - 0.5));
    }
}

} // namespace

Picture chartPicture(const std::function<Plot(const Theme&)>& plot) {
    return {[](double width, const QFont& font) {
                const double line = QFontMetricsF(font).height();
                return std::clamp(0.55 * width, 15 * line, 19 * line);
            },
            [plot](QPainter& painter, const QRectF& area, const Theme& theme) {
                Chart chart(painter.font());
                chart.setSceneRect({{}, area.size()});
                chart.setPlot(plot(theme), theme);
                chart.render(&painter, area, chart.sceneRect());
            },
            [plot] {
                const InEnglish forOtherPrograms;
                return numbersOf(plot(Theme::light()));
            }};
}

Picture tablePicture(const TextTable& table) {
    return {[table](double width, const QFont& font) {
                const TableLayout layout(table, font, width);
                return layout.rowHeight * static_cast<double>(table.rows.size());
            },
            [table](QPainter& painter, const QRectF& area, const Theme& theme) {
                paintTable(table, painter, area, theme);
            },
            [table] { return table.numbers; }};
}

} // namespace throng
