#include "core/base/profile.h"
#include "core/walk/models.h"

namespace throng {
namespace {

/// People stand in the middles of cells, one in each. A person's memory is the distance that they
/// have earned and not yet walked, which gives each their own speed, along diagonals too.
class CellularWalker : public Walker {
public:
    explicit CellularWalker(const Walking& walking)
        : model_(walking.cellular), side_(static_cast<float>(model_.cell)) {}

    void stride(std::span<Person> people, const Terrain& terrain, Gait gait, Random luck) override {
        const PhaseTimer timer(Phase::Forces);
        terrain_ = &terrain;
        grid_ = Grid::covering(terrain.bounds(), model_.cell);
        occupants_.resize(grid_.size());
        order_.clear();
        for (Person& person : people) {
            seat(person);
            if (person.walking) {
                order_.push_back(&person);
            }
        }
        std::ranges::sort(order_, {}, &Person::id);
        for (int count = 0; count < steps; ++count) {
            update(gait, luck);
        }
        for (const Person& person : people) {
            occupants_[grid_.cellAt(person.position)] = 0;
        }
    }

private:
    static constexpr int steps = 8;
    static constexpr float leastClearance = 0.03F;

    struct Move {
        Person* person;
        Vec to;
    };

    Vec middleOf(int cell) const { return toVec(grid_.centre(cell) - grid_.origin); }

    /// Not a wall, nor behind one.
    bool canReach(const Person& person, Vec place) const {
        const Walls& walls = terrain_->walls();
        return occupants_[grid_.cellAt(place)] == 0 && walls.clearance(place) >= leastClearance &&
               !walls.block(person.position, place) &&
               std::isfinite(terrain_->distance(person.route, place));
    }

    /// Those in a cell, unless a wall hides them.
    int feltAt(Vec middle, Vec viewer) const {
        const int people = occupants_[grid_.cellAt(middle)];
        return people > 0 && terrain_->parts(viewer, middle) ? 0 : people;
    }

    /// Whoever is between cells takes the nearest free one. With none near, they wait where they
    /// are.
    void seat(Person& person) {
        const Vec own = middleOf(grid_.cellAt(person.position));
        if (own != person.position || occupants_[grid_.cellAt(own)] > 0) {
            std::optional<Vec> nearest;
            forCellsAround(own, 2, [&](Vec place) {
                if ((!nearest ||
                     length(place - person.position) < length(*nearest - person.position)) &&
                    canReach(person, place)) {
                    nearest = place;
                }
            });
            person.position = nearest.value_or(person.position);
        }
        ++occupants_[grid_.cellAt(person.position)];
    }

    void forCellsAround(Vec place, int rings, const auto& visit) const {
        const auto [row, column] = std::div(grid_.cellAt(place), grid_.columns);
        for (int y = std::max(row - rings, 0); y <= std::min(row + rings, grid_.rows - 1); ++y) {
            for (int x = std::max(column - rings, 0);
                 x <= std::min(column + rings, grid_.columns - 1); ++x) {
                visit(middleOf(y * grid_.columns + x));
            }
        }
    }

    /// In a parallel update all choose before any moves, and of those who want one cell, chance
    /// picks one.
    void update(Gait gait, Random& luck) {
        for (std::size_t i = order_.size(); model_.update != CellUpdate::Sequential && i > 1; --i) {
            std::swap(order_[i - 1], order_[luck.below(i)]);
        }
        moves_.clear();
        for (Person* person : order_) {
            if (const auto to = choose(*person, gait);
                to && model_.update == CellUpdate::Parallel) {
                moves_.push_back({person, *to});
            } else if (to) {
                make({person, *to});
            }
        }
        for (const Move& move : moves_) {
            if (occupants_[grid_.cellAt(move.to)] == 0) {
                make(move);
            } else {
                move.person->memory = 0;
            }
        }
    }

    void make(Move move) {
        Person& person = *move.person;
        --occupants_[grid_.cellAt(person.position)];
        ++occupants_[grid_.cellAt(move.to)];
        person.memory -= length(move.to - person.position);
        person.position = move.to;
    }

