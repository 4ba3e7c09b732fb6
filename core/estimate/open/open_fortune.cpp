#include "core/estimate/open/open_fortune.h"

#include "core/crowd/dawdling.h"

namespace throng {

TrackerOutlook::TrackerOutlook(std::shared_ptr<const Assumptions> known,
                               std::shared_ptr<const Climatology> climatology, Lapses lapses,
                               int issued)
    : known_(std::move(known)), climatology_(std::move(climatology)), lapses_(std::move(lapses)),
      issued_(issued) {
    for (int cell = 0; cell < known_->coverage.grid().size(); ++cell) {
        if (const float most =
                std::max(lapses_.turningUp(cell), lapses_.turningUp(cell, Box::infinity));
            most > 0) {
            most_.push_back(most + (cells_.empty() ? 0 : most_.back()));
            cells_.push_back(cell);
        }
    }
}

void TrackerOutlook::loseAndFind(Crowd& crowd) const {
    const Coverage& coverage = known_->coverage;
    Random random(crowd.seed, Draw::Drift, 2, crowd.strides);
    // A tracker's ways change. Each member has it grow better or worse, within about half a minute.
    const double change = 0.5 * -std::expm1((issued_ - crowd.time()) / 30);
    const double losing = std::exp(change * Random(crowd.seed, Draw::Drift, 2, -1).normal());
    std::erase_if(crowd.people, [&](const Person& person) {
        const int cell = coverage.grid().cellAt(person.position);
        return coverage.sees(cell) &&
               random.uniform() < losing * lapses_.chanceOfLosing(cell, person.walking);
    });
    // Drawn at the highest rate that each cell will have, and thinned to the one that it has now.
    for (int count = cells_.empty() ? 0 : random.poisson(most_.back()); count > 0; --count) {
        const auto index =
            std::ranges::lower_bound(most_, random.uniform(0, most_.back())) - most_.begin();
        const int cell = cells_[index];
        auto person = climatology_->strangerIn(cell, random);
        if (person && random.uniform(0, most_[index] - (index > 0 ? most_[index - 1] : 0)) <
                          lapses_.turningUp(cell, crowd.time() - issued_)) {
            if (random.uniform() < lapses_.shareStanding(cell)) {
                standStill(*person);
            }
            person->id = crowd.nextId++;
            crowd.people.push_back(*person);
        }
    }
}

void OpenFortune::befall(Member& member) const {
    Crowd& crowd = member.crowd;
    for (std::size_t i = 0; i < rushes_.size(); ++i) {
        if (rushes_[i].unevenness > 0) {
            member.latents[i] =
                rushes_[i].after(member.latents[i],
                                 {crowd.seed, Draw::Drift, 3 + static_cast<int>(i), crowd.strides});
        }
    }
    if (tracker_) {
        tracker_->loseAndFind(crowd);
    }
}

} // namespace throng
