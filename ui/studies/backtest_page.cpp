#include "ui/studies/backtest_page.h"

#include "core/scenario/fields.h"
#include "core/study/backtest/backtest.h"
#include "core/study/backtest/rolling_forecast.h"
#include "ui/common/table_dialog.h"

namespace throng {

BacktestPage::BacktestPage()
    : StudyPage(tr("Backtest"),
                tr("Forecasts a recording again and again, each time from its past alone, and "
                   "scores the forecasts beside two that need no model: the last frame, and the "
                   "last minute's mean. It tells whether Throng is any good at your venue.")),
      file_(addButton(tr("Choose a recording…"),
                      [this] {
                          TableDialog::choose(this, tr("Recording"),
                                              [this](const Path& file, const TableFormat& format) {
                                                  recording_ = file;
                                                  format_ = format;
                                                  showFile(*file_, file);
                                              });
                      })),
      horizon_(addNumber(tr("&Look ahead"), {horizonRange.low, horizonRange.high},
                         Backtest::usualHorizon, tr(" s"))),
      every_(addNumber(tr("Eve&ry"), {horizonRange.low, horizonRange.high}, Backtest::usualHorizon,
                       tr(" s"))),
      particles_(addNumber(tr("&Particles"), {particleRange.low, particleRange.high},
                           Estimator().particles)),
      seed_(addNumber(tr("See&d"), {0, 999'999}, 1)) {}

bool BacktestPage::shows(const Study& study) const {
    return study.command == Backtest::command;
}

QStringList BacktestPage::yields() const {
    return {tr("The forecast's error beside a straight line's, and how often its bands held"),
            tr("Each alert's hits, misses, false alarms and warning time")};
}

StudyPage::Work BacktestPage::work() const {
    const ForecastRequest request{
        .scenario = scenario(),
        .observations = recording_ ? std::vector{*recording_} : std::vector<Path>(),
        .options = {particles_->value(), static_cast<Seed>(seed_->value())},
        .format = format_};
    return [request, horizon = horizon_->value(),
            every = every_->value()](const StudyControl& control) {
        return rollForecasts(request, horizon, every, control);
    };
}

} // namespace throng
