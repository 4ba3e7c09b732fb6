#include "core/walk/pack.h"

#include "core/base/profile.h"

#include <numeric>

namespace throng {
namespace {

/// Cells grow where the floor is vast and the people few, so that sorting costs by the person.
Grid searchGrid(const Box& bounds, std::size_t people) {
    const double areaEach =
        bounds.size().x * bounds.size().y / static_cast<double>(8 * people + 512);
    return Grid::covering(bounds, std::max<double>(Pack::searchReach, std::sqrt(areaEach)));
}

} // namespace

void Pack::sortByCell(std::span<const Person> people) {
    // One more key between the walkers' and the standers' counts the padding.
    const int paddingKey = cells_.size();
    starts_.assign(2 * cells_.size() + 3, 0);
    keys_.resize(people.size());
    const Grid cells = cells_; // No store can change a copy, so it stays in registers.
    int standers = 0;
    for (std::size_t i = 0; i < people.size(); ++i) {
        const int standing = 1 - static_cast<int>(people[i].isAstir());
        keys_[i] = cells.cellAt(people[i].position) + standing * (paddingKey + 1);
        standers += standing;
    }
    // In a loop of its own, since loads wait for every earlier store's address.
    for (const int key : keys_) {
        ++starts_[key + 2];
    }
    walkers = static_cast<int>(people.size()) - standers;
    padded = (walkers + block - 1) / block * block;
    nobody = static_cast<int>(people.size()) + padded - walkers;
    starts_[paddingKey + 2] = padded - walkers;
    std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());

    // Counting each key's start up to its end leaves it as the next key's start.
    sources_.resize(nobody);
    for (std::size_t i = 0; i < people.size(); ++i) {
        sources_[starts_[keys_[i] + 1]++] = static_cast<int>(i);
    }
    starts_[paddingKey + 1] = padded;
}

void Pack::load(std::span<const Person> people, const Terrain& terrain) {
    const PhaseTimer timer(Phase::Neighbours);
    cells_ = searchGrid(terrain.bounds(), people.size());
    sortByCell(people);
    for (std::vector<float>* values : {&x, &y, &vx, &vy, &memory, &speed, &flowFactor}) {
        values->resize(nobody + block); // A vector may be loaded from any slot.
    }
    firstWay.resize(padded);
    bearing.resize(nobody + block);

    for (int slot = 0; slot < padded; ++slot) {
        // Padding repeats the last walker, and is nobody's neighbour.
        const Person& person = people[sources_[std::min(slot, walkers - 1)]];
        x[slot] = person.position.x;
        y[slot] = person.position.y;
        vx[slot] = person.velocity.x;
        vy[slot] = person.velocity.y;
        memory[slot] = person.memory;
        speed[slot] = person.wantedSpeed();
        flowFactor[slot] = person.flowFactor;
        firstWay[slot] = person.route * terrain.tiling().size();
        bearing[slot] = person.bearing;
    }
    hasBearings = std::ranges::count(std::span(bearing).first(padded), 0) < padded;
    for (int slot = padded; slot < nobody; ++slot) {
        const Person& person = people[sources_[slot]];
        x[slot] = person.position.x;
        y[slot] = person.position.y;
        bearing[slot] = person.dozing ? person.bearing : 0;
    }
    bearing[nobody] = 0;
    x[nobody] = y[nobody] = farAway;
}

void Pack::store(std::span<Person> people) const {
    for (int slot = 0; slot < walkers; ++slot) {
        Person& person = people[sources_[slot]];
        person.position = {x[slot], y[slot]};
        person.velocity = {vx[slot], vy[slot]};
        person.memory = memory[slot];
    }
}

std::array<Pack::Slots, 6> Pack::candidates(int first, int last) const {
    const int low = keys_[sources_[first]] - 1;
    const int high = keys_[sources_[std::min(last, walkers - 1)]] + 2;
    std::array<Slots, 6> runs;
    int covered = 0;
    for (int row = 0; row < 3; ++row) {
        const int shift = (row - 1) * cells_.columns;
        const int begin = std::clamp(low + shift, covered, cells_.size());
        covered = std::clamp(high + shift, covered, cells_.size());
        const int standers = cells_.size() + 1;
        runs[row] = {starts_[begin], starts_[covered]};
        runs[row + 3] = {starts_[standers + begin], starts_[standers + covered]};
    }
    return runs;
}

} // namespace throng
