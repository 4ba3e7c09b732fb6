#pragma once

#include "core/base/geometry.h"

#include <memory>

namespace throng {

/// An immutable R-tree of bounding boxes.
class SpatialIndex {
public:
    explicit SpatialIndex(std::span<const Box> boxes);

    /// The indices in `boxes`, ascending, of those that intersect or touch `box`.
    std::vector<std::size_t> queryIndices(const Box& box) const;

private:
    struct Tree;
    std::shared_ptr<const Tree> tree_;
};

} // namespace throng
