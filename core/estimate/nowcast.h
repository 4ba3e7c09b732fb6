#pragma once

#include "core/base/estimate.h"
#include "core/estimate/member.h"
#include "core/measure/density_map.h"
#include "core/sense/readings.h"

namespace throng {

/// How well the ensemble met the readings at an analysis.
struct AnalysisDiagnostics {
    /// A normalized residual that noise does not explain.
    static constexpr double residualThreshold = 3;
    /// After so many analyses in a row beyond it, the readings are unexplained.
    static constexpr int unexplainedCount = 3;

    double effectiveSampleSize = 0;
    /// The root mean square of the innovations, in standard deviations. The paper's method leaves
    /// it 0.
    double normalizedResidual = 0;

    friend bool operator==(const AnalysisDiagnostics&, const AnalysisDiagnostics&) = default;
};

/// An exit, gate or flight that may have lost capacity, or a sensor that may be faulty.
struct IncidentEstimate {
    std::string element;
    double probability = 0;
    // Given that it has.
    Estimate startTime;
    Estimate fraction; ///< Of its capacity, or of the people whom the sensor should count.
    Point position;    ///< In the plane. A sensor has none.

    friend bool operator==(const IncidentEstimate&, const IncidentEstimate&) = default;
};

/// A counter's reading, in a layout that can be stored as bytes.
struct StoredCount {
    std::int32_t counter = 0;
    std::int32_t direction = 0;
    float people = 0;

    friend bool operator==(const StoredCount&, const StoredCount&) = default;
};

/// What the ensemble said of one second, given the readings up to it.
struct Nowcast {
    DensityMap density; ///< Empty in the seconds between two analyses, unless nobody is inside.
    std::vector<Estimate> latents;
    std::vector<Estimate> exits; ///< How many had left by each.
    std::optional<AnalysisDiagnostics> diagnostics;
    Estimate people;                   ///< Inside.
    std::optional<DensityFrame> frame; ///< Of a feed, which keeps no recording.
    std::vector<Estimate> occupancies; ///< The people in each zone.
    double headCount = 0;              ///< The mean of all who ever come; 0 if it is not estimated.
    std::vector<IncidentEstimate> incidents;
    std::vector<IncidentEstimate> sensorFaults;
    std::vector<StoredCount> counts; ///< Those that were assimilated in this second.

    friend bool operator==(const Nowcast&, const Nowcast&) = default;
};

/// Of equally likely agent-based members.
Nowcast computeNowcast(std::span<const Member> members, const Assumptions& assumptions);

/// One estimate for each column of equally likely rows.
std::vector<Estimate> estimateColumns(std::span<const std::vector<double>> rows);

/// Each latent's estimate before anything is read.
std::vector<Estimate> estimatePriors(const LatentSpace& space);

} // namespace throng
