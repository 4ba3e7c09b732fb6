#pragma once

#include "core/run/forecast_job.h"

#include <QComboBox>
#include <QSpinBox>

namespace throng {

/// The choices that make a different run: what is observed, for how long, with how many particles.
class RunSettings : public QWidget {
    Q_OBJECT

public:
    RunSettings();

    void setRequest(ForecastRequest request);
    const ForecastRequest& request() const { return request_; }
    /// For a run that has chosen its own.
    void showLimit(int second);

signals:
    void edited();
    /// Devices were tied, which the scenario should keep.
    void controlEdited(const throng::ControlRoom& control);

private:
    void showRequest();
    enum Choice : std::uint8_t { Twin, Present, OneMore, File, GrowingFile, Broker };

    void chooseSource(int index);
    void chooseBroker();
    void setObservations(std::vector<Path> files);

    ForecastRequest request_;
    QComboBox* source_;
    QSpinBox* observeUntil_;
    QSpinBox* particles_;
    QSpinBox* seed_;
    QComboBox* method_;
};

} // namespace throng
