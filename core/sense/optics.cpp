#include "core/sense/optics.h"

#include <Eigen/Core>
#include <Eigen/Geometry>

namespace throng {
namespace {

using Matrix = Eigen::Matrix<double, 3, 3, Eigen::RowMajor>;

double focalLengthOf(double pixels, double fieldOfView) {
    return pixels / 2 / std::tan(radians(fieldOfView / 2));
}

/// The one at which the floor's two axes are equally long and at right angles (Zhang 2000). A
/// picture from straight above does not tell it, and gives NaN or nonsense.
double focalLengthOf(const Matrix& floorToPicture) {
    const Eigen::Vector3d x = floorToPicture.col(0);
    const Eigen::Vector3d y = floorToPicture.col(1);
    const Point across{2 * x.head<2>().dot(y.head<2>()),
                       x.head<2>().squaredNorm() - y.head<2>().squaredNorm()};
    const Point ahead{2 * x.z() * y.z(), x.z() * x.z() - y.z() * y.z()};
    return std::sqrt(-dot(across, across) / dot(across, ahead));
}

} // namespace

Optics::Optics(const Camera& camera)
    : pixels_(camera.pixels), focalLength_(focalLengthOf(pixels_.x, camera.fieldOfView)),
      foot_(camera.position), height_(camera.height.value_or(0)) {
    const Point ahead = direction(camera.heading);
    const auto [level, down] = direction(camera.tilt);
    rows_ = {{{ahead.y, -ahead.x, 0},
              {-down * ahead.x, -down * ahead.y, -level},
              {level * ahead.x, level * ahead.y, -down}}};
    if (!camera.controlPoints.empty()) {
        fitTo(Homography(camera.controlPoints), camera.controlPoints.front().floor);
    }
}

/// The floor keeps the homography exactly. Only what is upright rests on the focal length.
void Optics::fitTo(const Homography& perspective, Point near) {
    const Matrix pictureToFloor = Matrix{{1, 0, -near.x}, {0, 1, -near.y}, {0, 0, 1}} *
                                  Matrix::Map(perspective.matrix().data()) *
                                  Matrix{{1, 0, pixels_.x / 2}, {0, 1, pixels_.y / 2}, {0, 0, 1}};
    Matrix pose = pictureToFloor.inverse();
    if (const double fitted = focalLengthOf(pose);
        fitted > focalLengthOf(pixels_.x, 140) && fitted < focalLengthOf(pixels_.x, 3)) {
        focalLength_ = fitted;
    }
    pose.topRows<2>() /= focalLength_;
    pose /= std::sqrt(pose.col(0).norm() * pose.col(1).norm());
    Matrix turn = pose;
    turn.col(2) = pose.col(0).cross(pose.col(1));
    const Eigen::Vector3d lens = -turn.inverse() * pose.col(2);
    // A mirrored picture puts the lens under the floor.
    turn.col(2) *= lens.z() < 0 ? -1 : 1;
    foot_ = near + Point{lens.x(), lens.y()};
    height_ = std::abs(lens.z());
    for (Eigen::Index row = 0; row < 3; ++row) {
        rows_.at(row) = {turn(row, 0), turn(row, 1), turn(row, 2)};
    }
}

double Optics::heading() const {
    // Ahead less downwards points that way at any tilt.
    return degreesOf({rows_[2][0] - rows_[1][0], rows_[2][1] - rows_[1][1]});
}

double Optics::tilt() const {
    return degreesOf({std::hypot(rows_[2][0], rows_[2][1]), -rows_[2][2]});
}

double Optics::fieldOfView() const {
    return 2 * degreesOf({focalLength_, pixels_.x / 2});
}

Point Optics::pixelOf(Point place, double z) const {
    return pixels_ * 0.5 + Point{apply(rows_[0], place, z), apply(rows_[1], place, z)} *
                               (focalLength_ / depthOf(place, z));
}

std::optional<Point> Optics::toFloor(Point pixel) const {
    const Point offset = (pixel - pixels_ * 0.5) * (1 / focalLength_);
    const Eigen::Vector3d ray =
        Matrix::Map(rows_[0].data()).inverse() * Eigen::Vector3d(offset.x, offset.y, 1);
    return ray.z() < -1e-4 ? std::optional(foot_ + Point{ray.x(), ray.y()} * (height_ / -ray.z()))
                           : std::nullopt;
}

bool Optics::shows(Point place) const {
    return depthOf(place) > 0 && Box{{}, pixels_}.contains(pixelOf(place));
}

Ring Optics::outline(double leastPixelsPerMetre, double range) const {
    Ring view = piecesOf(Circle{foot_, range}).front();
    view = clipped(view, [&](Point p) { return focalLength_ / leastPixelsPerMetre - depthOf(p); });
    for (const double side : {-1, 1}) {
        for (const std::size_t axis : {0, 1}) {
            const double half = (axis == 0 ? pixels_.x : pixels_.y) / 2 / focalLength_;
            view = clipped(view, [&](Point p) {
                return half * depthOf(p) + side * apply(rows_.at(axis), p, 0);
            });
        }
    }
    return view;
}

Box Optics::boxOf(Point place, double width, double height) const {
    Box box;
    for (int degrees = 0; degrees < 360; degrees += 30) {
        for (const double z : {0.0, height}) {
            box.include(pixelOf(place + direction(degrees) * (width / 2), z));
        }
    }
    return box;
}

/// The feet are at the bottom of the box. But people lean away from the picture's middle, which
/// widens their boxes on that side, and the nearer foot is a little ahead of the body.
std::optional<Point> Optics::standingPlace(const Box& box, double personHeight) const {
    constexpr double shoulders = 0.4;
    constexpr double footAhead = 0.1;
    Point feet{box.centre().x, box.high.y};
    const auto rough = toFloor(feet);
    if (!rough || depthOf(*rough, personHeight) <= 0) {
        return rough;
    }
    const Point lean = pixelOf(*rough, personHeight) - pixelOf(*rough);
    const double body = shoulders * pixelsPerMetre(*rough);
    const double spare = std::max(box.size().x - body, 0.0);
    feet.x -= std::clamp(lean.x, -spare, spare) / 2;
    // Seen from behind the point under the lens, the head is at the bottom.
    feet.y -= std::max(lean.y, 0.0);
    const auto foot = toFloor(feet);
    return foot ? std::optional(*foot + direction(heading()) * footAhead) : rough;
}

Camera calibrated(Camera camera) {
    if (!camera.controlPoints.empty()) {
        const Optics optics(camera);
        const auto rounded = [](double value) { return std::round(value * 10) / 10; };
        camera.position = {rounded(optics.foot().x), rounded(optics.foot().y)};
        camera.heading = rounded(optics.heading());
        camera.height = std::clamp(rounded(optics.height()), 2.0, 500.0);
        camera.tilt = std::clamp(rounded(optics.tilt()), 0.0, 90.0);
        camera.fieldOfView = rounded(optics.fieldOfView());
    }
    return camera;
}

} // namespace throng
