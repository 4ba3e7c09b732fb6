#pragma once

#include "core/estimate/open/climatology.h"
#include "core/estimate/open/lapses.h"
#include "core/estimate/open/rate_estimate.h"

namespace throng {

/// What a tracker is expected to do from one second on.
class TrackerOutlook {
public:
    TrackerOutlook(std::shared_ptr<const Assumptions> known,
                   std::shared_ptr<const Climatology> climatology, Lapses lapses, int issued);

    /// Takes a second's lost people out of a crowd, and puts in those who turn up.
    void loseAndFind(Crowd& crowd) const;

private:
    std::shared_ptr<const Assumptions> known_;
    std::shared_ptr<const Climatology> climatology_;
    Lapses lapses_;
    int issued_;
    std::vector<int> cells_;   ///< In which anyone may turn up.
    std::vector<double> most_; ///< Who do so in a second, summed up to each of those.
};

/// At an open venue, rushes begin and end, and the tracker goes on losing and finding people.
class OpenFortune : public Fortune {
public:
    /// There is a rush for each latent. Without cameras there is no tracker.
    OpenFortune(std::vector<Rush> rushes, std::shared_ptr<const TrackerOutlook> tracker)
        : rushes_(std::move(rushes)), tracker_(std::move(tracker)) {}

    void befall(Member& member) const override;

private:
    std::vector<Rush> rushes_;
    std::shared_ptr<const TrackerOutlook> tracker_;
};

} // namespace throng
