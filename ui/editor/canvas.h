#pragma once

#include "ui/editor/live_preview.h"
#include "ui/editor/tool.h"
#include "ui/figures/drawing/map_frame.h"

#include <QWidget>

namespace throng {

struct SnapChoices {
    bool grid = true;
    bool corners = true;
    bool edges = true;
    bool angles = false;
};

/// The drawing surface. It pans, zooms and paints, and leaves the rest to its tool.
class Canvas : public QWidget {
    Q_OBJECT

public:
    /// How near, in pixels, is on something.
    static constexpr double reach = 7;

    Canvas(Document& document, const LivePreview& preview);

    Document& document() const { return document_; }
    const MapFrame& frame() const { return frame_; }
    void setTool(std::unique_ptr<Tool> tool);
    void showBox(const Box& box);
    void fit();
    /// About the middle, unless a pixel is given.
    void zoom(double factor, std::optional<QPointF> about = {});
    /// Pans to a place, if it is out of sight.
    void reveal(Point place);
    void showWays(bool shown);
    void showDistances(bool shown);

    SnapChoices& snapChoices() { return snapChoices_; }
    /// Ctrl turns snapping off, and Shift holds the angle from `anchor`.
    SnapRules snapRules(const Pointer& pointer, std::optional<Point> anchor = {}) const;
    /// In metres: one step of the grid, or ten with Shift.
    double keyStep(const QKeyEvent& event) const;
    /// A measurement beside the pointer or an edge.
    void paintTag(QPainter& painter, QPointF pixel, const QString& text) const;

signals:
    void statusChanged(const QString& hint, const QString& place);
    /// Escape was pressed with nothing to cancel.
    void toolDismissed();

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    Pointer pointerOf(const QSinglePointEvent& event) const;
    /// The arrow keys move the pointer, and Space clicks.
    void steer(const QKeyEvent& event);
    void viewChanged();
    void invalidate();
    void afterInput();
    void paintStoreyBelow(QPainter& painter) const;
    void paintScene(QPainter& painter, const Selection& without) const;

    Document& document_;
    const LivePreview& preview_;
    std::unique_ptr<Tool> tool_;
    MapFrame frame_;
    bool fitted_ = true; ///< The view follows the widget's size until the user moves it.
    bool waysShown_ = false;
    bool distancesShown_ = false;
    SnapChoices snapChoices_;
    QPointF lastPixel_;
    bool isSteered_ = false; ///< The keys moved the pointer last, so it must be drawn.
    /// All that stands still, so that a drag repaints only what moves.
    QPixmap still_;
    bool stillHasSelection_ = true;
};

} // namespace throng
