#include "core/plans/drawing/arcs.h"

namespace throng {
namespace {

constexpr double degreesInAChord = 7.5;

void extendRound(Stroke& stroke, Point centre, double sweep) {
    const Point radius = stroke.back() - centre;
    const Stroke arc = arcOf(centre, radius, leftOf(radius), 0, sweep);
    stroke.insert(stroke.end(), arc.begin() + 1, arc.end() - 1);
}

} // namespace

Stroke arcOf(Point centre, Point x, Point y, double from, double sweep) {
    const double needed = std::ceil(std::abs(sweep) / degreesInAChord);
    const int chords = needed >= 1 ? static_cast<int>(std::min(needed, 360 / degreesInAChord)) : 1;
    Stroke points;
    for (int i = 0; i <= chords; ++i) {
        const Point round = direction(from + sweep * i / chords);
        points.push_back(centre + x * round.x + y * round.y);
    }
    return points;
}

double sweepOf(double from, double to) {
    const double sweep = std::fmod(to - from, 360);
    return sweep > 1e-6 ? sweep : sweep + 360;
}

void extend(Stroke& stroke, Point to, double bulge) {
    if (!stroke.empty() && std::abs(bulge) > 1e-6 && to != stroke.back()) {
        const Segment chord{stroke.back(), to};
        extendRound(stroke,
                    chord.middle() + leftOf(to - chord.from) * ((1 - bulge * bulge) / (4 * bulge)),
                    4 * degreesOf({1, bulge}));
    }
    stroke.push_back(to);
}

void extendThrough(Stroke& stroke, Point through, Point to) {
    const Point from = stroke.back();
    if (from == to) {
        extendRound(stroke, Segment{from, through}.middle(), 360);
    } else if (const auto centre = centreOf(from, through, to)) {
        const double sweep = sweepOf(degreesOf(from - *centre), degreesOf(to - *centre));
        extendRound(stroke, *centre, cross(through - from, to - from) > 0 ? sweep : sweep - 360);
    }
    stroke.push_back(to);
}

std::optional<Point> centreOf(Point a, Point b, Point c) {
    const Point u = b - a;
    const Point v = c - a;
    if (std::abs(cross(u, v)) <= 1e-9 * length(u) * length(v)) {
        return std::nullopt;
    }
    return a + leftOf(u * dot(v, v) - v * dot(u, u)) * (0.5 / cross(u, v));
}

} // namespace throng
