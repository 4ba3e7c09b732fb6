#pragma once

#include "core/estimate/assumptions.h"
#include "core/measure/exit_counts.h"

namespace throng {

struct Member;

/// What befalls a member while nobody observes it, beyond what its latents say.
class Fortune {
public:
    virtual ~Fortune() = default;

    /// Before each second.
    virtual void befall(Member& member) const = 0;
};

/// One simulated crowd of an ensemble, with the causes that drive it.
struct Member {
    Crowd crowd;
    std::vector<double> latents;
    ExitCounts history;
    std::shared_ptr<const Fortune> fortune;
    std::vector<Event> events;

    friend bool operator==(const Member&, const Member&) = default;
};

/// At time 0.
Member startMember(const Assumptions& known, std::vector<double> latents, Seed luck);
/// One of a seed's members at time 0, with latents from their priors.
Member drawMember(const Assumptions& known, Seed seed, std::size_t index);

/// With no frame to steer the latents, people who followed their drift would turn round for ever.
enum class Goals : std::uint8_t { FollowTheLatents, AreKept };

/// One second of a member's life: its latents drift, if its method has them do so, and its crowd
/// moves on by them.
void advance(Member& member, const LatentSpace& space, Stepper& stepper,
             Goals goals = Goals::AreKept);

} // namespace throng
