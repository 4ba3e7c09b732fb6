#pragma once

#include "core/tables/table_format.h"
#include "ui/studies/study_page.h"

namespace throng {

class BacktestPage : public StudyPage {
    Q_OBJECT

public:
    BacktestPage();

    bool shows(const Study& study) const override;

private:
    Work work() const override;
    QStringList yields() const override;
    QList<Offer> offersFor(const Study& /*study*/) override { return {}; }
    bool canResume() const override { return false; }

    std::optional<Path> recording_;
    TableFormat format_;
    QPushButton* file_;
    QSpinBox* horizon_;
    QSpinBox* every_;
    QSpinBox* particles_;
    QSpinBox* seed_;
};

} // namespace throng
