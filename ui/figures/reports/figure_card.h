#pragma once

#include "ui/common/widgets.h"
#include "ui/figures/drawing/figure.h"

#include <QSlider>

namespace throng {

/// A figure under its title, with a slider through its times if it has any.
class FigureCard : public Card {
    Q_OBJECT

public:
    explicit FigureCard(const Figure& figure);

    /// Keeps the time that was chosen.
    void setFigure(const Figure& figure);

signals:
    void exportRequested(const QString& kind, double time);

private:
    class View;

    FigureCard(const Figure& figure, View* view);

    Figure figure_;
    View* view_;
    QSlider* time_;
};

} // namespace throng
