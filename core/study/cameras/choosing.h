#pragma once

#include "core/study/cameras/sensor_sites.h"

namespace throng {

/// Looks for the sites that make a loss least. The loss is called on several threads.
class Chooser {
public:
    using Loss = std::function<double(const Choice&)>;

    /// What the next sensor is picked by.
    enum class Pick : std::uint8_t { GainForItsPrice, Gain };

    /// It tries no barred site.
    Chooser(std::span<const SensorSite> sites, const SensorKit& kit, Loss loss,
            std::vector<bool> barred = {});

    /// Adds sensors while the budget lasts, and then trades each for whatever its price buys.
    Choice best(Pick pick) const;
    /// Adds up to so many, within a budget.
    Choice extended(Choice choice, double budget, Pick pick, std::size_t most) const;
    /// So that each beginning of it is the best that dropping one after another leaves.
    Choice inOrderOfWorth(Choice choice) const;

private:
    std::optional<std::size_t> next(const Choice& choice, double budget, Pick pick) const;

    std::span<const SensorSite> sites_;
    const SensorKit& kit_;
    Loss loss_;
    std::vector<bool> barred_;
    std::size_t stride_; ///< Each step tries one camera in so many.
    mutable std::size_t steps_ = 0;
};

/// Kind after kind and place after place by chance, until nothing more can be paid for.
Choice randomChoice(std::span<const SensorSite> sites, double budget, Random& random);

} // namespace throng
