#pragma once

#include "core/base/files.h"
#include "core/base/homography.h"
#include "core/scenario/scenario.h"
#include "ui/perspective/point_pane.h"

#include <QDialog>
#include <QLabel>
#include <QPushButton>
#include <QTableWidget>

namespace throng {

/// Pairs spots of a video frame with their places on the plan, and lays the straightened frame over
/// the plan.
class PerspectiveDialog : public QDialog {
    Q_OBJECT

public:
    PerspectiveDialog(Scenario plan, std::span<const ControlPoint> points, QImage frame,
                      QWidget* parent);

    /// Those that have both their sides.
    std::vector<ControlPoint> points() const;
    const QImage& frame() const { return frame_; }

private:
    enum Side : std::uint8_t { InFrame, OnPlan };
    using Pair = std::array<std::optional<Point>, 2>;

    QLayout* makeButtons();
    void openFrame();
    void usePointsFile(const Path& path, bool saving);
    void setPoints(std::span<const ControlPoint> points);
    void place(Side side, std::optional<std::size_t> pair, Point shown);
    void takeTyped(const QTableWidgetItem* item);
    void refresh();
    void showTable();
    void paintFrame(QPainter& painter, const MapFrame& view) const;
    void paintPlan(QPainter& painter, const MapFrame& view) const;

    Scenario plan_;
    QImage background_;
    QImage frame_;
    std::vector<Pair> pairs_;
    std::optional<Homography> perspective_;
    std::array<PointPane*, 2> panes_;
    QTableWidget* table_;
    QLabel* status_;
    QPushButton* accept_ = nullptr;
};

} // namespace throng
