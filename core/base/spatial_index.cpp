#include "core/base/spatial_index.h"

#include "core/base/boost_geometry.h"

#include <boost/geometry/index/rtree.hpp>

#include <ranges>

namespace throng {

namespace bgi = boost::geometry::index;

struct SpatialIndex::Tree : bgi::rtree<std::pair<Box, std::size_t>, bgi::quadratic<16>> {
    using rtree::rtree;
};

SpatialIndex::SpatialIndex(std::span<const Box> boxes) {
    std::vector<Tree::value_type> entries(std::from_range,
                                          std::views::zip(boxes, std::views::iota(0UZ)));
    tree_ = std::make_shared<const Tree>(entries);
}

std::vector<std::size_t> SpatialIndex::queryIndices(const Box& box) const {
    std::vector<Tree::value_type> entries;
    tree_->query(bgi::intersects(box), std::back_inserter(entries));
    auto indices = entries | std::views::values | std::ranges::to<std::vector>();
    std::ranges::sort(indices);
    return indices;
}

} // namespace throng
