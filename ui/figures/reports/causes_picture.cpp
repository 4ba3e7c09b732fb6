#include "ui/figures/reports/causes_picture.h"

#include "core/tables/csv_writer.h"
#include "ui/common/names.h"
#include "ui/figures/drawing/legend.h"
#include "ui/figures/reports/run_plots.h"

#include <QPainter>

#include <numeric>

namespace throng {
namespace {

// In lines of text.
constexpr double leastWidth = 9;
constexpr double usualHeight = 4.6;
constexpr double gap = 0.7;

int columnsFor(const Snapshot& run, double width, double line) {
    const int fitting = static_cast<int>((width / line + gap) / (leastWidth + gap));
    return std::max(std::min(fitting, static_cast<int>(run.setup->latents.size())), 1);
}

int rowsFor(const Snapshot& run, int columns) {
    return (static_cast<int>(run.setup->latents.size()) + columns - 1) / columns;
}

Legend legendFor(const Snapshot& run, const Theme& theme) {
    Legend legend;
    const Axis time = observedAxis(run);
    legend.addColour(Words::tr("estimate, 90% band") + ", " + clockText(time.low) + "–" +
                         clockText(time.high),
                     theme.accent);
    legend.addColour(Words::tr("prior"), mixed(theme.surface, theme.muted, 0.3));
    if (run.setup->source == Source::Twin) {
        legend.addStyle(Words::tr("truth"), QPen(theme.ink, 1, Qt::DashLine));
    }
    return legend;
}

/// Those of the whole crowd come before those of one door or area.
std::vector<std::size_t> orderOf(const std::vector<Latent>& latents) {
    std::vector<std::size_t> order(latents.size());
    std::ranges::iota(order, 0);
    std::ranges::stable_sort(order, {}, [&latents](std::size_t index) {
        const Latent& latent = latents[index];
        switch (latent.kind) {
        case LatentKind::UnderWay:
        case LatentKind::SetOffTime:
        case LatentKind::Pace:
            return 0;
        case LatentKind::HeadCount:
        case LatentKind::DoorCapacity:
        case LatentKind::ArrivalRate:
            return latent.of.empty() ? 0 : 3;
        case LatentKind::ExitPreference:
        case LatentKind::BurstSize:
        case LatentKind::BurstTime:
            return 1;
        case LatentKind::SetOffFactor:
            return 3;
        default:
            return 2;
        }
    });
    return order;
}

void paintCurves(QPainter& painter, const QRectF& area, const Plot& plot, const Theme& theme) {
    const auto placed = [&](const QList<QPointF>& points) {
        QPolygonF polygon;
        for (const QPointF point : points) {
            polygon << QPointF(area.left() + area.width() * (point.x() - plot.x.low) /
                                                 (plot.x.high - plot.x.low),
                               area.bottom() - area.height() * (point.y() - plot.y.low) /
                                                   (plot.y.high - plot.y.low));
        }
        return polygon;
    };
    const double line = painter.fontMetrics().height();
    for (const Curve& curve : plot.curves) {
        painter.setPen(Qt::NoPen);
        painter.setBrush(withAlpha(curve.colour, curve.points.empty() ? 0.22 : 0.3));
        painter.drawPolygon(
            placed(curve.lows + QList<QPointF>(curve.highs.rbegin(), curve.highs.rend())));
        painter.setPen(
            QPen(curve.colour, line * (curve.style == Qt::SolidLine ? 0.09 : 0.06), curve.style));
        painter.drawPolyline(placed(curve.points));
    }
    painter.setPen(QPen(theme.rule, line / 16));
    painter.drawLine(area.bottomLeft(), area.bottomRight());
}

void paintCause(QPainter& painter, const QRectF& area, const Snapshot& run, std::size_t index,
                const Theme& theme) {
    const QFontMetricsF metrics(painter.font());
    const Latent& latent = run.setup->latents[index];
    const auto write = [&](const QString& text, double row, const QColor& colour) {
        painter.setPen(colour);
        painter.drawText(
            QPointF(area.left(), area.top() + metrics.ascent() + row * metrics.height()),
            metrics.elidedText(oneLine(text), Qt::ElideRight, area.width()));
    };
    write(shownName(latent), 0, theme.ink);
    if (run.isUntold(index)) {
        write(Words::tr("sensors tell nothing"), 0.92, theme.muted);
    } else if (!run.nowcasts.empty()) {
        write(bandText(run.nowcasts.back()->latents[index],
                       [&latent](double value) { return shownValue(latent.kind, value); }),
              0.92, theme.muted);
    }
    Plot plot = latentPlot(run, theme, index);
    if (run.isUntold(index)) {
        // Its band would hide the prior, and say no more.
        plot.curves.removeIf(
            [](const Curve& curve) { return !curve.points.empty() && !curve.lows.empty(); });
    }
    paintCurves(painter, area.adjusted(0, 2.05 * metrics.height(), 0, 0), plot, theme);
}

std::string numbersOf(const Snapshot& run) {
    CsvWriter table("series,x,y,low,high");
    const double none = std::nan("");
    for (std::size_t index = 0; index < run.setup->latents.size(); ++index) {
        const std::string& name = run.setup->latents[index].name;
        for (int second = run.first; second <= run.now(); ++second) {
            table.row(name, second, run.at(second).latents[index]);
        }
        for (int second = 0; const double value : run.setup->trueLatents[index]) {
            table.row(name + ", truth", second++, value, none, none);
        }
    }
    return table.take();
}

} // namespace

Picture causesPicture(const Snapshot& run) {
    const auto height = [run](double width, const QFont& font) {
        const double line = QFontMetricsF(font).height();
        return legendFor(run, Theme::light()).height(font, width) +
               line * (0.3 + usualHeight * rowsFor(run, columnsFor(run, width, line)));
    };
    const auto paint = [run](QPainter& painter, const QRectF& whole, const Theme& theme) {
        const double line = QFontMetricsF(painter.font()).height();
        const Legend legend = legendFor(run, theme);
        legend.paint(painter, whole, theme);
        const QRectF area = whole.adjusted(
            0, legend.height(painter.font(), whole.width()) + 0.3 * line, gap * line, 0);
        const int columns = columnsFor(run, whole.width(), line);
        const QSizeF size(area.width() / columns,
                          area.height() / std::max(rowsFor(run, columns), 1));
        for (int place = 0; const std::size_t index : orderOf(run.setup->latents)) {
            const auto [row, column] = std::div(place++, columns);
            const QRectF cell(area.topLeft() + QPointF(column * size.width(), row * size.height()),
                              size);
            if (!painter.hasClipping() || painter.clipBoundingRect().intersects(cell)) {
                paintCause(painter, cell.adjusted(0, 0, -gap * line, -0.4 * line), run, index,
                           theme);
            }
        }
    };
    return {height, paint, [run] { return numbersOf(run); }};
}

} // namespace throng
