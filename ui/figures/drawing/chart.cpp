#include "ui/figures/drawing/chart.h"

#include "ui/common/text.h"

#include "core/base/statistics.h"

#include <QAreaSeries>
#include <QCategoryAxis>
#include <QChart>
#include <QGraphicsLayout>
#include <QLineSeries>

namespace throng {
namespace {

constexpr qsizetype mostPoints = 150;

/// More points than a chart can show only cost time.
QList<QPointF> thinned(const QList<QPointF>& points) {
    const qsizetype step = points.size() / mostPoints + 1;
    QList<QPointF> kept;
    for (qsizetype i = 0; i < points.size(); ++i) {
        if (i % step == 0 || i + 1 == points.size()) {
            kept.append(points[i]);
        }
    }
    return kept;
}

/// Widens a plain axis to round numbers.
void setTicks(QCategoryAxis& axis, const Axis& wanted, double room) {
    const double span = std::max(wanted.high - wanted.low, 1e-6);
    const double step =
        wanted.isClock ? clockStep(span, room) : roundStep(std::max(span / room, wanted.leastStep));
    const double low = wanted.isClock ? wanted.low : std::floor(wanted.low / step + 1e-9) * step;
    const double high = wanted.isClock ? wanted.high : std::ceil(wanted.high / step - 1e-9) * step;
    const int decimals = std::max(0, -static_cast<int>(std::floor(std::log10(step))));
    QList<double> ticks;
    QStringList labels;
    for (auto tick = std::lround(std::ceil(low / step - 1e-9));
         static_cast<double>(tick) * step <= high + 1e-9; ++tick) {
        ticks.append(static_cast<double>(tick) * step);
        labels.append(wanted.isClock ? clockText(ticks.back())
                                     : numberText(ticks.back(), decimals));
    }
    if (labels != axis.categoriesLabels() || axis.endValue(labels.value(0)) != ticks.value(0)) {
        for (const QString& label : axis.categoriesLabels()) {
            axis.remove(label);
        }

        for (qsizetype i = 0; i < ticks.size(); ++i) {
            axis.append(labels[i], ticks[i]);
        }
        axis.setStartValue(low - step);
    }
    // A hair wider, since a label exactly on the end is dropped by rounding.
    axis.setRange(low - step / 1000, high + step / 1000);
}

QPen penFor(const QColor& colour, Qt::PenStyle style, const QFont& font) {
    return {colour, QFontMetricsF(font).height() * (style == Qt::SolidLine ? 0.11 : 0.075), style,
            Qt::FlatCap, Qt::BevelJoin};
}

} // namespace

int clockStep(double span, double ticks) {
    for (const int step : {1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200}) {
        if (span / step <= ticks) {
            return step;
        }
    }
    return 21'600;
}

Chart::Chart(const QFont& font, QObject* parent)
    : QGraphicsScene(parent), chart_(new QChart), across_(new QCategoryAxis),
      up_(new QCategoryAxis) {
    setFont(font);
    addItem(chart_);
    chart_->setBackgroundVisible(false);
    chart_->legend()->hide();
    chart_->layout()->setContentsMargins(0, 0, 0, 0);
    chart_->addAxis(across_, Qt::AlignBottom);
    chart_->addAxis(up_, Qt::AlignLeft);
    for (QCategoryAxis* axis : {across_, up_}) {
        axis->setLabelsPosition(QCategoryAxis::AxisLabelsPositionOnValue);
        axis->setTruncateLabels(false);
        axis->setLabelsFont(font);
    }
    across_->setGridLineVisible(false);
    up_->setLineVisible(false);
    // Without a series, the axes would not be drawn.
    series_.push_back(addSeries());
}

Chart::Series Chart::addSeries() {
    const Series series{new QAreaSeries(new QLineSeries(chart_), new QLineSeries(chart_)),
                        new QLineSeries};
    for (QAbstractSeries* part :
         std::initializer_list<QAbstractSeries*>{series.band, series.line}) {
        chart_->addSeries(part);
        part->attachAxis(across_);
        part->attachAxis(up_);
    }
    series.band->setPen(QPen(Qt::NoPen));
    return series;
}

void Chart::setPlot(Plot plot, const Theme& theme) {
    plot_ = std::move(plot);
    theme_ = &theme;
    while (std::ssize(series_) < plot_.curves.size()) {
        series_.push_back(addSeries());
    }
    for (qsizetype i = 0; i < std::ssize(series_); ++i) {
        const Curve curve = plot_.curves.value(i);
        const auto [band, line] = series_[i];
        line->setPen(penFor(curve.colour, curve.style, font()));
        line->replace(thinned(curve.points));
        band->setVisible(curve.lows.size() > 1);
        band->setBrush(withAlpha(curve.colour, 0.17));
        band->lowerSeries()->replace(thinned(curve.lows));
        band->upperSeries()->replace(thinned(curve.highs));
    }
    for (QCategoryAxis* axis : {across_, up_}) {
        axis->setLabelsColor(theme.muted);
        axis->setGridLineColor(theme.rule);
        axis->setLinePenColor(theme.rule);
    }
    resize(sceneRect().size());
}

void Chart::resize(QSizeF size) {
    const QFontMetricsF metrics(font());
    const double line = metrics.height();
    const double top = legend().height(font(), size.width()) + line / 2;
    const double left = plot_.y.title.isEmpty() ? 0 : line;
    const double bottom = plot_.x.title.isEmpty() ? 0 : 0.8 * line;
    setTicks(*up_, plot_.y,
             std::max(2.0, (size.height() - top - bottom - line - 8) / (1.7 * line)));
    setTicks(*across_, plot_.x, std::max(2.0, size.width() / (4.2 * line)));
    setSceneRect({{}, size});
    chart_->setMargins({qRound(left), qRound(top), qRound(metrics.horizontalAdvance("00:00") / 2),
                        qRound(bottom)});
    chart_->setGeometry(sceneRect());
    chart_->layout()->activate();
    update();
}

QRectF Chart::plotArea() const {
    return chart_->plotArea();
}

QPointF Chart::positionOf(QPointF value) const {
    return chart_->mapToPosition(value, series_.front().line);
}

Legend Chart::legend() const {
    Legend legend;
    for (const Curve& curve : plot_.curves) {
        if (curve.inLegend) {
            legend.addColour(curve.name, curve.colour);
        }
    }
    for (const Marker& marker : plot_.markers) {
        legend.addColour(marker.name, marker.colour);
    }
    for (const auto& [style, meaning] : plot_.key) {
        legend.addStyle(meaning, penFor(theme_->muted, style, font()));
    }
    return legend;
}

void Chart::drawBackground(QPainter* painter, const QRectF& rect) {
    painter->fillRect(rect, theme_->surface);
    if (plot_.shadedFrom && *plot_.shadedFrom < plot_.x.high) {
        QRectF ahead = plotArea();
        ahead.setLeft(positionOf({std::max(*plot_.shadedFrom, plot_.x.low), 0}).x());
        painter->fillRect(ahead, withAlpha(theme_->muted, 0.07));
    }
}

void Chart::drawForeground(QPainter* painter, const QRectF& /*rect*/) {
    painter->setFont(font());
    legend().paint(*painter, sceneRect(), *theme_);
    paintMarkers(*painter);
    paintTitles(*painter);
}

void Chart::paintMarkers(QPainter& painter) const {
    const double radius = QFontMetricsF(font()).height() / 4;
    for (const Curve& curve : plot_.curves) {
        painter.setPen(Qt::NoPen);
        painter.setBrush(withAlpha(curve.colour, 0.5));
        for (const QPointF point : curve.style == Qt::NoPen ? curve.points : QList<QPointF>()) {
            painter.drawEllipse(positionOf(point), radius / 2, radius / 2);
        }
    }
    for (const Marker& marker : plot_.markers) {
        painter.setPen(QPen(marker.colour, radius / 3));
        painter.setBrush(marker.colour);
        painter.drawLine(positionOf({marker.x, marker.y.p05}),
                         positionOf({marker.x, marker.y.p95}));
        painter.drawEllipse(positionOf({marker.x, marker.y.mean}), radius, radius);
    }
}

/// Qt Charts' own titles take twice the room.
void Chart::paintTitles(QPainter& painter) const {
    const QFontMetricsF metrics(font());
    const auto write = [&](const QString& title, QPointF middle, double degrees, double room) {
        const QString text = metrics.elidedText(title, Qt::ElideRight, room);
        painter.save();
        painter.translate(middle);
        painter.rotate(degrees);
        painter.drawText(QPointF(-metrics.horizontalAdvance(text) / 2, 0), text);
        painter.restore();
    };
    painter.setPen(theme_->muted);
    write(plot_.x.title, {plotArea().center().x(), height() - metrics.descent()}, 0,
          plotArea().width());
    write(plot_.y.title, {0.92 * metrics.ascent(), plotArea().center().y()}, -90,
          plotArea().height() + 2 * metrics.height());
}

} // namespace throng
