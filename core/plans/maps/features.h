#pragma once

// What all formats of maps have in common: the OGC's simple features.

#include "core/plans/drawing/drawing.h"

namespace throng {

struct Geometry {
    enum class Kind : std::uint8_t {
        Points,
        Line,
        Arcs,    ///< Each through a point to the next.
        Chain,   ///< Lines and arcs, end to end.
        Surface, ///< An outer ring, and then its holes.
        Collection
    };

    static constexpr int deepest = 32;

    Kind kind = Kind::Collection;
    std::vector<Point> points;
    std::vector<Geometry> parts;
    std::optional<double> height; ///< Of its lowest point.

    /// Throws InputError for what is no number.
    void add(Point point, std::optional<double> z);
};

struct Feature {
    Geometry geometry;
    std::map<std::string, std::string> tags; ///< In lower case, but for a name's letters.

    /// Blank values are left out.
    void setTag(std::string_view key, std::string_view value);
    /// Blank if it has none.
    std::string operator[](const std::string& key) const;
};

struct FeatureSet {
    std::string name;
    std::string crs; ///< In any form that PROJ reads; blank if it is not stated.
    std::vector<Feature> features;
};

struct FeatureMap {
    std::vector<FeatureSet> sets;
    std::vector<Message> notes;
};

/// Its lines and areas.
std::vector<Mark> marksOf(const Geometry& geometry);
/// Its lone points.
std::vector<Point> pointsOf(const Geometry& geometry);

} // namespace throng
