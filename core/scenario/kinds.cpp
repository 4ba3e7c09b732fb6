#include "core/scenario/kinds.h"

namespace throng {

std::vector<PersonKind> kindsOf(const Site& site) {
    // Saved scenarios name these, so they never change. docs/stations.md has their sources.
    const std::vector<PersonKind> presets{{"adult", 1.34, 0.26},
                                          {"older", 0.94, 0.23},
                                          {"impaired", 0.71, 0.17},
                                          {"pushchair", 1.34, 0.26, false},
                                          {"wheelchair", 0.69, 0.35, false}};
    std::vector<PersonKind> kinds = site.kinds;
    std::ranges::copy_if(presets, std::back_inserter(kinds), [&](const PersonKind& preset) {
        return !indexOf(site.kinds, preset.name);
    });
    return kinds;
}

bool needsStepFreeWay(const Site& site, const Spawn& spawn) {
    return !spawn.kinds.empty() && std::ranges::any_of(kindsOf(site), [&](const PersonKind& kind) {
        return !kind.takesSteps && spawn.kinds.contains(kind.name) && spawn.kinds.at(kind.name) > 0;
    });
}

} // namespace throng
