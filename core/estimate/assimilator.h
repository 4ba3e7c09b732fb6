#pragma once

#include "core/base/message.h"
#include "core/estimate/nowcast.h"

#include <functional>
#include <stop_token>

namespace throng {

struct FlowPosterior;

/// Equally likely agent-based members at one second. It owns all that it needs, and makes each
/// member on request, on any thread.
struct MemberSample {
    std::size_t size = 0;
    int second = 0;
    std::function<Member(std::size_t index)> makeMember;
};

/// Copies of up to `count` of the members, spread evenly through them.
MemberSample sampleMembers(std::span<const Member> members, std::size_t count);

/// What an operator knows of an exit, a gate or a flight.
struct IncidentReport {
    enum class Kind : std::uint8_t { Confirmed, Dismissed, DeclaredShut };

    std::string element;
    Kind kind = Kind::Confirmed;
};

/// Keeps an ensemble in step with readings. Each method is a class of its own. Every call that
/// takes `stop` throws Cancelled if it is requested, and leaves the ensemble unusable.
class Assimilator {
public:
    virtual ~Assimilator() = default;

    /// Moves on to the next second, or begins. Returns diagnostics if there was an analysis.
    virtual std::optional<AnalysisDiagnostics> next(const Readings& readings,
                                                    const std::stop_token& stop) = 0;
    virtual Nowcast getNowcast() const = 0;
    virtual MemberSample sample(std::size_t count) const = 0;

    // Only the estimator on the flow network has the rest.

    /// A copy that has analysed the readings since the last analysis, and mixed its members.
    virtual std::unique_ptr<Assimilator> finalizeCopy(const std::stop_token& /*stop*/) const {
        return nullptr;
    }
    virtual std::shared_ptr<const FlowPosterior> getFlowPosterior() const { return nullptr; }
    /// Throws InputError if the element can have no incident.
    virtual void addReport(const IncidentReport& /*report*/) {
        throw InputError("Incidents are inferred only by the default method, at a closed venue.");
    }
};

} // namespace throng
