#include "ui/studies/models_page.h"

#include "core/study/models/model_comparison.h"

namespace throng {

ModelsPage::ModelsPage()
    : StudyPage(tr("Compare models"), tr("Runs the scenario's truth under each of the six walking "
                                         "models, to show how much of a result is the model's.")),
      runs_(addNumber(tr("&Runs of each"), {1, 1000}, ModelComparison::usualRuns)),
      seed_(addNumber(tr("First see&d"), {0, 899'999}, 1)) {}

bool ModelsPage::shows(const Study& study) const {
    return study.command == ModelComparison::command;
}

QStringList ModelsPage::yields() const {
    return {tr("T90 and the flow under each model, side by side")};
}

std::optional<double> ModelsPage::runs() const {
    constexpr double allModels = 180; // The others are far slower than the power law.
    return allModels * runs_->value();
}

StudyPage::Work ModelsPage::work() const {
    return [studied = scenario(), runs = runs_->value(), seed = seed_->value()](
               const StudyControl& control) { return compareModels(studied, runs, seed, control); };
}

} // namespace throng
