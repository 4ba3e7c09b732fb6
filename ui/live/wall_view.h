#pragma once

#include "core/forecast/advice.h"
#include "ui/common/background_job.h"
#include "ui/live/wall_board.h"

#include <QWidget>

namespace throng {

/// The run on a whole screen, to be read from across a room. It looks for advice by itself while an
/// alert is raised.
class WallView : public QWidget {
    Q_OBJECT

public:
    WallView(const Playback& playback, QWidget* parent);

    const WallBoard& board() const { return board_; }

protected:
    void paintEvent(QPaintEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;

private:
    void refresh();
    void seekAdvice();

    // Each of these takes its height from the room that is left.
    void paintHeader(QPainter& painter, QRectF& room) const;
    void paintBanners(QPainter& painter, QRectF& room) const;
    void paintAdvice(QPainter& painter, QRectF& room) const;
    void paintZones(QPainter& painter, QRectF room) const;
    void paintMap(QPainter& painter, QRectF room) const;
    /// On one line, and smaller if it must be. The size is in units.
    void write(QPainter& painter, const QRectF& area, const QString& text, double size,
               const QColor& colour, Qt::Alignment alignment = Qt::AlignLeft) const;
    /// A hundredth of a wide screen's height.
    double unit() const { return std::min(height() / 100.0, width() / 160.0); }

    const Playback& playback_;
    WallBoard board_;
    std::optional<Advice> advice_;
    std::optional<int> advisedAt_; ///< The second from which the last search began.
    int adviceFrom_ = 0;           ///< That of the one that is shown.
    BackgroundJob job_;
};

} // namespace throng
