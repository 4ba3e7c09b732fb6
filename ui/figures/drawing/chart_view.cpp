#include "ui/figures/drawing/chart_view.h"

#include <QGraphicsLineItem>

namespace throng {

ChartView::ChartView() : chart_(new Chart(font(), this)), cursor_(chart_->addLine({})) {
    setScene(chart_);
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::NoFocus);
    setRenderHint(QPainter::Antialiasing);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setMinimumSize(220, 110);
}

void ChartView::setPlot(Plot plot, const Theme& theme) {
    chart_->setPlot(std::move(plot), theme);
    cursor_->setPen(QPen(withAlpha(theme.ink, 0.55), 1));
    setCursorTime(cursorTime_);
}

void ChartView::setCursorTime(double time) {
    cursorTime_ = time;
    const double x = std::round(chart_->positionOf({time, 0}).x()) + 0.5;
    cursor_->setVisible(time <= chart_->plot().x.high && !chart_->plot().curves.empty());
    cursor_->setLine(x, chart_->plotArea().top(), x, chart_->plotArea().bottom());
}

void ChartView::resizeEvent(QResizeEvent* event) {
    QGraphicsView::resizeEvent(event);
    chart_->resize(viewport()->size());
    setCursorTime(cursorTime_);
}

} // namespace throng
