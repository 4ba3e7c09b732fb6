#include "ui/studies/capacity_page.h"

#include "core/study/capacity/capacity.h"
#include "core/study/capacity/demand_sweep.h"

namespace throng {

CapacityPage::CapacityPage()
    : StudyPage(tr("Capacity"), tr("Keeps the scenario's arrivals coming at 1 to 11 times their "
                                   "rate, and finds where more come than can leave. It measures "
                                   "the whole floor, and each zone that you have drawn in Edit.")),
      seed_(addNumber(tr("See&d"), {0, 999'999}, 1)) {}

bool CapacityPage::shows(const Study& study) const {
    return study.command == Capacity::command;
}

QStringList CapacityPage::yields() const {
    return {tr("The demand at which the venue stops coping"),
            tr("Flow, density and delay against demand, for each zone")};
}

std::optional<double> CapacityPage::runs() const {
    constexpr double allDemands = 200;
    return allDemands;
}

StudyPage::Work CapacityPage::work() const {
    return [studied = scenario(), seed = seed_->value()](const StudyControl& control) {
        return sweepDemand(studied, seed, control);
    };
}

} // namespace throng
