#pragma once

#include "core/base/random.h"
#include "core/scenario/scenario.h"

#include <memory>

namespace throng {

/// Named lists of numbers: a form that can be kept on disk, or sent to another computer.
using Findings = std::map<std::string, std::vector<double>>;

/// Many independent jobs on one scenario, and what they have found so far. Each kind of study has
/// a function that draws its conclusions from this alone, so a saved one needs nothing run again.
struct Study {
    std::string command; ///< Its kind.
    Scenario scenario;
    Seed seed = 1;
    Findings given; ///< Its settings, and whatever else is known before the jobs.
    std::vector<std::shared_ptr<const Findings>> jobs; ///< Null until done.

    double setting(const std::string& name) const { return given.at(name).at(0); }
    std::size_t done() const { return jobs.size() - std::ranges::count(jobs, nullptr); }
    bool isFinished() const { return done() == jobs.size(); }
};

/// A grid as one of the lists of Findings, and back.
std::vector<double> numbersOf(const Grid& grid);
Grid gridOf(const std::vector<double>& numbers);

/// As CBOR. Decoding throws InputError for damaged bytes.
std::string encodeStudy(const Study& study);
Study decodeStudy(std::string_view bytes);
std::string encodeFindings(const Findings& findings);
Findings decodeFindings(std::string_view bytes);

} // namespace throng
