#include "core/run/methods.h"

#include "core/estimate/network/network_filter.h"
#include "core/estimate/open/open_filter.h"
#include "core/estimate/paper/paper_filter.h"

namespace throng {

std::unique_ptr<Assimilator> makeAssimilator(std::shared_ptr<const Assumptions> known,
                                             const FilterOptions& options, int firstSecond,
                                             double timeLimit, const std::stop_token& stop) {
    if (options.method == Method::Paper) {
        return std::make_unique<PaperFilter>(Ensemble(std::move(known), options, stop));
    }
    if (known->space.isOpen()) {
        return std::make_unique<OpenFilter>(std::move(known), options, firstSecond, stop);
    }
    return std::make_unique<NetworkFilter>(std::move(known), options, timeLimit, stop);
}

} // namespace throng
