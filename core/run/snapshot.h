#pragma once

#include "core/feeds/feed_health.h"
#include "core/forecast/alerts.h"
#include "core/forecast/intervention.h"
#include "core/tables/recording.h"

namespace throng {

enum class Source : std::uint8_t { Simulation, Twin, Recording };

enum class CellView : std::uint8_t { NoFloor, Unseen, Seen };

/// What is fixed when a run begins.
struct RunSetup {
    Scenario scenario;
    Source source = Source::Twin;
    std::string observations; ///< The names of the recordings' files.
    FilterOptions options;
    bool isOpen = false;
    bool isLive = false; ///< Its feed has not ended.
    int observeUntil = 0;
    Site plane; ///< The scenario's site, laid out as the floor and the grid are.
    Outlines floor;
    Grid grid;
    std::vector<CellView> view; ///< For each cell of the grid.
    std::vector<Latent> latents;
    std::vector<Estimate> priors; ///< Of each latent, as it is reported.
    /// In a twin run, each latent's true value at each observed second; empty if it has none.
    std::vector<std::vector<double>> trueLatents;
    Recording recording;
    ExitCounts baseline;        ///< If everyone set off at once for the nearest exit.
    std::vector<Message> notes; ///< What was passed over or assumed in reading the recordings.
    std::string instructions;   ///< The instruction set that it ran on.
};

/// A what-if, beside the same members without it.
struct Branch {
    Intervention intervention;
    std::shared_ptr<const Outlook> with;
    std::shared_ptr<const Outlook> without;
};

/// The people who were inside at one second, and who had left by each exit.
struct CountEstimates {
    Estimate people;
    std::vector<Estimate> exits;
};

/// A run so far. Its parts never change, so a copy is cheap and any thread may read it.
struct Snapshot {
    std::shared_ptr<const RunSetup> setup;
    std::vector<std::shared_ptr<const Nowcast>> nowcasts; ///< One for each second from `first`.
    std::shared_ptr<const Outlook> outlook;               ///< The newest, if there is one yet.
    double realtimeFactor = 0; ///< Seconds observed for each second of work so far.

    int first = 0; ///< A feed forgets its early seconds, and an open venue may begin at any.
    std::optional<FeedHealth> feed;
    Alarms alarms;
    std::optional<Branch> branch; ///< The last that was tried.
    int implausibleCount = 0; ///< Readings that no door or zone could give, and so were left out.

    /// The last second that was assimilated; before the first, one less than that.
    int now() const { return first + static_cast<int>(nowcasts.size()) - 1; }
    const Nowcast& at(int second) const { return *nowcasts[second - first]; }
    /// Makes it the newest outlook, and raises or clears the alerts by it.
    void adopt(std::shared_ptr<const Outlook> newest);
    /// Takes the seconds of a later snapshot, and keeps its own outlook and alerts.
    void catchUpWith(Snapshot later);
    /// The run as it stood when an outlook was issued, with that outlook.
    Snapshot withOutlook(std::shared_ptr<const Outlook> other) const;
    /// The last second of which anything is known or forecast, leaving out the last stragglers.
    int end() const;
    /// For each second from `first` to now, in the light of the latest estimate: no exit's count
    /// ever falls, and those inside and those out add up to the same people throughout.
    std::vector<CountEstimates> getCountHistory() const;
    /// Of the latest analysis.
    std::optional<AnalysisDiagnostics> getDiagnostics() const;
    /// At each of the last few analyses, no parameters came near the readings.
    bool isUnexplained() const;
    /// The readings have neither narrowed nor moved a latent's band to speak of.
    bool isUntold(std::size_t latent) const;
    /// The head counts and bursts whose estimates lie outside what the scenario allows for.
    std::vector<std::size_t> surprises() const;

    /// The ensemble's density at a time in the past or the forecast, if there is one.
    const DensityMap* densityAt(double time) const;
    /// The frame of a second, if one came and the filter has seen it.
    const DensityFrame* frameAt(int second) const;
    /// The true people at any time, moved smoothly between whole seconds.
    std::vector<Dot> peopleAt(double time) const;
};

} // namespace throng
