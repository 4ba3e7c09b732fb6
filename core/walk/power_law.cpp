#include "core/walk/power_law.h"

#include "core/base/profile.h"

namespace throng {

PowerLawRules::PowerLawRules(const Walking& walking, Gait gait)
    : strength(static_cast<float>(walking.powerLaw.strength)),
      horizon(static_cast<float>(walking.powerLaw.horizon)),
      relaxation(static_cast<float>(walking.powerLaw.relaxation) * relaxationScale),
      pace(gait.pace), doorCapacity(gait.doorCapacity),
      timeGap(static_cast<float>(walking.timeGap) * gapScale),
      diameter(static_cast<float>(2 * walking.radius) * gait.spacing), standstill(1.35F * diameter),
      lane(4.6F * diameter * gait.berth), elbowRoom(5 * diameter) {}

void PowerLawWalker::stride(std::span<Person> people, const Terrain& terrain, Gait gait,
                            Random /*luck*/) {
    const PhaseTimer timer(Phase::Forces);
    pack_.load(people, terrain);
    const PowerLawRules rules(walking_, gait);
    if (kernel_ == Kernel::Scalar) {
        strideScalar(pack_, terrain, rules);
    } else {
        strideVector(pack_, terrain, rules, scratch_);
    }
    pack_.store(people);
}

} // namespace throng
