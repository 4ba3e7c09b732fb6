#pragma once

#include "core/walk/pack.h"
#include "core/walk/walker.h"

namespace throng {

/// The numbers that both kernels of the power law work with. docs/models.md has the equations.
struct PowerLawRules {
    static constexpr int steps = 3;
    static constexpr float step = static_cast<float>(strideSeconds / steps);
    /// Each person heeds this many others: those nearest to a point `lean` ahead of them.
    static constexpr int neighbours = 8;
    static constexpr float lean = 0.4F;
    static constexpr float sight = Pack::searchReach - lean;
    static constexpr float topSpeed = 4;
    static constexpr float openGap = 100; ///< With nobody ahead.

    // Fitted to real flows through doors, corridors, bends and junctions, and both ways. A sway is
    // the tangent of an angle.
    static constexpr float slip = 3.6F;      ///< 1/m. Someone off one's line seems farther ahead.
    static constexpr float elbowSway = 3.8F; ///< Away from those nearby.
    static constexpr float dodgeSway = 7.1F; ///< Away from those who stand or come head-on.
    static constexpr float mostSway = 2.6F;
    /// s/m. Whoever is held still faces their way again, so leaning never keeps them stuck.
    static constexpr float swayForSpeed = 4.8F;
    static constexpr float creep = 0.045F;    ///< m/s. Closing more slowly, people accept a touch.
    static constexpr float swayRate = 0.26F;  ///< The share of the wanted sway taken up in a step.
    static constexpr float keptAtWall = 0.2F; ///< Of a sway into a wall that pushes back.
    /// m. Whoever is less than this to one's right is still passed on the right.
    static constexpr float keepRight = 0.47F;
    /// m. That is so much more for the oncoming, which sorts two streams into lanes.
    static constexpr float keepLane = 1.65F;
    static constexpr float stiffness = 1.7F; ///< Speed of parting for each metre of overlap.

    /// Factors of the scenario's time gap and relaxation, whose usual values saved scenarios hold.
    static constexpr float gapScale = 1.8F;
    static constexpr float relaxationScale = 0.7F;

    /// As measured, the time gap is this share of the time between two people in a door. That tells
    /// which gap changes the flow by a given factor.
    static constexpr float gapShare = 0.4F;
    static constexpr float leastGapFactor = 0.1F;
    /// No gap gives a higher factor of the flow. For the rest of one, people hurry where their
    /// crowding is above `dense`, as it is from about 3 people/m².
    static constexpr float mostByGap = 1.5F;
    static constexpr float dense = 2;

    PowerLawRules(const Walking& walking, Gait gait);

    float strength;
    float horizon;
    float relaxation;
    float pace;
    float doorCapacity;
    float timeGap;
    float diameter;
    float standstill; ///< The distance behind someone at which one stops.
    float lane;       ///< Whoever is ahead and within this to either side is in the way.
    float elbowRoom;  ///< People nearer than this make one lean away.
};

/// What the others see of a person. Sixteen bytes, so that one load fetches a neighbour.
struct Glimpse {
    static constexpr float scale = 4096;

    float x = 0;
    float y = 0;
    std::uint32_t velocity = 0; ///< Two 16-bit numbers, x in the high half.
    std::uint32_t way = 0;      ///< Likewise.
};

/// Memory that the vector kernel reuses from stride to stride.
struct PowerLawScratch {
    std::vector<std::int32_t> neighbours;
    std::vector<int> ranks; ///< For each block of lanes: the most neighbours that anyone in it has.
    std::vector<std::int32_t> ways;
    std::vector<Glimpse> glimpses;
    std::vector<std::int32_t> shortlist;
};

void strideScalar(Pack& pack, const Terrain& terrain, const PowerLawRules& rules);
void strideVector(Pack& pack, const Terrain& terrain, const PowerLawRules& rules,
                  PowerLawScratch& scratch);

/// The anticipatory power law, with a time gap to the person ahead that gives real door flows. A
/// person's memory is how far their heading leans to the left of their way, as a tangent.
class PowerLawWalker : public Walker {
public:
    PowerLawWalker(const Walking& walking, Kernel kernel) : walking_(walking), kernel_(kernel) {}

    void stride(std::span<Person> people, const Terrain& terrain, Gait gait, Random luck) override;

private:
    Walking walking_;
    Kernel kernel_;
    Pack pack_;
    PowerLawScratch scratch_;
};

} // namespace throng
