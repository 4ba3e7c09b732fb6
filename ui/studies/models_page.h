#pragma once

#include "ui/studies/study_page.h"

namespace throng {

class ModelsPage : public StudyPage {
    Q_OBJECT

public:
    ModelsPage();

    bool shows(const Study& study) const override;

private:
    Work work() const override;
    QStringList yields() const override;
    std::optional<double> runs() const override;
    QList<Offer> offersFor(const Study& /*study*/) override { return {}; }

    QSpinBox* runs_;
    QSpinBox* seed_;
};

} // namespace throng
