#pragma once

#include "ui/figures/drawing/exploded_view.h"
#include "ui/live/playback.h"

#include <QWidget>

namespace throng {

/// How far the user has zoomed in from the whole venue, and on what.
struct Zoom {
    double factor = 1;
    Point shift; ///< From the venue's middle.
};

/// One map of the run that is being played.
class MapView : public QWidget {
    Q_OBJECT

public:
    MapView(const Playback& playback, MapKind kind);

    MapLayer layer() const { return layer_; }
    void setLayer(MapLayer layer);
    /// Where there are several storeys, shows them over each other and not side by side.
    void setExploded(bool exploded);
    void setZoom(Zoom zoom);
    /// Marks the place that the pointer is at, in this map or another.
    void setMark(std::optional<Point> place);

signals:
    void zoomed(throng::Zoom zoom);
    void pointedAt(std::optional<throng::Point> place);

protected:
    void paintEvent(QPaintEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    /// Null unless the run is shown so.
    const ExplodedView* explodedView() const;
    MapFrame wholeFrame() const;
    MapFrame frame() const;
    void announce(const MapFrame& changed);
    QString whyEmpty() const;

    const Playback& playback_;
    MapLayer layer_;
    Zoom zoom_;
    bool exploded_ = false;
    /// With the setup for which it was made.
    mutable std::pair<std::shared_ptr<const RunSetup>, std::optional<ExplodedView>> view_;
    std::optional<Point> mark_;
    QPointF lastPointer_;
    int paintedSecond_ = -1;
};

} // namespace throng
