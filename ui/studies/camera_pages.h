#pragma once

#include "core/study/cameras/camera_comparison.h"
#include "ui/studies/study_page.h"

#include <QComboBox>
#include <QListWidget>
#include <QTableWidget>

namespace throng {

/// What comparing cameras and suggesting them share: the settings of the twin runs.
class CameraStudyPage : public StudyPage {
    Q_OBJECT

public:
    void setScenario(const Scenario& scenario) override;

protected:
    using StudyPage::StudyPage;

    void addTwinSettings();
    ComparisonOptions options() const;
    double runsOfEachLayout() const { return 2.0 * truths_->value() * particles_->value(); }

private:
    QListWidget* zones_ = nullptr;
    QComboBox* aim_ = nullptr;
    QSpinBox* truths_ = nullptr;
    QSpinBox* particles_ = nullptr;
    QSpinBox* observeUntil_ = nullptr;
    QSpinBox* seed_ = nullptr;
};

class CompareCamerasPage : public CameraStudyPage {
    Q_OBJECT

public:
    CompareCamerasPage();

    bool shows(const Study& study) const override;

    void setScenario(const Scenario& scenario) override;

private:
    Work work() const override;
    QStringList yields() const override;
    std::optional<double> runs() const override;
    QList<Offer> offersFor(const Study& study) override;

    QListWidget* layouts_;
};

class SuggestCamerasPage : public CameraStudyPage {
    Q_OBJECT

public:
    SuggestCamerasPage();

    bool shows(const Study& study) const override;

    void setScenario(const Scenario& scenario) override;

private:
    Work work() const override;
    QStringList yields() const override;
    std::optional<double> runs() const override;
    QList<Offer> offersFor(const Study& study) override;

    void listKinds(const std::vector<SensorKind>& kinds);

    QSpinBox* budget_;
    QTableWidget* kinds_;
    QComboBox* mounting_;
};

} // namespace throng
