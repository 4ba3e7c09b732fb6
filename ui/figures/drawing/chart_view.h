#pragma once

#include "ui/figures/drawing/chart.h"

#include <QGraphicsView>

namespace throng {

/// Shows a Plot against time that keeps changing, with a cursor at the time that the maps show.
class ChartView : public QGraphicsView {
public:
    ChartView();

    void setPlot(Plot plot, const Theme& theme);
    void setCursorTime(double time);
    QSize sizeHint() const override { return {400, 200}; }

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    Chart* chart_;
    QGraphicsLineItem* cursor_;
    double cursorTime_ = 0;
};

} // namespace throng
