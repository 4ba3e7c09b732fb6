#pragma once

#include "core/estimate/ensemble.h"
#include "core/estimate/open/climatology.h"
#include "core/estimate/open/demand_estimate.h"
#include "core/sense/readings.h"

namespace throng {

/// Brings an open venue's members into line with its counters, so that as many have passed each as
/// it counted. The members lend each other the people that they lack. Those whom no sensor had
/// counted before are added or taken away. The rest are only moved, since they are known to be in.
class Reckoning {
public:
    Reckoning(Ensemble& ensemble, const Climatology& climatology);

    /// After each second of a member, on any thread.
    void note(Member& member, std::size_t index, std::span<const Passing> passings);
    /// Where `isFilmed`, the floor that the cameras see is left to them.
    Newcomers settle(std::span<const Count> counts, bool isFilmed, const std::stop_token& stop);
    /// How far the last counts lay from all that the members gave, in standard deviations.
    double misfit() const { return misfit_; }
    /// Makes each spawn area's uncounted people so many times as many, in each member.
    void rescale(const std::vector<std::vector<double>>& ratios, const std::stop_token& stop);

private:
    /// Someone who passed a counter since its last reading, or is in its zone.
    struct Passer {
        std::uint32_t id = 0;
        std::size_t channel = 0;
        std::uint16_t spawn = 0;
        bool isNew = false;      ///< No sensor had counted them.
        bool isTakenOut = false; ///< By a correction, so no other may put them back.
    };
    /// A passer as they are now, with the counters that they have passed since.
    struct Loan {
        std::optional<Person> person; ///< None if they have left.
        std::vector<Passer> passings;
    };
    /// What one counter counts in one direction.
    struct Channel {
        std::size_t counter = 0;
        Direction direction = Direction::Both;
        int readAt = 0;
        std::vector<double> newcomers;          ///< From each spawn area, in all members so far.
        std::vector<double> came;               ///< By each meanwhile, and since counted or gone.
        double owed = 0;                        ///< Newcomers that earlier readings took back.
        std::array<std::vector<Loan>, 2> loans; ///< Of those counted before, and of newcomers.
    };
    class Correction;

    std::optional<std::size_t> channelOf(const Count& count);
    void tallyArrivals();
    void listZone(std::size_t channel, const std::stop_token& stop);
    void gatherLoans(std::size_t channel);
    double weigh(std::size_t number, double people, Newcomers& newcomers);
    bool isLive(const Channel& channel) const;

    Ensemble& ensemble_;
    const Climatology& climatology_;
    const Counters& counters_;
    std::vector<Channel> channels_;
    std::vector<std::vector<Passer>> passers_; ///< Of each member.
    std::vector<std::vector<double>> came_;    ///< In each member, by each spawn area, lately.
    std::vector<double> uncounted_;            ///< From each, in all members, at the last reading.
    double misfit_ = 0;
    bool isFilmed_ = false;
};

} // namespace throng
