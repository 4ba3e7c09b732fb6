#include "core/base/homography.h"

#include "core/base/message.h"

#include <Eigen/Core>
#include <Eigen/Geometry>
#include <Eigen/SVD>

namespace throng {
namespace {

using Matrix = Eigen::Matrix<double, 3, 3, Eigen::RowMajor>;

Eigen::Vector3d lifted(Point p) {
    return {p.x, p.y, 1};
}

/// Brings points to a mean of 0 and a spread of 1, without which the fit loses its digits.
Matrix normaliser(std::span<const ControlPoint> points, Point ControlPoint::* side) {
    const double share = 1 / static_cast<double>(points.size());
    Point mean;
    for (const ControlPoint& point : points) {
        mean += point.*side * share;
    }
    double spread = 0;
    for (const ControlPoint& point : points) {
        spread += length(point.*side - mean) * share;
    }
    return Matrix{{1 / spread, 0, -mean.x / spread}, {0, 1 / spread, -mean.y / spread}, {0, 0, 1}};
}

} // namespace

Homography::Homography(std::span<const ControlPoint> points) {
    if (points.size() < 4) {
        throw InputError(
            "A perspective needs at least 4 control points, and there are %1. Add more.",
            points.size());
    }
    const Matrix fromPixels = normaliser(points, &ControlPoint::pixel);
    const Matrix fromFloor = normaliser(points, &ControlPoint::floor);
    using Equations = Eigen::Matrix<double, 9, 9>;
    Equations normal = Equations::Zero();
    for (const ControlPoint& point : points) {
        const Eigen::Vector3d pixel = fromPixels * lifted(point.pixel);
        const Eigen::Vector3d floor = fromFloor * lifted(point.floor);
        for (const Eigen::Index axis : {0, 1}) {
            Eigen::Matrix<double, 9, 1> row = Eigen::Matrix<double, 9, 1>::Zero();
            row.segment<3>(3 * axis) = pixel;
            row.tail<3>() = -floor[axis] * pixel;
            normal += row * row.transpose();
        }
    }
    const Eigen::JacobiSVD<Equations, Eigen::NoQRPreconditioner> svd(normal, Eigen::ComputeFullV);
    const Eigen::Matrix<double, 9, 1> best = svd.matrixV().col(8);
    const Eigen::Map<const Matrix> plain(best.data());
    if (!normal.allFinite() || svd.singularValues()[7] < 1e-7 * svd.singularValues()[0] ||
        std::abs(plain.determinant()) < 1e-4) {
        throw InputError(
            "The control points lie on one line, or all but one do. Spread them over the floor.");
    }
    Eigen::Map<Matrix>(matrix_.data()) = fromFloor.inverse() * plain * fromPixels / plain(2, 2);
    if (!std::ranges::all_of(points, [this](const ControlPoint& point) {
            return toFloor(point.pixel).has_value();
        })) {
        throw InputError(
            "No camera could see the control points so. Check whether two of them are swapped.");
    }
}

std::optional<Point> Homography::toFloor(Point pixel) const {
    const Eigen::Vector3d floor = Eigen::Map<const Matrix>(matrix_.data()) * lifted(pixel);
    return floor.z() > 1e-3 ? std::optional(Point{floor.x(), floor.y()} * (1 / floor.z()))
                            : std::nullopt;
}

double Homography::residual(const ControlPoint& point) const {
    const auto landed = toFloor(point.pixel);
    return landed ? length(*landed - point.floor) : Box::infinity;
}

} // namespace throng
