#pragma once

#include "core/sense/coverage.h"
#include "core/tables/row_parser.h"

#include <map>

namespace throng {

/// A frame serves the first whole second at or after it, so that none comes from the future.
inline int secondOf(double time) {
    return static_cast<int>(std::ceil(time - 0.01));
}

/// Makes frames of rows of counts, which may come in any order. Of several frames in a second the
/// newest stands, and of rows for one time and place the last.
class FrameAssembler {
public:
    explicit FrameAssembler(const Coverage& coverage)
        : coverage_(coverage), inView_(coverage.watchers()) {}

    void add(const Observation& row);
    /// It leaves the rows where they are.
    Readings peek(int second) const;
    /// In the order of the seconds. A camera that had people in view and now has no row at all is
    /// silent: its cells are unseen, and not empty.
    Readings take(int second);

    /// By second.
    const std::map<int, std::vector<Observation>>& waiting() const { return rows_; }
    std::size_t rowsWaiting() const { return count_; }
    int silentCameras() const { return silent_; }

private:
    void markSilence(DensityFrame& frame, std::span<const Observation> rows);

    const Coverage& coverage_;
    std::map<int, std::vector<Observation>> rows_;
    std::size_t count_ = 0;
    std::vector<double> inView_; ///< Of each camera, when it was last heard.
    int silent_ = 0;
};

} // namespace throng
