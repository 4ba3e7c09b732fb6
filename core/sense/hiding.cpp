#include "core/sense/hiding.h"

#include <ranges>

namespace throng {
namespace {

/// The middles of the fifths of a normal distribution, widened to have its variance.
constexpr std::array fifths{-1.463, -0.598, 0.0, 0.598, 1.463};

/// The mean of max(x, 0), where x is normal.
double meanExcess(double mean, double spread) {
    const double z = mean / std::max(spread, 1e-9);
    return mean * std::erfc(-z / std::numbers::sqrt2) / 2 +
           spread * std::exp(-z * z / 2) / std::sqrt(2 * std::numbers::pi);
}

} // namespace

/// The line clears someone's head after run × (their height - its start). Whoever stands on that
/// strip, a body wide, is in its way. Were people placed at random, the strip would be empty with
/// the chance exp(-density × area). But they keep apart: nobody stands on its first part, and fewer
/// stand in each other's shadows. The two terms for that were fitted to simulated crowds.
double shareSeen(double density, double run, const Detector& detector) {
    if (density <= 0 || run <= 0) {
        return 1;
    }
    const double nearestNeighbour = 0.15 + 0.4 / std::sqrt(density);
    const double evenness = 1.1 + 0.07 * density;
    const double elbowRoom = nearestNeighbour - detector.bodyWidth / 2;
    double seen = 0;
    for (const double stature : fifths) {
        const double rise = detector.needs - stature * detector.heightSpread;
        const double strip = meanExcess(rise * run - elbowRoom, detector.heightSpread * run);
        seen += std::exp(-evenness * density * detector.bodyWidth * strip) / fifths.size();
    }
    return seen;
}

double heightOf(std::uint32_t person, const Detector& detector, Seed seed) {
    return detector.bodyHeight +
           detector.heightSpread * Random(seed, Draw::Noise, 2, person).normal();
}

Bodies::Bodies(std::vector<Body> bodies, const Detector& detector)
    : bodies_(std::move(bodies)), detector_(detector),
      index_(bodies_ |
             std::views::transform([](Body body) { return Box{body.place, body.place}; }) |
             std::ranges::to<std::vector>()) {
    for (const Body& body : bodies_) {
        tallest_ = std::max(tallest_, body.height);
    }
}

bool Bodies::isHidden(std::size_t index, Body camera) const {
    const Body& own = bodies_[index];
    const double start = own.height - detector_.needs;
    // The part of the line that is lower than a height.
    const auto below = [&](double height) {
        const double share =
            std::min((height - start) / std::max(camera.height - start, 1e-6), 1.0);
        return Segment{own.place, own.place + (camera.place - own.place) * share};
    };
    const double radius = detector_.bodyWidth / 2;
    const Box searchBox = boundSegment(below(tallest_)).grown(radius);
    return std::ranges::any_of(index_.queryIndices(searchBox), [&](std::size_t other) {
        const Body& body = bodies_[other];
        return other != index && body.height > start &&
               below(body.height).distanceTo(body.place) < radius;
    });
}

} // namespace throng
