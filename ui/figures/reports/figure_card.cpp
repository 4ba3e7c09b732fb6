#include "ui/figures/reports/figure_card.h"

namespace throng {

class FigureCard::View : public QWidget {
public:
    explicit View(double mostWindows) : mostWindows_(mostWindows) {
        QSizePolicy policy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        policy.setHeightForWidth(true);
        setSizePolicy(policy);
    }

    void setPicture(Picture picture) {
        picture_ = std::move(picture);
        updateGeometry();
        update();
    }

    int heightForWidth(int width) const override {
        return qRound(std::min(picture_.height(width, font()), mostWindows_ * window()->height())) +
               1;
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        picture_.paint(painter, rect(), Theme::current());
    }

private:
    double mostWindows_; ///< Its height at most, in heights of the window.
    Picture picture_;
};

FigureCard::FigureCard(const Figure& figure)
    : FigureCard(figure, new View(figure.isWide ? 1.3 : 0.6)) {}

FigureCard::FigureCard(const Figure& figure, View* view)
    : Card(figure.title, view), view_(view), time_(new QSlider(Qt::Horizontal)) {
    view_->setAccessibleName(figure.title);
    time_->setAccessibleName(tr("Time"));
    time_->setMinimumWidth(320);
    addControl(time_);
    time_->setVisible(!figure.times.empty());
    addControl(exportButton(this, [this] { emit exportRequested(figure_.kind, time_->value()); }));
    time_->setRange(qRound(figure.span.low), qRound(figure.span.high));
    time_->setValue(figure.times.empty() ? 0 : qRound(figure.times.front()));
    time_->setSingleStep(std::max(time_->maximum() / 40, 1));
    time_->setPageStep(4 * time_->singleStep());
    connect(time_, &QSlider::valueChanged, this, [this] { setFigure(figure_); });
    setFigure(figure);
}

void FigureCard::setFigure(const Figure& figure) {
    figure_ = figure;
    view_->setPicture(figure_.at({1.0 * time_->value()}));
}

} // namespace throng
