#pragma once

#include "ui/figures/drawing/legend.h"
#include "ui/figures/drawing/plot.h"

#include <QGraphicsScene>

class QAreaSeries;
class QCategoryAxis;
class QChart;
class QLineSeries;

namespace throng {

/// The seconds between ticks of a clock axis that has room for about so many.
int clockStep(double span, double ticks);

/// A Plot as a scene, to be shown in a view or rendered into a figure.
class Chart : public QGraphicsScene {
public:
    explicit Chart(const QFont& font, QObject* parent = nullptr);

    void setPlot(Plot plot, const Theme& theme);
    void resize(QSizeF size);

    const Plot& plot() const { return plot_; }
    QRectF plotArea() const;
    QPointF positionOf(QPointF value) const;

protected:
    void drawBackground(QPainter* painter, const QRectF& rect) override;
    void drawForeground(QPainter* painter, const QRectF& rect) override;

private:
    struct Series {
        QAreaSeries* band;
        QLineSeries* line;
    };

    Series addSeries();
    Legend legend() const;
    void paintMarkers(QPainter& painter) const;
    void paintTitles(QPainter& painter) const;

    QChart* chart_;
    QCategoryAxis* across_;
    QCategoryAxis* up_;
    std::vector<Series> series_;
    Plot plot_;
    const Theme* theme_ = &Theme::light();
};

} // namespace throng
