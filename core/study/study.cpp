#include "core/study/study.h"

#include "core/base/message.h"
#include "core/run/cbor.h"
#include "core/scenario/scenario_file.h"

namespace throng {
namespace {

auto decode(std::string_view bytes, const auto& convert) {
    try {
        return convert(decodeCbor(bytes).value_or(Cbor()));
    } catch (const Cbor::exception&) {
        throw InputError("The study's data is damaged.");
    }
}

} // namespace

std::vector<double> numbersOf(const Grid& grid) {
    return {grid.origin.x, grid.origin.y, grid.cell, 1.0 * grid.columns, 1.0 * grid.rows};
}

Grid gridOf(const std::vector<double>& numbers) {
    return {{numbers.at(0), numbers.at(1)},
            numbers.at(2),
            static_cast<int>(numbers.at(3)),
            static_cast<int>(numbers.at(4))};
}

std::string encodeStudy(const Study& study) {
    Cbor jobs = Cbor::array();
    for (const auto& job : study.jobs) {
        jobs.push_back(job ? Cbor(*job) : Cbor());
    }
    return encodeCbor({{"command", study.command},
                       {"scenario", scenarioText(study.scenario)},
                       {"seed", study.seed},
                       {"given", study.given},
                       {"jobs", jobs}});
}

Study decodeStudy(std::string_view bytes) {
    return decode(bytes, [](const Cbor& cbor) {
        Study study{cbor.at("command"), parseScenario(cbor.at("scenario").get<std::string>()),
                    cbor.at("seed"), cbor.at("given")};
        for (const Cbor& job : cbor.at("jobs")) {
            study.jobs.push_back(job.is_null() ? nullptr
                                               : std::make_shared<Findings>(job.get<Findings>()));
        }
        return study;
    });
}

std::string encodeFindings(const Findings& findings) {
    return encodeCbor(findings);
}

Findings decodeFindings(std::string_view bytes) {
    return decode(bytes, [](const Cbor& cbor) { return cbor.get<Findings>(); });
}

} // namespace throng
