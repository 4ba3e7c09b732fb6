#include "ui/studies/what_if_page.h"

#include "ui/figures/reports/study_reports.h"

namespace throng {

WhatIfPage::WhatIfPage()
    : StudyPage(tr("What if"),
                tr("Runs the scenario's truth many times, to show how much the outcome varies by "
                   "chance alone. Each extreme case can then be forecast.")),
      runs_(addNumber(tr("&Runs"), {1, 100'000}, 100)),
      seed_(addNumber(tr("First see&d"), {0, 899'999}, 1)) {}

QStringList WhatIfPage::yields() const {
    return {tr("The spread of T90, and of each exit's count"),
            tr("The fastest, the slowest and the most lopsided run, to forecast")};
}

std::optional<double> WhatIfPage::runs() const {
    return runs_->value();
}

StudyPage::Work WhatIfPage::work() const {
    return [studied = scenario(), runs = runs_->value(), seed = seed_->value()](
               const StudyControl& control) { return runWhatIf(studied, runs, seed, control); };
}

QList<Offer> WhatIfPage::offersFor(const Study& study) {
    QList<Offer> offers;
    for (const ExtremeCase& extreme : whatIfOf(study).cases) {
        offers << Offer{tr("Forecast: %1").arg(nameOf(extreme, study.scenario.site)),
                        [this, studied = study.scenario, seed = extreme.trial.seed] {
                            emit forecastRequested(studied, seed);
                        }};
    }
    return offers;
}

bool WhatIfPage::shows(const Study& study) const {
    return study.command == WhatIf::command;
}

} // namespace throng
