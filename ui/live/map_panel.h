#pragma once

#include "ui/common/widgets.h"
#include "ui/live/map_view.h"

#include <QComboBox>
#include <QSpinBox>

namespace throng {

/// The three maps, which pan and zoom together, over their colour bar and the values at the
/// pointer.
class MapPanel : public QWidget {
    Q_OBJECT

public:
    explicit MapPanel(const Playback& playback);

    void setStacked(bool stacked);

private:
    void addMap(MapKind kind, const QString& title);
    MapLayer ensembleLayer() const;
    void showLayer();
    void showTitles();
    void showValues();

    const Playback& playback_;
    QBoxLayout* maps_;
    std::vector<MapView*> views_;
    std::vector<Card*> cards_;
    QComboBox* layer_;
    QSpinBox* threshold_;
    QWidget* chanceBar_;
    QLabel* values_;
    QToolButton* exploded_ = nullptr;
    std::optional<Point> pointer_;
};

} // namespace throng
