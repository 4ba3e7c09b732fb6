#include "core/crowd/dawdling.h"

#include <algorithm>

namespace throng {

void standStill(Person& person) {
    person.walking = false;
    person.patience = 2; // Beyond any share under way.
    person.velocity = {};
}

void dawdle(Crowd& crowd) {
    constexpr double stopping = 0.003;
    constexpr double goingOn = 0.03;
    Random random(crowd.seed, Draw::Drift, 1, crowd.strides);
    float usual = 0;
    for (const Person& person : crowd.people) {
        usual += person.speed / static_cast<float>(crowd.people.size());
    }
    for (Person& person : crowd.people) {
        // A queue tells nothing of anyone's pace, which would otherwise stray until it blocked a
        // door.
        if (person.walking && length(person.velocity) < std::max(person.speed, usual) / 2) {
            changePace(person, (usual - person.speed) * 0.15F);
        } else if (random.uniform() < (person.walking ? stopping : goingOn)) {
            if (person.walking) {
                standStill(person);
            } else {
                person.walking = true;
            }
        }
        changePace(person, static_cast<float>(random.uniform(-0.08, 0.08)));
    }
}

void changePace(Person& person, float by) {
    person.speed = std::clamp(person.speed + by, 0.25F, 3.0F);
}

} // namespace throng
