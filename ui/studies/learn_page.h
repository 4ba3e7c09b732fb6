#pragma once

#include "core/tables/track_file.h"
#include "ui/studies/study_page.h"

#include <QComboBox>

#include <QImage>

namespace throng {

/// Leads from a file of tracks to a calibrated scenario.
class LearnPage : public StudyPage {
    Q_OBJECT

public:
    LearnPage();

    bool shows(const Study& study) const override;

private:
    Work work() const override;
    QStringList yields() const override;
    QList<Offer> offersFor(const Study& study) override;
    bool studiesTheScenario() const override { return false; }

    QComboBox* addChoice(const QString& label, const QStringList& options);
    void setTracks(const Path& file, const TableFormat& format);
    void showPerspective();
    void editPerspective();

    Path file_;
    TableFormat format_;
    std::vector<ControlPoint> controlPoints_;
    QImage frame_;
    QPushButton* tracks_ = nullptr;

    QSpinBox* until_ = nullptr;
    QPushButton* perspective_ = nullptr;
    QComboBox* floor_ = nullptr;
    QComboBox* table_ = nullptr;
    QComboBox* model_ = nullptr;
    QSpinBox* generations_ = nullptr;
};

} // namespace throng
