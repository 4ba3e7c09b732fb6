#pragma once

#include "core/base/homography.h"
#include "core/scenario/shape.h"

#include <cstdint>
#include <string>

namespace throng {

struct CountingNoise {
    double missed = 0;      ///< The share of people who aren't counted, however well they are seen.
    double falseCounts = 0; ///< Counts of nobody, for each square metre and frame.
    double lostFrames = 0;  ///< The share of frames that never arrive.

    friend bool operator==(const CountingNoise&, const CountingNoise&) = default;
};

/// With no height, footprint or control points it is ideal: it counts everyone in its sector.
struct Camera {
    static constexpr double usualRange = 30;  ///< Of an ideal one.
    static constexpr double widestLens = 170; ///< In degrees.

    std::string name;
    Point position;
    double heading = 90;
    double fieldOfView = 60; ///< From side to side.
    std::optional<double> range;
    CountingNoise noise;
    std::string storey;
    std::optional<double> height; ///< Above its floor.
    double tilt = 30;             ///< In degrees below the horizon.
    Point pixels{1920, 1080};
    std::optional<Shape> footprint; ///< It looks straight down on this.
    /// They fix its picture, in place of its position, heading, height and tilt.
    std::vector<ControlPoint> controlPoints;
    std::optional<double> price;

    friend bool operator==(const Camera&, const Camera&) = default;
    /// It sees in perspective.
    bool hasPicture() const { return !footprint && (height || !controlPoints.empty()); }
    Point place() const { return footprint ? boundsOf(*footprint).centre() : position; }
    void shiftBy(Point shift);
};

/// Forward is from the right to the left of someone who looks along the line, or out of an exit.
enum class Direction : std::uint8_t { Both, Forward, Back };

/// Counts the people across an exit, a gate or a line of its own, or those in a zone.
struct Counter {
    std::string name;
    std::string of; ///< Its exit, gate or zone. With none, it has the line between the points.
    Point from;
    Point to;
    int every = 5; ///< Seconds between its readings.
    double missed = 0;
    std::string storey;
    std::optional<double> price;

    friend bool operator==(const Counter&, const Counter&) = default;
};

struct Sensors {
    std::vector<Camera> cameras;
    std::vector<Counter> counters;

    friend bool operator==(const Sensors&, const Sensors&) = default;
    std::size_t size() const { return cameras.size() + counters.size(); }
    /// Of those that have one.
    double price() const;
};

/// Sensors by their names.
struct CameraLayout {
    std::string name;
    std::vector<std::string> cameras;
    std::vector<std::string> counters;

    friend bool operator==(const CameraLayout&, const CameraLayout&) = default;
};

/// What is assumed of the program that finds people in a picture, and of their bodies.
struct Detector {
    /// The pixels a metre at which it finds half of those in plain view, and 95% of them. They are
    /// the levels of IEC 62676-4:2014 for detecting and for observing.
    double halfAt = 25;
    double nearlyAllAt = 62.5;
    double needs = 0.25;    ///< It must see so much of someone, from the top of their head down.
    double bodyWidth = 0.3; ///< Of what hides a face: between a head and a pair of shoulders.
    double bodyHeight = 1.7;
    double heightSpread = 0.1;

    friend bool operator==(const Detector&, const Detector&) = default;
};

struct Counting {
    double cell = 1;
    /// The layout in use. Without one, sensors that belong to no layout are used.
    std::string layout;
    /// Of the view of the whole floor, which is used when no sensor is.
    CountingNoise noise;
    Detector detector;

    friend bool operator==(const Counting&, const Counting&) = default;
};

enum class SensorType : std::uint8_t { Camera, Overhead, LineCounter, ZoneCounter, IdealCamera };
enum class Mounting : std::uint8_t { Walls, Gates, Anywhere, InZone };

/// A sensor that could be bought, and where it may go.
struct SensorKind {
    std::string name;
    SensorType type = SensorType::Camera;
    double price = 1000; ///< Installed, in any one currency.
    Mounting mounting = Mounting::Walls;
    std::string zone; ///< For InZone.
    double lowest = 3;
    double highest = 6;
    double fieldOfView = 60;
    Point pixels{1920, 1080};
    /// An overhead sensor's square is so wide, and an ideal camera sees so far. A wider line or
    /// zone takes several counters.
    double span = 6;
    int every = 5;
    double missed = 0;

    friend bool operator==(const SensorKind&, const SensorKind&) = default;
    bool isCounter() const {
        return type == SensorType::LineCounter || type == SensorType::ZoneCounter;
    }
    /// At its highest.
    Camera cameraAt(Point place, double heading) const;
    /// For a line of that length, or a zone of that area.
    Counter counterFor(double size) const;
};

/// Ready-made ones, at prices that only stand in for a quotation.
std::vector<SensorKind> usualSensorKinds();

} // namespace throng
