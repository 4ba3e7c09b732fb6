#pragma once

#include "core/base/estimate.h"

#include <QColor>
#include <QList>
#include <QPointF>
#include <QString>

#include <optional>

namespace throng {

/// A line, with a band around it if it has lows and highs.
struct Curve {
    QString name;
    QColor colour;
    Qt::PenStyle style = Qt::SolidLine; ///< With Qt::NoPen, its points are dots.
    QList<QPointF> points;
    QList<QPointF> lows;
    QList<QPointF> highs;
    bool inLegend = true;

    void append(double x, const Estimate& estimate) {
        points.append({x, estimate.mean});
        lows.append({x, estimate.p05});
        highs.append({x, estimate.p95});
    }
};

/// A point with an error bar.
struct Marker {
    QString name;
    QColor colour;
    double x = 0;
    Estimate y;
};

struct Axis {
    QString title;
    double low = 0;
    double high = 1;
    bool isClock = false; ///< Its seconds are shown as minutes and seconds.
    double leastStep = 0;
};

/// What a chart shows, whatever draws it.
struct Plot {
    Axis x;
    Axis y;
    QList<Curve> curves;
    QList<Marker> markers;
    /// What the styles of line mean.
    QList<std::pair<Qt::PenStyle, QString>> key;
    std::optional<double> shadedFrom; ///< As where a forecast begins.
};

} // namespace throng
