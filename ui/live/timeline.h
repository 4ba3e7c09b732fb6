#pragma once

#include "ui/live/playback.h"

#include <QWidget>

namespace throng {

/// Scrubs back through what was observed, and forward into the forecast.
class Timeline : public QWidget {
    Q_OBJECT

public:
    explicit Timeline(Playback& playback);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    QRectF track() const;
    double span() const;
    double xOf(double time) const;
    void paintStretches(QPainter& painter) const;
    void scrubTo(double time);

    Playback& playback_;
};

} // namespace throng
