#pragma once

#include "core/run/forecast_job.h"
#include "core/study/job_runner.h"

namespace throng {

/// Forecasts a recording `horizon` seconds ahead, at each multiple of `every`. backtestOf reads the
/// study. Each forecast needs the filter's whole past, so a stopped one begins again.
Study rollForecasts(ForecastRequest request, int horizon, int every, const StudyControl& control);

} // namespace throng
