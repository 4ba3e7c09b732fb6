#include "core/estimate/member.h"

#include "core/crowd/dawdling.h"

namespace throng {

Member startMember(const Assumptions& known, std::vector<double> latents, Seed luck) {
    Member member{startCrowd(*known.venue, known.walking, known.space.behaviour(latents, {}), luck,
                             known.space.spawns(latents)),
                  std::move(latents), ExitCounts(known.venue->site().exits.size())};
    member.history.append(member.crowd.left);
    return member;
}

Member drawMember(const Assumptions& known, Seed seed, std::size_t index) {
    return startMember(known, known.space.drawPrior(seed, index),
                       Random(seed, Draw::Member, static_cast<int>(index)).seed());
}

void advance(Member& member, const LatentSpace& space, Stepper& stepper, Goals goals) {
    stepper.keepSorted(member.crowd);
    if (member.fortune) {
        member.fortune->befall(member);
    }
    space.drift(member.latents, {member.crowd.seed, Draw::Drift, 0, member.crowd.strides});
    Behaviour behaviour = space.behaviour(member.latents, member.crowd, member.events);
    behaviour.reconsiders = behaviour.reconsiders && goals == Goals::FollowTheLatents;
    if (!space.isOpen()) {
        stepper.second(member.crowd, behaviour);
        member.history.append(member.crowd.left);
        return;
    }
    dawdle(member.crowd);
    stepper.second(member.crowd, behaviour);
    // A history with no end would fill the memory.
    member.history.restart(member.history.size(), member.crowd.left);
}

} // namespace throng
