#pragma once

#include "ui/live/playback.h"

#include <QWidget>

namespace throng {

/// As many as there is room for of the exits' final counts or, at an open venue, of the zones that
/// are likeliest to get crowded.
class AnswerTiles : public QWidget {
    Q_OBJECT

public:
    explicit AnswerTiles(const Playback& playback);

    void setThreshold(double density);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    struct Tile {
        QColor colour;
        QString name;
        QString value;
        QString detail;
    };

    QList<Tile> exitTiles() const;
    QList<Tile> zoneTiles() const;
    void paintTile(QPainter& painter, QRect area, const Tile& tile) const;
    int tileWidth() const { return 9 * fontMetrics().height(); }

    const Playback& playback_;
    double threshold_ = 1;
};

} // namespace throng