    /// Lets a step's time pass, and gives the cell to move to once the distance to it is earned.
    std::optional<Vec> choose(Person& person, Gait gait) const {
        constexpr float rounding = 1e-3F;
        int around = 0;
        forCellsAround(person.position, 1,
                       [&](Vec place) { around += feltAt(place, person.position); });
        const float pace = terrain_->way(person.route, person.position).get(Way::pace);
        person.memory += person.wantedSpeed() * pace * gait.factor(around > 1, person.flowFactor) *
                         static_cast<float>(strideSeconds / steps);
        if (pace == 0 || person.wantedSpeed() == 0 || person.memory + rounding < side_) {
            return std::nullopt;
        }
        const auto best = bestCell(person);
        // Time spent waiting is lost.
        person.memory = best ? std::min(person.memory, 2 * side_) : 0;
        return best && person.memory + rounding >= length(*best - person.position) ? best
                                                                                   : std::nullopt;
    }

    std::optional<Vec> bestCell(const Person& person) const {
        std::optional<Vec> best;
        double least = costOf(person, person.position);
        forCellsAround(person.position, 1, [&](Vec place) {
            if (occupants_[grid_.cellAt(place)] > 0) {
                return;
            }
            if (const double cost = costOf(person, place);
                cost < least && canReach(person, place)) {
                least = cost;
                best = place;
            }
        });
        if (!best && model_.rule == CellRule::Utility) {
            best = outOfAHollow(person);
            best = best ? best : roundTheCorner(person);
        }
        return best && !model_.absorbing && terrain_->hasArrived(person.route, *best) ? std::nullopt
                                                                                      : best;
    }

    /// Round the end of a wall, every cell within one move may be farther from the exit. Then
    /// this is the free one from which a second move gains most.
    std::optional<Vec> outOfAHollow(const Person& person) const {
        const Walls& walls = terrain_->walls();
        const auto leastFrom = [&](Vec from) {
            float least = std::numeric_limits<float>::infinity();
            forCellsAround(from, 1, [&](Vec place) {
                if (place != from && walls.clearance(place) >= leastClearance &&
                    !walls.block(from, place)) {
                    least = std::min(least, terrain_->distance(person.route, place) +
                                                std::max(length(place - from) - side_, 0.0F));
                }
            });
            return least;
        };
        float least = terrain_->distance(person.route, person.position);
        std::optional<Vec> best;
        if (walls.clearance(person.position) < 1.5F * side_ &&
            leastFrom(person.position) >= least) {
            forCellsAround(person.position, 1, [&](Vec place) {
                if (canReach(person, place) && leastFrom(place) < least) {
                    least = leastFrom(place);
                    best = place;
                }
            });
        }
        return best;
    }

    /// The cell nearest to a corner may be better than all that can be reached from it. So
    /// someone there takes the one that lies most along their way.
    std::optional<Vec> roundTheCorner(const Person& person) const {
        const Anchor& anchor = terrain_->anchor(person.route, person.position);
        if (anchor.corner < 0 || length(anchor.place - person.position) > 2 * side_) {
            return std::nullopt;
        }
        const Vec way = terrain_->way(person.route, person.position).direction();
        std::optional<Vec> best;
        float most = 0.5F;
        forCellsAround(person.position, 1, [&](Vec place) {
            if (const float along = dot(unit(place - person.position), way);
                along > most && canReach(person, place)) {
                most = along;
                best = place;
            }
        });
        return best;
    }

    double costOf(const Person& person, Vec place) const {
        if (model_.rule == CellRule::Basic && person.bearing == 0) {
            return terrain_->beeline(person.route, place);
        }
        // A diagonal pays for its extra length, or everyone would zigzag.
        double cost = terrain_->costOf(person.route, person.bearing, person.position, place) +
                      std::max(length(place - person.position) - side_, 0.0F);
        const int own = grid_.cellAt(person.position);
        forCellsAround(place, static_cast<int>(model_.reach / model_.cell - 1e-6), [&](Vec other) {
            const int others = feltAt(other, place) - (grid_.cellAt(other) == own ? 1 : 0);
            const double gap = dot(other - place, other - place) - model_.reach * model_.reach;
            cost += others > 0 && gap < 0 ? model_.weight * others * std::exp(1 / gap) : 0;
        });
        return cost;
    }

    Cellular model_;
    float side_;
    const Terrain* terrain_ = nullptr;
    Grid grid_;
    std::vector<std::uint16_t> occupants_; ///< All 0 between strides.
    std::vector<Person*> order_;
    std::vector<Move> moves_;
};

} // namespace

std::unique_ptr<Walker> makeCellular(const Walking& walking) {
    return std::make_unique<CellularWalker>(walking);
}

} // namespace throng
