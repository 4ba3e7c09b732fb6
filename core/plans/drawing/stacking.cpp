#include "core/plans/drawing/stacking.h"

#include "core/plans/drawing/layer_names.h"

#include <map>
#include <set>

namespace throng {
namespace {

constexpr double headroom = 2;
constexpr double metresPerLevel = 4;
constexpr std::size_t mostStoreys = 200;

using Layers = std::vector<Layer>;

void forEachMark(auto& layers, const auto& visit) {
    for (auto& layer : layers) {
        for (auto& mark : layer.marks) {
            visit(layer, mark);
        }
    }
}

std::map<double, Box> boundsByLevel(const Layers& layers) {
    std::map<double, Box> bounds;
    forEachMark(layers, [&bounds](const Layer&, const Mark& mark) {
        for (const auto& level : {mark.level, mark.lastLevel}) {
            if (level) {
                bounds[*level].include(boundsOf(mark));
            }
        }
    });
    return bounds;
}

void levelByLayers(Layers& layers) {
    for (Layer& layer : layers) {
        const auto level = levelByName(layer.name);
        for (Mark& mark : layer.marks) {
            mark.level = level;
        }
    }
}

/// Names such as "floor 1" and "floor 2" may as well be parts of one storey, side by side.
bool lieOverEachOther(const std::map<double, Box>& bounds) {
    return std::ranges::adjacent_find(bounds, [](const auto& lower, const auto& upper) {
               return lower.second.overlaps(upper.second);
           }) != bounds.end();
}

std::set<double> heightsOf(const Layers& layers) {
    std::set<double> heights;
    forEachMark(layers,
                [&heights](const Layer&, const Mark& mark) { heights.insert(mark.height); });
    return heights;
}

/// A storey begins wherever nothing is drawn for a person's height below. Returns their elevations.
std::vector<double> levelByHeights(Layers& layers) {
    std::vector<double> elevations;
    double below = -Box::infinity;
    for (const double height : heightsOf(layers)) {
        if (height - below >= headroom) {
            elevations.push_back(height);
        }
        below = height;
    }
    forEachMark(layers, [&elevations](const Layer&, Mark& mark) {
        mark.level = std::ranges::upper_bound(elevations, mark.height) - elevations.begin() - 1;
    });
    return elevations;
}

/// Gives shapes their levels. Returns the elevations, if those are known.
std::vector<double> settleLevels(Layers& layers, StoreyClue clue, std::vector<Message>& notes) {
    if (clue != StoreyClue::Heights && boundsByLevel(layers).empty()) {
        levelByLayers(layers);
        const auto bounds = boundsByLevel(layers);
        if (clue == StoreyClue::Guess && !lieOverEachOther(bounds)) {
            if (bounds.size() > 1) {
                notes.push_back(
                    Message("Layers that are named for storeys lie side by side, so they "
                            "were not stacked (--storeys)."));
            }
            clue = StoreyClue::Heights;
        }
    }
    return clue == StoreyClue::Heights ? levelByHeights(layers) : std::vector<double>();
}

std::vector<Tier> asOne(Layers layers, std::vector<Message>& notes) {
    const std::set<double> heights = heightsOf(layers);
    if (!heights.empty() && *heights.rbegin() - *heights.begin() >= headroom) {
        notes.push_back(
            Message("Shapes at heights from %1 to %2 m were put on one storey (--storeys).",
                    *heights.begin(), *heights.rbegin()));
    }
    return {{.layers = std::move(layers)}};
}

/// Of what names no storey, the building's fabric is on all, and the rest on the first.
Layers layersOn(Layers layers, double level, bool isFirst) {
    for (Layer& layer : layers) {
        const bool isFabric =
            layer.role == Role::Floor || layer.role == Role::Wall || layer.role == Role::Obstacle;
        std::erase_if(layer.marks, [&](const Mark& mark) {
            return mark.level ? mark.level != level : !isFabric && !isFirst;
        });
    }
    return layers;
}

} // namespace

std::vector<Tier> stacked(Layers layers, StoreyClue clue, std::vector<Message>& notes) {
    const std::vector<double> elevations = settleLevels(layers, clue, notes);
    std::vector<Tier> tiers;
    for (const auto& [level, bounds] : boundsByLevel(layers)) {
        tiers.push_back({{"level " + formatNumber(level),
                          elevations.empty() ? level * metresPerLevel : elevations[tiers.size()]},
                         level});
    }
    if (tiers.size() < 2 || clue == StoreyClue::None) {
        return asOne(std::move(layers), notes);
    }
    if (tiers.size() > mostStoreys) {
        throw InputError("The plan would have %1 storeys. Put it on one (--storeys one).",
                         tiers.size());
    }
    notes.push_back(
        elevations.empty()
            ? Message("Its %1 storeys were put %2 m apart.", tiers.size(), metresPerLevel)
            : Message("Shapes were sorted into %1 storeys by their heights (--storeys).",
                      tiers.size()));
    const auto ground =
        std::ranges::min_element(tiers, {}, [](const Tier& tier) { return std::abs(tier.level); });
    std::rotate(tiers.begin(), ground, ground + 1);
    for (Tier& tier : tiers) {
        tier.layers = layersOn(layers, tier.level, &tier == tiers.data());
    }
    return tiers;
}

} // namespace throng
