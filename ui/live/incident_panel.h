#pragma once

#include "ui/live/playback.h"

#include <QGridLayout>
#include <QWidget>

namespace throng {

/// The inferred incidents in words, each with buttons to confirm or dismiss it, and the sensor
/// faults. It is hidden while there are none.
class IncidentPanel : public QWidget {
    Q_OBJECT

public:
    explicit IncidentPanel(Playback& playback);

private:
    struct Row {
        std::string element; ///< Empty for a sensor fault.
        QString text;
    };

    void refresh();
    void rebuildRows(std::span<const Row> rows);

    Playback& playback_;
    QGridLayout* grid_;
    std::vector<std::string> elements_; ///< Of the rows shown.
};

} // namespace throng
