#include "core/sense/density_frame.h"

#include <algorithm>

namespace throng {

DensityFrame frameOf(std::vector<CellCount> counts) {
    std::ranges::stable_sort(counts, {}, &CellCount::cell);
    DensityFrame frame;
    for (const CellCount& entry : counts) {
        if (!frame.empty() && frame.back().cell == entry.cell) {
            frame.back().count += entry.count;
        } else if (entry.count != 0) {
            frame.push_back(entry);
        }
    }
    return frame;
}

} // namespace throng
