#pragma once

// Adapts Point, Box and Ring to Boost.Geometry.

#include "core/base/geometry.h"

#include <boost/geometry/geometries/register/box.hpp>
#include <boost/geometry/geometries/register/point.hpp>
#include <boost/geometry/geometries/register/ring.hpp>
#include <boost/geometry/strategies/cartesian.hpp>

BOOST_GEOMETRY_REGISTER_POINT_2D(throng::Point, double, cs::cartesian, x, y)
BOOST_GEOMETRY_REGISTER_BOX(throng::Box, throng::Point, low, high)
BOOST_GEOMETRY_REGISTER_RING(throng::Ring)

template <>
struct boost::geometry::traits::point_order<throng::Ring> {
    static constexpr order_selector value = counterclockwise;
};

template <>
struct boost::geometry::traits::closure<throng::Ring> {
    static constexpr closure_selector value = open;
};
