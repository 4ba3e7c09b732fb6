#pragma once

#include "ui/live/playback.h"

#include <QDialog>
#include <QTableWidget>

namespace throng {

/// Each sensor of a feed with its state, the worst first.
class SensorList : public QDialog {
    Q_OBJECT

public:
    SensorList(const Playback& playback, QWidget* parent);

private:
    void refresh();

    const Playback& playback_;
    QTableWidget* table_;
};

} // namespace throng
