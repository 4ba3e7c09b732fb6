#pragma once

#include "app/commands.h"
#include "core/base/homography.h"
#include "core/run/forecast_job.h"
#include "core/tables/boxes.h"

namespace throng {

/// The scenario and the options that the command line asks for.
ForecastRequest requestFrom(const Arguments& arguments);

TableFormat formatFrom(const Arguments& arguments);

/// Says on standard error how well they fit.
std::vector<ControlPoint> controlPointsFrom(const Arguments& arguments);

/// The camera that --control-points and --pixels describe. The boxes stand in for the latter.
Camera videoCameraFrom(const Arguments& arguments, std::span<const Detection> boxes);

} // namespace throng
