#include "core/estimate/latent_space.h"

#include "core/scenario/checks.h"
#include "core/scenario/latents.h"
#include "core/scenario/priors.h"

#include <algorithm>
#include <cmath>

namespace throng {
namespace {

constexpr float unset = -1;
constexpr double paperDrift = 0.1;

/// Options without a latent split what the others leave.
void completeShares(std::vector<float>& shares) {
    const auto others = static_cast<float>(std::ranges::count(shares, unset));
    const float given = std::reduce(shares.begin(), shares.end()) - others * unset;
    const float total = others > 0 ? std::max(given, 1.0F) : given;
    for (float& share : shares) {
        share = share == unset ? (total - given) / others : share;
        share = total > 0 ? share / total : 1 / static_cast<float>(shares.size());
    }
}

double reflected(double value, Interval range) {
    const double width = range.high - range.low;
    return width == 0 ? range.low
                      : range.low + std::abs(std::remainder(value - range.low, 2 * width));
}

/// Spacing changes a door's flow too: as measured at doors of 1.2 and 3 m, like a capacity of
/// spacing^-1.5. That is made up for, so that each cause means one thing.
Gait gaitFor(double pace, double capacity, double spacing) {
    return {static_cast<float>(pace), static_cast<float>(capacity * std::pow(spacing, 1.5)),
            static_cast<float>(spacing)};
}

/// One of the factors or, with no subject, all.
template <class T>
void scale(std::vector<T>& factors, std::optional<std::size_t> subject, T by) {
    for (T& factor : subject ? std::span(factors).subspan(*subject, 1) : std::span(factors)) {
        factor *= by;
    }
}

void changeBursts(Spawn& spawn, const Latent& latent, double value) {
    for (int number = 1; number <= std::ssize(spawn.bursts); ++number) {
        Burst& burst = spawn.bursts[number - 1];
        if (latent.burst != 0 && latent.burst != number) {
            continue;
        }
        if (latent.kind == LatentKind::BurstSize) {
            burst.people = static_cast<int>(std::lround(burst.people * value));
        } else {
            burst.time = std::max(burst.time + value, 0.0);
        }
    }
}

} // namespace

LatentSpace::LatentSpace(const Venue& venue, std::vector<Latent> latents, Method method, bool open)
    : venue_(venue), latents_(std::move(latents)), method_(method), open_(open),
      typicalDetour_(typicalDetour(venue.site())) {
    for (const Latent& latent : latents_) {
        const std::vector<std::string> names = latent.kind == LatentKind::GatePreference
                                                   ? venue.competingGates()
                                                   : subjectsOf(latent.kind, venue.site());
        const auto subject = std::ranges::find(names, latent.of);
        subjects_.push_back(subject == names.end()
                                ? std::nullopt
                                : std::optional<std::size_t>(subject - names.begin()));
    }
    for (const Spawn& spawn : venue.site().spawns) {
        expectedPeople_ += expectedPeople(spawn);
    }
}

std::vector<double> LatentSpace::drawPrior(Seed seed, std::size_t index) const {
    std::vector<double> values;
    for (const Latent& latent : latents_) {
        Random random(seed, Draw::Prior, static_cast<int>(index), std::ssize(values));
        values.push_back(latent.shape == PriorShape::Uniform
                             ? random.uniform(latent.prior.low, latent.prior.high)
                             : valueAt(latent, random.normal()));
    }
    return values;
}

std::vector<double> LatentSpace::valuesAt(std::span<const double> deviations) const {
    std::vector<double> values(latents_.size());
    std::ranges::transform(latents_, deviations, values.begin(), valueAt);
    return values;
}

void LatentSpace::confine(std::vector<double>& values) const {
    for (std::size_t i = 0; i < values.size(); ++i) {
        if (latents_[i].shape == PriorShape::Uniform) {
            values[i] = std::clamp(values[i], latents_[i].prior.low, latents_[i].prior.high);
        }
    }
}

void LatentSpace::drift(std::vector<double>& values, Random random) const {
    for (std::size_t i = 0; i < latents_.size() && (open_ || method_ == Method::Paper); ++i) {
        const Interval prior = latents_[i].prior;
        const double step = (prior.high - prior.low) * random.normal();
        if (method_ == Method::Paper) {
            values[i] = std::clamp(values[i] + paperDrift * step, prior.low, prior.high);
        } else if (latents_[i].shape == PriorShape::Uniform &&
                   latents_[i].kind != LatentKind::ArrivalRate) {
            values[i] = reflected(values[i] + latents_[i].drift * step, prior);
        }
    }
}

double LatentSpace::limited(std::span<const double> values, std::size_t latent) const {
    const Interval limits = limitsOf(latents_[latent].kind);
    return std::clamp(values[latent], limits.low, limits.high);
}

std::shared_ptr<const std::vector<Spawn>>
LatentSpace::spawns(std::span<const double> values) const {
    std::shared_ptr<std::vector<Spawn>> spawns;
    for (std::size_t i = 0; i < latents_.size(); ++i) {
        const LatentKind kind = latents_[i].kind;
        if (kind != LatentKind::HeadCount && kind != LatentKind::BurstSize &&
            kind != LatentKind::BurstTime) {
            continue;
        }
        spawns = spawns ? spawns : std::make_shared<std::vector<Spawn>>(venue_.site().spawns);
        for (Spawn& spawn :
             subjects_[i] ? std::span(*spawns).subspan(*subjects_[i], 1) : std::span(*spawns)) {
            if (kind == LatentKind::HeadCount) {
                spawn.present = static_cast<int>(std::lround(spawn.present * limited(values, i)));
            } else {
                spawn.bursts = latents_[i].burst == 0 ? spawn.bursts : singleBursts(spawn);
                changeBursts(spawn, latents_[i], limited(values, i));
            }
        }
    }
    return spawns;
}

void LatentSpace::setShares(Behaviour& behaviour, std::span<const double> values) const {
    behaviour.exitShares.assign(venue_.site().exits.size(), unset);
    behaviour.gateShares.assign(venue_.competingGates().size(), unset);
    std::optional<float> nearness;
    for (std::size_t i = 0; i < latents_.size(); ++i) {
        const LatentKind kind = latents_[i].kind;
        if (kind == LatentKind::ExitPreference || kind == LatentKind::GatePreference) {
            (kind == LatentKind::ExitPreference ? behaviour.exitShares
                                                : behaviour.gateShares)[*subjects_[i]] =
                static_cast<float>(limited(values, i));
            behaviour.reconsiders = method_ == Method::Paper;
        } else if (kind == LatentKind::Nearness) {
            nearness = static_cast<float>(limited(values, i));
        }
    }
    // With nothing to learn about the choice of exit, people take the nearest.
    const bool hasShares = std::ranges::max(behaviour.exitShares) != unset;
    behaviour.nearness = nearness.value_or(hasShares ? 0 : 1);
    completeShares(behaviour.exitShares);
    completeShares(behaviour.gateShares);
}

void LatentSpace::setChoices(Behaviour& behaviour, std::span<const double> values) const {
    setShares(behaviour, values);
    // The more distance decides, the less a given ratio of weights would matter. So that a
    // preference still draws people, it is then worth a share of the typical detour.
    if (behaviour.nearness > 0 && behaviour.nearness < 1) {
        constexpr double detoursWorth = 0.6;
        const double power = std::hypot(1, detoursWorth * typicalDetour_ / detourScale *
                                               behaviour.nearness / (1 - behaviour.nearness));
        const float most = std::ranges::max(behaviour.exitShares);
        for (float& share : behaviour.exitShares) {
            share = static_cast<float>(std::pow(share / most, power));
        }
    }
}

std::optional<double> LatentSpace::findValue(std::span<const double> values,
                                             LatentKind kind) const {
    for (std::size_t i = 0; i < latents_.size(); ++i) {
        if (latents_[i].kind == kind && !subjects_[i]) {
            return limited(values, i);
        }
    }
    return std::nullopt;
}

std::vector<PreMovementDistribution<double>>
LatentSpace::getPreMovement(std::span<const double> values) const {
    PreMovementDistribution<double> law;
    std::vector<double> factors(venue_.site().spawns.size(), 1);
    for (std::size_t i = 0; i < latents_.size(); ++i) {
        switch (latents_[i].kind) {
        case LatentKind::UnderWay:
            // The paper's latent is the share itself, and nobody sets off but by it.
            law.initialFraction = method_ == Method::Paper ? values[i] : latents_[i].prior.low;
            law.median = method_ == Method::Paper ? Box::infinity : law.median;
            break;
        case LatentKind::SetOffTime:
            law.median = values[i]; // Below 0, an area's factor may yet lift it.
            break;
        case LatentKind::SetOffSpread:
            law.spread = limited(values, i);
            break;
        case LatentKind::SetOffSkew:
            law.skew = limited(values, i);
            break;
        case LatentKind::LateShare:
            law.lateFraction = limited(values, i);
            break;
        case LatentKind::LateBy:
            law.lateDelay = limited(values, i);
            break;
        case LatentKind::SetOffFactor:
            scale(factors, subjects_[i], limited(values, i));
            break;
        default:
            break;
        }
    }
    // Factors say only how areas differ, so their geometric mean over the people is taken out.
    double logarithms = 0;
    double people = 1e-9;
    for (std::size_t spawn = 0; spawn < factors.size(); ++spawn) {
        logarithms += venue_.site().spawns[spawn].present * std::log(factors[spawn]);
        people += venue_.site().spawns[spawn].present;
    }
    const double meanFactor = std::exp(logarithms / people);
    std::vector distributions(factors.size(), law);
    for (auto [distribution, factor] : std::views::zip(distributions, factors)) {
        distribution.median = (law.median + setOffOffset) * factor / meanFactor - setOffOffset;
    }
    return distributions;
}

void LatentSpace::setUnderWay(Behaviour& behaviour, std::span<const double> values,
                              double time) const {
    for (auto [fraction, law] : std::views::zip(behaviour.underWay, getPreMovement(values))) {
        fraction = static_cast<float>(law.computeDepartedFraction(time));
    }
}

void LatentSpace::setWalking(Behaviour& behaviour, std::span<const double> values,
                             const Crowd& crowd) const {
    double pace = 1;
    double capacity = 1;
    double spacing = 1;
    for (std::size_t i = 0; i < latents_.size(); ++i) {
        const LatentKind kind = latents_[i].kind;
        if (kind == LatentKind::Pace) {
            pace = limited(values, i);
        } else if (kind == LatentKind::Spacing) {
            spacing = limited(values, i);
        } else if (kind == LatentKind::Fanning) {
            behaviour.fanning = limited(values, i);
        } else if (kind == LatentKind::QueueAvoiders) {
            behaviour.queueAvoiders = limited(values, i);
        } else if (kind == LatentKind::FlowTrend) {
            capacity *=
                std::pow(limited(values, i), std::min(crowd.totalLeft() / expectedPeople_, 1.0));
        } else if (kind == LatentKind::DoorCapacity && subjects_[i]) {
            behaviour.doorCapacities.resize(venue_.site().gates.size() + venue_.site().exits.size(),
                                            1);
            behaviour.doorCapacities[*subjects_[i]] = static_cast<float>(limited(values, i));
        } else if (kind == LatentKind::DoorCapacity) {
            capacity *= limited(values, i);
        } else if (kind == LatentKind::GateRate) {
            behaviour.gateRates.resize(venue_.site().gates.size(), 1);
            scale(behaviour.gateRates, subjects_[i], static_cast<float>(limited(values, i)));
        } else if (kind == LatentKind::ArrivalRate) {
            scale(behaviour.arrivalFactors, subjects_[i], static_cast<float>(limited(values, i)));
        }
    }
    behaviour.stairFlow = static_cast<float>(capacity);
    behaviour.gait = gaitFor(pace, capacity, spacing);
    // An open venue's people are drawn one by one, so most of their encounters never happen.
    behaviour.gait.berth = open_ ? 0.3F : 1;
}

/// Agents have no rule for a flight that loses capacity, so it is left as it is.
void LatentSpace::applyIncident(Behaviour& behaviour, const Event& incident) const {
    const Site& site = venue_.site();
    const std::vector<Door>& doors = venue_.mesh().doors;
    const auto door = static_cast<std::size_t>(incident.subject);
    const auto fraction = static_cast<float>(incident.magnitude);
    behaviour.doorCapacities.resize(site.gates.size() + site.exits.size(), 1);
    behaviour.gateRates.resize(site.gates.size(), 1);
    for (std::size_t gate = 0; gate < site.gates.size(); ++gate) {
        if (doors[gate].bank == door) {
            behaviour.gateRates[gate] *= std::max(fraction, 0.05F);
            behaviour.doorCapacities[gate] *= std::max(fraction, 0.2F);
        }
    }
    if (const std::size_t exit = door - site.gates.size(); exit < site.exits.size()) {
        constexpr float unlimitedRate = 1e6;
        behaviour.exitRates.resize(site.exits.size(), unlimitedRate);
        behaviour.exitRates[exit] =
            fraction * doors[door].flow() * behaviour.stairFlow * behaviour.doorCapacities[door];
    }
}

Behaviour LatentSpace::behaviour(std::span<const double> values, const Crowd& crowd,
                                 std::span<const Event> events) const {
    Behaviour behaviour(venue_);
    setChoices(behaviour, values);
    // While the start of egress is awaited, the clock stands just before 0.
    const double clock = computeActiveSeconds(events, crowd.time() + 1e-3) - 1e-3;
    setUnderWay(behaviour, values, events.empty() ? crowd.time() : clock);
    setWalking(behaviour, values, crowd);
    for (const Event& event : events) {
        if (event.kind == EventKind::Incident && isActive(event, events, crowd.time())) {
            applyIncident(behaviour, event);
        }
    }
    behaviour.diversion = diversion_ ? &*diversion_ : nullptr;
    return behaviour;
}

std::vector<double> LatentSpace::reported(std::span<const double> values, double time) const {
    Behaviour shares(venue_);
    setShares(shares, values);
    setUnderWay(shares, values, time);
    double present = 1e-9;
    double underWay = 0;
    for (std::size_t spawn = 0; spawn < shares.underWay.size(); ++spawn) {
        const double people = venue_.site().spawns[spawn].present + 1e-6;
        present += people;
        underWay += people * shares.underWay[spawn];
    }
    std::vector<double> result(latents_.size());
    for (std::size_t i = 0; i < latents_.size(); ++i) {
        const LatentKind kind = latents_[i].kind;
        if (kind == LatentKind::ExitPreference || kind == LatentKind::GatePreference) {
            result[i] = (kind == LatentKind::ExitPreference ? shares.exitShares
                                                            : shares.gateShares)[*subjects_[i]];
        } else {
            result[i] = kind == LatentKind::UnderWay ? underWay / present : limited(values, i);
        }
    }
    return result;
}

} // namespace throng
