#pragma once

#include "core/sense/blocks.h"
#include "core/study/cameras/aim.h"

namespace throng {

/// The views after the last layout are that of the whole floor, and none.
Scenario seenThrough(Scenario scenario, std::size_t view);

/// Forecasts a comparison's truths, each through one view.
class TwinTrial {
public:
    TwinTrial(const Study& study, std::shared_ptr<const Venue> venue, const Blocks& blocks);

    Findings run(std::size_t view, std::size_t truth, const std::stop_token& stop) const;

private:
    std::shared_ptr<const Recording> readingsOf(Scenario seen, std::size_t view, Seed seed,
                                                const std::stop_token& stop) const;

    const Study& study_;
    std::shared_ptr<const Venue> venue_;
    const Blocks& blocks_;
    Raster floor_;
    Aim aim_;
    bool isOpen_;
};

} // namespace throng
