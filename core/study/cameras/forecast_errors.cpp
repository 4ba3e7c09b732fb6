#include "core/study/cameras/forecast_errors.h"

namespace throng {
namespace {

/// Whoever is in the wrong place makes two counts wrong, so the differences are set against both
/// crowds.
class Mismatch {
public:
    void add(double forecast, double truth) {
        apart_ += std::abs(forecast - truth);
        together_ += forecast + truth;
    }
    double share() const { return together_ > 0 ? apart_ / together_ : 0; }

private:
    double apart_ = 0;
    double together_ = 0;
};

} // namespace

std::vector<double> truePeople(const Snapshot& run, const Blocks& blocks, int second) {
    return blocks.sum(countPeople(run.peopleAt(second), run.setup->grid), &CellCount::count);
}

std::vector<double> expectedPeople(const Snapshot& run, const Blocks& blocks, int second) {
    const DensityMap* map = run.densityAt(second);
    std::vector<double> people = blocks.sum(map ? *map : DensityMap(), &DensityCell::mean);
    for (double& density : people) {
        density *= std::pow(run.setup->grid.cell, 2);
    }
    return people;
}

ForecastErrors errorsOf(const Snapshot& run, const Blocks& blocks) {
    const Reality& truth = run.setup->recording.reality;
    const Outlook& outlook = *run.outlook;
    // Where 90% never get out, the end of the run stands in.
    const double trueTime = truth.t90.value_or(truth.exits.size() - 1);
    const double forecastTime = outlook.t90 ? outlook.t90->mean : outlook.end();
    Mismatch exits;
    for (std::size_t exit = 0; exit < truth.exits.exits(); ++exit) {
        exits.add(outlook.exits.back()[exit].mean, truth.exits.last()[exit]);
    }
    Mismatch density;
    for (int second = outlook.issued; second <= run.end(); second += outlook.mapEvery) {
        const std::vector<double> expected = expectedPeople(run, blocks, second);
        const std::vector<double> real = truePeople(run, blocks, second);
        for (std::size_t block = 0; block < real.size(); ++block) {
            density.add(expected[block], real[block]);
        }
    }
    if (run.setup->isOpen) {
        return {std::nan(""), std::nan(""), density.share()};
    }
    return {std::abs(forecastTime - trueTime) / std::max(trueTime, 1.0), exits.share(),
            density.share()};
}

} // namespace throng
